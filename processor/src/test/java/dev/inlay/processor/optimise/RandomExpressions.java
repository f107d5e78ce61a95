package dev.inlay.processor.optimise;

import static dev.inlay.processor.ir.Exprs.apply;
import static dev.inlay.processor.ir.Exprs.int32;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Var;
import java.util.List;
import java.util.Random;

/** Draws expressions that are valid anywhere, rich in the fields, masks and small ranges that lowering writes. */
final class RandomExpressions {
    static final List<Op> SHIFTS = List.of(Op.SHL, Op.SHR, Op.UNSIGNED_SHR, Op.ROTATE_LEFT);
    private static final List<Op> BINARY =
            List.of(Op.ADD, Op.SUB, Op.MUL, Op.AND, Op.AND, Op.OR, Op.OR, Op.XOR, Op.MIN, Op.MAX);
    private static final List<Op> DIVISIONS = List.of(Op.DIV, Op.REM, Op.UNSIGNED_DIV, Op.UNSIGNED_REM);
    private static final List<Op> UNARY = List.of(
            Op.NEG, Op.NOT, Op.ABS, Op.REVERSE, Op.REVERSE_BYTES, Op.BIT_COUNT, Op.LEADING_ZEROS, Op.TRAILING_ZEROS);
    private static final List<Op> COMPARISONS = List.of(Op.EQ, Op.NE, Op.LT, Op.LE, Op.UNSIGNED_LT, Op.UNSIGNED_LE);

    private final Random random;
    private final List<Var> readable;

    RandomExpressions(Random random, List<Var> readable) {
        this.random = random;
        this.readable = readable;
    }

    /** Mostly small, or at the edge of some width. */
    static long number(Random random) {
        return switch (random.nextInt(6)) {
            case 0, 1 -> random.nextInt(8);
            case 2 -> random.nextInt(-40, 40);
            case 3 -> (1L << random.nextInt(64)) - random.nextInt(2);
            case 4 -> -1L << random.nextInt(64);
            default -> random.nextLong();
        };
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    IrType.Scalar integerType() {
        return random.nextBoolean() ? IrType.INT : IrType.LONG;
    }

    Expr of(IrType type, int depth) {
        return type.equals(IrType.BOOLEAN) ? condition(depth) : integer((IrType.Scalar) type, depth);
    }

    Expr integer(IrType.Scalar type, int depth) {
        if (depth == 0) {
            return leaf(type);
        }
        Expr operand = integer(type, depth - 1);
        return switch (random.nextInt(14)) {
            case 0, 1 -> apply(oneOf(BINARY), operand, integer(type, depth - 1));
            case 2, 3 -> apply(oneOf(BINARY), operand, constant(type));
            case 4 ->
                apply(oneOf(SHIFTS), operand, random.nextInt(4) == 0 ? leaf(IrType.INT) : int32(random.nextInt(70)));
            case 5, 6 -> field(operand, Constants.width(type));
            case 7 -> gathered(type);
            case 8 ->
                Exprs.convert(
                        type,
                        Exprs.convert(
                                oneOf(List.of(IrType.BYTE, IrType.SHORT, IrType.CHAR, IrType.INT, IrType.LONG)),
                                operand));
            case 9 ->
                new Expr.Select(
                        condition(depth - 1), random.nextBoolean() ? operand : constant(type), integer(type, 0));
            case 10 -> Exprs.convert(type, apply(oneOf(UNARY), operand));
            case 11 -> apply(oneOf(DIVISIONS), operand, Constants.of(type, number(random) | 1));
            default -> operand;
        };
    }

    Expr condition(int depth) {
        IrType.Scalar type = integerType();
        return switch (random.nextInt(-1, depth == 0 ? 6 : 12)) {
            case -1 -> {
                Expr word = leaf(type);
                yield apply(
                        oneOf(List.of(Op.EQ, Op.NE)),
                        new Expr.Extract(word, random.nextInt(31), 2, false),
                        new Expr.Extract(random.nextBoolean() ? word : leaf(type), random.nextInt(31), 2, false));
            }
            case 0 -> apply(oneOf(COMPARISONS), integer(type, depth), integer(type, depth));
            case 1 -> apply(oneOf(COMPARISONS), integer(type, depth), constant(type));
            case 2, 3 -> apply(oneOf(COMPARISONS), small(type), Constants.of(type, random.nextInt(-2, 6)));
            case 4 -> {
                long low = random.nextInt(-4, 4) * 4L;
                yield Exprs.within(small(IrType.LONG), low, low + oneOf(List.of(0, 2, 3, 7, 15)));
            }
            case 5 -> variables(IrType.BOOLEAN).isEmpty() ? condition(0) : oneOf(variables(IrType.BOOLEAN));
            case 6 -> apply(Op.NOT, condition(depth - 1));
            case 7 -> new Expr.Select(condition(0), condition(0), random.nextBoolean() ? Exprs.FALSE : condition(0));
            case 8 -> apply(oneOf(COMPARISONS.subList(0, 4)), floating(), floating());
            default ->
                apply(
                        oneOf(List.of(Op.AND, Op.AND, Op.OR, Op.OR, Op.XOR, Op.EQ)),
                        condition(depth - 1),
                        condition(depth - 1));
        };
    }

    /** A few bits of a variable. */
    Expr small(IrType.Scalar type) {
        return random.nextInt(3) == 0 ? gathered(type) : field(leaf(type), 4);
    }

    private Expr floating() {
        return random.nextBoolean()
                ? apply(Op.FROM_BITS, leaf(IrType.LONG))
                : new Expr.Convert(IrType.DOUBLE, small(IrType.INT));
    }

    private Expr field(Expr word, int widest) {
        int width = 1 + random.nextInt(widest);
        int room = Constants.width(word.type()) - width;
        int low = random.nextBoolean() ? Math.min(room, oneOf(List.of(0, 2, 30, 64))) : random.nextInt(room + 1);
        return new Expr.Extract(word, low, width, random.nextInt(3) == 0);
    }

    private Expr gathered(IrType.Scalar type) {
        Expr word = leaf(type);
        Expr high = Exprs.shl(new Expr.Extract(word, random.nextInt(30), 3, false), 2);
        return new Expr.Extract(
                Exprs.or(high, new Expr.Extract(word, random.nextInt(31), 2, false)), 0, 5, random.nextBoolean());
    }

    private Expr leaf(IrType.Scalar type) {
        List<Var> integers = readable.stream()
                .filter(each -> Constants.isInteger(each.type()))
                .toList();
        if (integers.isEmpty() || random.nextInt(8) == 0) {
            return constant(type);
        }
        return Exprs.convert(
                type,
                oneOf(
                        random.nextBoolean()
                                ? integers
                                : integers.subList(Math.max(0, integers.size() - 2), integers.size())));
    }

    private List<Var> variables(IrType type) {
        return readable.stream().filter(each -> each.type().equals(type)).toList();
    }

    private Expr constant(IrType.Scalar type) {
        return Constants.of(type, number(random));
    }
}
