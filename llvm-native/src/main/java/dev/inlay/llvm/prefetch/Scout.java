package dev.inlay.llvm.prefetch;

import static dev.inlay.processor.ir.Exprs.add;
import static dev.inlay.processor.ir.Exprs.and;
import static dev.inlay.processor.ir.Exprs.apply;
import static dev.inlay.processor.ir.Exprs.convert;
import static dev.inlay.processor.ir.Exprs.eq;
import static dev.inlay.processor.ir.Exprs.int32;
import static dev.inlay.processor.ir.Exprs.int64;
import static dev.inlay.processor.ir.Exprs.le;
import static dev.inlay.processor.ir.Exprs.lt;
import static dev.inlay.processor.ir.Exprs.mul;
import static dev.inlay.processor.ir.Exprs.ne;
import static dev.inlay.processor.ir.Exprs.or;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Variables;
import dev.inlay.processor.spi.Crossing;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Lets the cache misses of a loop's searches overlap. In {@code for (long key : keys) tree = insert(tree, key)} each search
 * waits for one block before it knows the next. So every sixteenth round first walks down the tree as it then is with the
 * next sixteen keys, a step of each in turn. The real searches follow, and find nearly all their blocks in the cache.
 *
 * <p>It rests for a while when its lanes have gone the same way, as sorted keys do.
 */
final class Scout {
    private static final int LANES = 16;
    private static final int MOST_STEPS = 64;
    private static final int MOST_INPUTS = 8;
    private static final int FEW_STEPS_APART = 6;
    private static final int REST = 64 * LANES;

    private final Stmt.For loop;
    private final Search search;
    private final Map<String, Function> functions;
    private final Code code;
    private final List<Var> scalars;

    /** The heaps and arrays among the inputs, as the loop names them. */
    private final Map<Var, Expr> references = new LinkedHashMap<>();

    /** The scalars of each lane in turn. */
    private final Var lanes;

    /** A bit for each lane that has a step to take. */
    private final Var active = new Var("active", IrType.INT, true);

    private Expr isWorthwhile;

    private Scout(Stmt.For loop, Search search, Map<String, Function> functions, Code code) {
        this.loop = loop;
        this.search = search;
        this.functions = functions;
        this.code = code;
        scalars = scalarsOf(search);
        lanes = new Var("lanes", new IrType.Wide(LANES * scalars.size()), true);
        isWorthwhile = le(int64(LANES), apply(Op.SUB, convert(IrType.LONG, loop.to()), round()));
    }

    /** The body, with a scout in each loop that can use one. */
    static List<Stmt> addTo(List<Stmt> body, Map<String, Function> functions) {
        return Code.write(code -> {
            for (Stmt original : body) {
                Stmt statement = Rewrite.bodies(original, inner -> addTo(inner, functions));
                if (statement instanceof Stmt.For loop) {
                    searchIn(loop, functions)
                            .ifPresentOrElse(
                                    search -> new Scout(loop, search, functions, code).write(), () -> code.add(loop));
                } else {
                    code.add(statement);
                }
            }
        });
    }

    private static List<Var> scalarsOf(Search search) {
        return search.inputs().stream()
                .filter(input -> input.type() instanceof IrType.Scalar)
                .toList();
    }

    /** The first that a rehearsal of a round gets to. */
    private static Optional<Search> searchIn(Stmt.For loop, Map<String, Function> functions) {
        List<Search> found = new ArrayList<>();
        Code.write(unused -> approach(new Rehearsal(unused, loop.label()), loop, loop.index(), functions, statement -> {
            Search.startedBy(statement, functions)
                    .filter(search -> scalarsOf(search).size() <= MOST_INPUTS)
                    .filter(search -> search.inputs().stream().allMatch(Rehearsal::admits))
                    .ifPresent(found::add);
            return !found.isEmpty();
        }));
        return found.stream().findFirst();
    }

    /** Rehearses a round of the loop, also into the functions that it calls. */
    private static void approach(
            Rehearsal rehearsal, Stmt.For loop, Expr index, Map<String, Function> functions, Predicate<Stmt> arrives) {
        Variables.free(loop.body()).stream()
                .filter(variable -> variable.mutable() && Rehearsal.admits(variable))
                .forEach(variable -> rehearsal.bind(variable, variable));
        rehearsal.bind(loop.index(), index);
        rehearsal.copy(loop.body(), new Predicate<>() {
            @Override
            public boolean test(Stmt statement) {
                if (arrives.test(statement)) {
                    return true;
                }
                if (statement instanceof Stmt.Call call
                        && functions.containsKey(call.callee().name())) {
                    rehearsal.enter(functions.get(call.callee().name()), call, this);
                    return true;
                }
                return false;
            }
        });
    }

    private Expr round() {
        return convert(IrType.LONG, loop.index());
    }

    private void write() {
        Var due = code.variable("due", convert(IrType.LONG, loop.from()));
        List<Stmt> body = code.nested(() -> {
            List<Stmt> scouting = code.nested(() -> {
                start();
                Var apart = walk();
                code.when(le(int32(FEW_STEPS_APART), apart), () -> code.assign(due, add(round(), int64(LANES))));
            });
            code.when(le(due, round()), () -> {
                code.assign(due, add(round(), int64(REST)));
                code.add(new Stmt.If(isWorthwhile, scouting, List.of()));
            });
            loop.body().forEach(code::add);
        });
        code.add(new Stmt.For(loop.label(), loop.index(), loop.from(), loop.to(), body));
    }

    /** Brings each lane to the start of its search. */
    private void start() {
        code.add(new Stmt.Let(lanes, new Expr.Zero((IrType.Wide) lanes.type())));
        code.add(new Stmt.Let(active, int32(0)));
        code.repeat(
                int32(LANES),
                lane -> code.block("start", done -> {
                    Rehearsal rehearsal = new Rehearsal(code, done);
                    Expr index = add(
                            loop.index(), convert((IrType.Scalar) loop.index().type(), lane));
                    approach(rehearsal, loop, index, functions, statement -> {
                        boolean isStart = statement.equals(search.start());
                        if (isStart) {
                            save(rehearsal, statement, lane, done);
                        }
                        return isStart;
                    });
                    require(rehearsal.sources(), Long.BYTES);
                }));
    }

    /** Takes steps until no lane has one left, and gives the number after which the first and the last were apart. */
    private Var walk() {
        Var apart = code.variable("apart", int32(0));
        code.block(
                "walk",
                walked -> code.repeat(int32(MOST_STEPS), _ -> {
                    Expr before = code.let("before", active);
                    code.when(eq(before, int32(0)), () -> code.leave(walked));
                    code.assign(active, int32(0));
                    code.repeat(
                            int32(LANES), lane -> code.when(ne(and(before, bit(lane)), int32(0)), () -> step(lane)));
                    Var pointer = search.pointers().stream()
                            .filter(scalars::contains)
                            .findFirst()
                            .orElseThrow();
                    Expr differ = ne(word(int32(0), pointer), word(int32(LANES - 1), pointer));
                    code.assign(apart, add(apart, convert(IrType.INT, differ)));
                }));
        code.add(Hint.KEEP.call(convert(IrType.LONG, apart)));
        return apart;
    }

    private void step(Var lane) {
        code.block("step", done -> {
            Rehearsal rehearsal = new Rehearsal(code, done);
            references.forEach(rehearsal::bind);
            scalars.forEach(input -> rehearsal.bind(input, Crossing.fromWord(input.type(), word(lane, input))));
            rehearsal.copy(search.step(), statement -> {
                boolean repeats = search.repeats(statement);
                if (repeats) {
                    save(rehearsal, statement, lane, done);
                }
                return repeats;
            });
            if (search.start() instanceof Stmt.Loop) {
                save(rehearsal, search.start(), lane, done);
            }
            require(rehearsal.sources(), Prefetching.LARGE_HEAP);
        });
    }

    /** Keeps the inputs of a lane's next step. */
    private void save(Rehearsal rehearsal, Stmt statement, Var lane, Label done) {
        for (int i = 0; i < search.inputs().size(); i++) {
            Var input = search.inputs().get(i);
            Expr value = rehearsal.copy(search.valuesAt(statement).get(i));
            if (scalars.contains(input)) {
                code.add(new Stmt.SetWord(lanes, position(lane, input), Crossing.toWord(value)));
            } else {
                references.putIfAbsent(input, value);
            }
        }
        code.assign(active, or(active, bit(lane)));
        code.leave(done);
    }

    private void require(Set<Expr> sources, long leastBytes) {
        for (Expr source : sources) {
            isWorthwhile = and(
                    isWorthwhile,
                    source.type() instanceof IrType.Memory
                            ? le(int64(leastBytes), new Expr.Limit(source))
                            : lt(int32(0), new Expr.Length(source)));
        }
    }

    private Expr word(Expr lane, Var input) {
        return new Expr.WordOf(lanes, position(lane, input));
    }

    private Expr position(Expr lane, Var input) {
        return add(mul(lane, int32(scalars.size())), int32(scalars.indexOf(input)));
    }

    private static Expr bit(Expr lane) {
        return apply(Op.SHL, int32(1), lane);
    }
}
