package dev.inlay.processor.optimise;

import static dev.inlay.processor.ir.Exprs.apply;
import static dev.inlay.processor.ir.Exprs.convert;
import static dev.inlay.processor.ir.Exprs.int32;
import static dev.inlay.processor.ir.Exprs.int64;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.ir.ProgramBuilder;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.model.Primitive;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/**
 * Draws a program whose entry is {@code long main(Heap heap, int[] ints, long[] longs, long a, int b)}. It keeps every
 * rule of the IR, and ends.
 */
final class RandomProgram {
    static final String ENTRY = "main";
    private static final IrType.Wide PAIR = new IrType.Wide(2);

    final Random random;
    final Code code;
    final Var heap;
    final Var ints;
    final Var longs;
    final List<Var> readable = new ArrayList<>();
    final List<Var> assignable = new ArrayList<>();
    final List<Stmt> jumps = new ArrayList<>();
    final RandomExpressions expressions;
    private final ProgramBuilder builder;

    private RandomProgram(Random random, ProgramBuilder builder, Code code, List<Var> parameters) {
        this.random = random;
        this.builder = builder;
        this.code = code;
        heap = parameters.get(0);
        ints = parameters.get(1);
        longs = parameters.get(2);
        readable.addAll(parameters);
        expressions = new RandomExpressions(random, readable);
    }

    /** Statements of every kind. */
    static Program any(long seed) {
        return of(seed, writer -> writer.statements(3, 8, true));
    }

    /** The entry runs what {@code body} writes, and returns a mix of all its variables. */
    static Program of(long seed, Consumer<RandomProgram> body) {
        ProgramBuilder builder = new ProgramBuilder();
        List<Var> parameters = parameters(IrType.INT);
        builder.entry(ENTRY, parameters, IrType.LONG, code -> {
            RandomProgram writer = new RandomProgram(new Random(seed * 0x9e3779b97f4a7c15L), builder, code, parameters);
            body.accept(writer);
            writer.returnMix();
        });
        return builder.build();
    }

    private static List<Var> parameters(IrType last) {
        return List.of(
                new Var("heap", IrType.MEMORY),
                new Var("ints", new IrType.ArrayOf(Primitive.INT)),
                new Var("longs", new IrType.ArrayOf(Primitive.LONG)),
                new Var("a", IrType.LONG),
                new Var("b", last));
    }

    private void returnMix() {
        Expr mix = int64(0);
        for (Var variable : readable) {
            if (variable.type() instanceof IrType.Scalar && (variable.mutable() || random.nextBoolean())) {
                mix = code.let("mix", apply(Op.ADD, Exprs.mul(mix, int64(31)), convert(IrType.LONG, variable)));
            }
        }
        code.returning(mix);
    }

    /** Up to {@code most} statements. Without {@code effects} they only compute, branch, jump and fail. */
    void statements(int depth, int most, boolean effects) {
        for (int left = 1 + random.nextInt(most); left > 0; left--) {
            if (effects && random.nextInt(3) == 0) {
                effect(depth);
            } else if (depth > 0 && random.nextInt(5) < 2) {
                control(depth, effects);
            } else {
                compute();
            }
        }
    }

    private void compute() {
        IrType type = random.nextInt(4) == 0 ? IrType.BOOLEAN : expressions.integerType();
        int kind = random.nextInt(5);
        if (kind == 0) {
            variable(expressions.of(type, random.nextInt(2)));
        } else if (kind == 1 || assignable.isEmpty()) {
            let(expressions.of(type, 2));
        } else {
            Var target = expressions.oneOf(assignable);
            Expr value = expressions.of(target.type(), random.nextInt(3));
            Op op = target.type().equals(IrType.BOOLEAN)
                    ? Op.OR
                    : expressions.oneOf(List.of(Op.ADD, Op.ADD, Op.ADD, Op.SUB, Op.XOR, Op.MAX));
            code.assign(target, readable.contains(target) && kind == 2 ? value : apply(op, target, value));
        }
    }

    private void control(int depth, boolean effects) {
        Runnable inner = () -> scoped(() -> {
            statements(depth - 1, 3, effects);
            if (!jumps.isEmpty() && random.nextInt(3) == 0) {
                code.add(expressions.oneOf(jumps));
            }
        });
        switch (random.nextInt(9)) {
            case 0, 1 -> code.when(expressions.condition(1), inner);
            case 2, 3 -> code.when(expressions.condition(1), inner, inner);
            case 4, 5 -> {
                Expr key = expressions.small(IrType.INT);
                List<Stmt.Case> cases = new ArrayList<>();
                for (int next = random.nextInt(-2, 1); next < 6; next += random.nextInt(2, 5)) {
                    cases.add(new Stmt.Case(
                            random.nextBoolean() ? List.of(next) : List.of(next, next + 1), code.nested(inner)));
                }
                code.add(new Stmt.Switch(key, cases, random.nextBoolean() ? List.of() : code.nested(inner)));
            }
            case 6, 7 ->
                code.block(
                        "block",
                        label -> scoped(() -> {
                            jumps.add(new Stmt.Break(label));
                            statements(depth, 3, effects);
                        }));
            default -> leaveRarely();
        }
    }

    private void leaveRarely() {
        Expr rare = Exprs.eq(
                new Expr.Extract(expressions.integer(IrType.LONG, 0), 0, random.nextInt(3, 13), false), int64(5));
        Expr shown = expressions.integer(IrType.LONG, 1);
        code.when(rare, () -> code.add(random.nextBoolean() ? new Stmt.Return(shown) : new Stmt.Fail(fault(shown))));
    }

    private void effect(int depth) {
        Expr array = random.nextBoolean() ? ints : longs;
        IrType.Scalar element = array.equals(ints) ? IrType.INT : IrType.LONG;
        int bytes = 1 << random.nextInt(4);
        switch (random.nextInt(-2, depth > 0 ? 11 : 7)) {
            case -2 -> copyWords();
            case -1 -> child();
            case 0 -> let(new Expr.Element(array, index(array, nearZero(IrType.INT))));
            case 1 ->
                code.add(new Stmt.SetElement(
                        array, index(array, nearZero(IrType.INT)), expressions.integer(element, 1)));
            case 2 -> let(new Expr.Load(heap, offset(nearZero(IrType.LONG), bytes), bytes, random.nextBoolean()));
            case 3 ->
                code.add(new Stmt.Store(
                        heap,
                        offset(nearZero(IrType.LONG), bytes),
                        bytes,
                        random.nextBoolean(),
                        expressions.integer(IrType.LONG, 1)));
            case 4 -> divide();
            case 5 -> {
                Expr pair = pair();
                let(new Expr.WordOf(
                        pair, random.nextInt(4) > 0 ? int32(1) : Exprs.and(nearZero(IrType.INT), int32(1))));
            }
            case 6 -> {
                Var offset = new Var("block", IrType.LONG);
                code.add(new Stmt.Allocate(offset, heap, int64(8), 8, Integer.MAX_VALUE));
                code.add(new Stmt.Store(heap, offset, 8, false, expressions.integer(IrType.LONG, 0)));
                readable.add(offset);
                let(new Expr.Limit(heap));
            }
            case 7 -> call(depth - 1, true);
            case 8 -> code.undoable(heap, () -> scoped(() -> statements(depth - 1, 3, true)));
            case 9 ->
                counted(
                        int32(0),
                        code.let("count", expressions.small(IrType.INT)),
                        _ -> statements(depth - 1, 4, true));
            default -> uncounted(depth);
        }
    }

    /** Chooses one of two words of a block, whose check may cover both or only one. */
    private void child() {
        Expr block = offset(nearZero(IrType.LONG), 8 * random.nextInt(1, 12));
        Expr condition = expressions.condition(0);
        Var chosen = variable(int64(0));
        Runnable load = () -> {
            int ahead = 8 * random.nextInt(12);
            offset(block, ahead + 8);
            code.assign(chosen, code.let("word", new Expr.Load(heap, Exprs.add(block, int64(ahead)), 8, false)));
        };
        code.when(condition, load, load);
    }

    /** Moves a run of words between values that are too wide to be split. */
    private void copyWords() {
        IrType.Wide type = new IrType.Wide(12);
        Var words = code.variable("words", new Expr.Zero(type));
        for (int i = 0; i < type.words(); i++) {
            code.add(new Stmt.SetWord(words, int32(i), int64(random.nextInt(100))));
        }
        Expr source = code.let("source", words);
        Var copy = code.variable("copy", new Expr.Zero(type));
        int shift = random.nextInt(3);
        for (int i = random.nextInt(3), end = random.nextInt(10); i < end; i++) {
            code.add(new Stmt.SetWord(copy, int32(i), new Expr.WordOf(source, int32(i + shift))));
        }
        let(new Expr.WordOf(copy, Exprs.and(expressions.integer(IrType.INT, 0), int32(7))));
    }

    void divide() {
        Expr divisor = code.let("divisor", expressions.integer(IrType.INT, 1));
        code.require(Exprs.ne(divisor, int32(0)), fault(divisor));
        let(apply(Op.DIV, expressions.integer(IrType.INT, 1), divisor));
    }

    void call(int depth, boolean effects) {
        List<Var> parameters = parameters(PAIR);
        IrType result = random.nextInt(3) == 0 ? IrType.BOOLEAN : IrType.LONG;
        Signature callee = builder.helper(new Object(), "helper", parameters, result, body -> {
            RandomProgram writer = new RandomProgram(random, builder, body, parameters);
            writer.let(new Expr.WordOf(parameters.getLast(), int32(random.nextInt(2))));
            if (result.equals(IrType.BOOLEAN)) {
                writer.decide(2);
            } else {
                writer.statements(depth, 3, effects);
                body.returning(writer.expressions.integer(IrType.LONG, 1));
            }
        });
        Expr pair = pair();
        readable.add(
                code.call("result", callee, List.of(heap, ints, longs, expressions.integer(IrType.LONG, 0), pair)));
    }

    /** The body of a predicate. */
    private void decide(int depth) {
        for (int left = depth == 0 ? 0 : random.nextInt(3); left > 0; left--) {
            code.when(
                    expressions.condition(0),
                    () -> scoped(() -> {
                        let(expressions.small(IrType.INT));
                        decide(depth - 1);
                    }));
        }
        code.returning(random.nextBoolean() ? Constants.of(random.nextBoolean()) : expressions.condition(0));
    }

    private Expr pair() {
        Var words = code.variable("words", new Expr.Zero(PAIR));
        code.add(new Stmt.SetWord(words, int32(random.nextInt(2)), expressions.integer(IrType.LONG, 1)));
        return code.let("pair", words);
    }

    void counted(Expr from, Expr to, Consumer<Var> body) {
        Label label = new Label("each");
        Var index = new Var("i", to.type());
        code.add(new Stmt.For(
                label,
                index,
                from,
                to,
                code.nested(() -> scoped(() -> {
                    readable.add(index);
                    jumps.add(new Stmt.Continue(label));
                    if (random.nextInt(4) == 0) {
                        jumps.add(new Stmt.Break(label));
                    }
                    body.accept(index);
                }))));
    }

    private void uncounted(int depth) {
        Var fuel = code.variable("fuel", int32(3));
        code.loop(
                "loop",
                label -> scoped(() -> {
                    code.when(Exprs.eq(fuel, int32(0)), () -> code.leave(label));
                    code.assign(fuel, Exprs.sub(fuel, int32(1)));
                    readable.add(fuel);
                    jumps.addAll(List.of(new Stmt.Break(label), new Stmt.Continue(label)));
                    statements(depth - 1, 4, true);
                }));
    }

    private Expr nearZero(IrType.Scalar type) {
        return random.nextBoolean()
                ? Constants.of(type, random.nextInt(2))
                : Exprs.and(expressions.integer(type, 0), Constants.of(type, 7));
    }

    /** The index, checked. */
    Expr index(Expr array, Expr wanted) {
        Expr index = code.let("index", wanted);
        code.require(apply(Op.UNSIGNED_LT, index, new Expr.Length(array)), fault(index));
        return index;
    }

    /** The offset, checked. */
    Expr offset(Expr wanted, int bytes) {
        Expr offset = code.let("offset", wanted);
        code.require(
                Exprs.and(Exprs.le(int64(0), offset), Exprs.le(offset, Exprs.sub(new Expr.Limit(heap), int64(bytes)))),
                fault(offset));
        return offset;
    }

    private Fault fault(Expr shown) {
        return Fault.Kind.DOES_NOT_FIT.saying(
                shown, " at " + random.nextInt(1000) + ", ", new Fault.Hex(convert(IrType.LONG, shown)));
    }

    void let(Expr value) {
        if (code.let("value", value) instanceof Var variable) {
            readable.add(variable);
        }
    }

    Var variable(Expr initial) {
        Var variable = code.variable("state", initial);
        readable.add(variable);
        assignable.add(variable);
        return variable;
    }

    void scoped(Runnable body) {
        List<List<?>> stacks = List.of(readable, assignable, jumps);
        int[] sizes = stacks.stream().mapToInt(List::size).toArray();
        body.run();
        for (int i = 0; i < sizes.length; i++) {
            stacks.get(i).subList(sizes[i], stacks.get(i).size()).clear();
        }
    }
}
