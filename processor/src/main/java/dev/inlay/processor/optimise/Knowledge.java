package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Effects;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/**
 * What is known of the integers at one point of a function: the {@link Bits} and the {@link Range} of each. It learns
 * from the definitions of immutable variables, and from the conditions that hold on the way to that point.
 */
final class Knowledge {
    /** Each half is as tight as the other makes it. */
    record Known(Bits bits, Range range) {}

    private final Map<Var, Expr> definitions = new HashMap<>();
    private final ScopedMap<Var, Known> variables = new ScopedMap<>();
    private final Map<Var, Var> widened = new HashMap<>();
    private IdentityHashMap<Expr, Known> recent = new IdentityHashMap<>();

    /** Learns what an immutable variable holds. */
    void define(Var variable, Expr value) {
        if (Effects.isTimeless(value)) {
            definitions.put(variable, value);
        }
        if (value instanceof Expr.Convert(var type, Var source)
                && type.equals(IrType.LONG)
                && Constants.isInteger(source.type())
                && !source.mutable()) {
            widened.put(source, variable);
        }
        if (Constants.isInteger(value.type())) {
            Known known = of(value);
            // Bits are traced only to sources that can be named again, for nothing and with the same value.
            boolean lasts = known.bits.runs().stream().allMatch(run -> Exprs.isStable(run.source()));
            variables.put(variable, lasts ? known : opaque(variable, known.range, known.bits.possible()));
        }
    }

    /** Makes a variable the source of its own bits. */
    void conceal(Var variable) {
        definitions.remove(variable);
        variables.put(variable, opaque(variable, range(variable), bits(variable).possible()));
    }

    /** Learns what an allocation promises of its offset. */
    void allocated(Stmt.Allocate allocate) {
        Range range = new Range(1, Math.max(1, allocate.reach()));
        variables.put(allocate.offset(), opaque(allocate.offset(), range, -allocate.align()));
    }

    /** The timeless expression that a variable stands for, or else the expression itself. */
    Expr definition(Expr value) {
        return value instanceof Var variable ? definitions.getOrDefault(variable, value) : value;
    }

    /** Learns that an integer is within a range, until {@link #restore}. */
    void bound(Expr value, Range bounds) {
        Range range = range(value).intersect(bounds);
        if (range.isEmpty() || range.equals(range(value))) {
            return;
        }
        if (value instanceof Var variable && !variable.mutable()) {
            Bits bits = bits(variable);
            variables.put(variable, known(bits, range));
            forgetRecent();
            Var wide = widened.get(variable);
            if (wide != null) {
                variables.put(wide, known(bits(wide), range.intersect(range(wide))));
            }
        }
        switch (definition(value)) {
            case Expr.Convert(var type, var operand)
            when Constants.isInteger(operand.type()) && Range.of(type).contains(range(operand)) ->
                bound(operand, range);
            case Expr.Apply(var op, var operands, var type)
            when op == Op.ADD && operands.getLast() instanceof Expr.Const addend -> {
                Range before = range.minus(range(addend));
                if (Range.of(type).contains(before)) {
                    bound(operands.getFirst(), before);
                }
            }
            default -> {}
        }
    }

    int mark() {
        return variables.mark();
    }

    void restore(int mark) {
        variables.restore(mark);
        forgetRecent();
    }

    private void forgetRecent() {
        if (!recent.isEmpty()) {
            recent = new IdentityHashMap<>();
        }
    }

    Bits bits(Expr integer) {
        return of(integer).bits;
    }

    Range range(Expr integer) {
        return of(integer).range;
    }

    private Known of(Expr value) {
        Known declared = value instanceof Var variable ? variables.get(variable) : null;
        Known known = declared != null ? declared : recent.get(value);
        if (known == null) {
            known = derive(value);
            recent.put(value, known);
        }
        return known;
    }

    private Known derive(Expr value) {
        return switch (value) {
            case Expr.Const(var _, var bits) -> new Known(Bits.constant(bits), new Range(bits, bits));
            case Expr.Convert(var type, var operand)
            when Constants.isInteger(operand.type()) ->
                field(of(operand), 0, Constants.width(type), type.primitive().isSigned());
            case Expr.Extract(var word, var low, var width, var signed) ->
                field(of(word), low, width, signed || width == Constants.width(word.type()));
            case Expr.Select(var _, var ifTrue, var ifFalse) ->
                opaque(
                        value,
                        range(ifTrue).span(range(ifFalse)),
                        bits(ifTrue).possible() | bits(ifFalse).possible());
            case Expr.Load load
            when load.bytes() < Long.BYTES -> opaque(value, Range.ofWidth(load.bytes() * Byte.SIZE, false), -1);
            case Expr.Limit _, Expr.Length _ ->
                opaque(value, new Range(0, Range.of(value.type()).max()), -1);
            case Expr.Apply apply
            when Constants.isInteger(apply.operands().getFirst().type()) -> derive(apply);
            default -> opaque(value, Range.ANY, -1);
        };
    }

    private Known derive(Expr.Apply apply) {
        Known left = of(apply.operands().getFirst());
        Known right = of(apply.operands().getLast());
        Range a = left.range;
        Range b = right.range;
        boolean isConstant = right.bits.runs().isEmpty();
        long either = left.bits.possible() | right.bits.possible();
        long both = left.bits.possible() & right.bits.possible();
        return switch (apply.op()) {
            case AND -> isConstant ? known(left.bits.and(b.min()), Range.ANY) : opaque(apply, Range.ANY, both);
            case OR ->
                left.bits.isApartFrom(right.bits)
                        ? known(left.bits.or(right.bits), Range.ANY)
                        : opaque(apply, Range.ANY, either);
            case XOR -> both == 0 ? known(left.bits.or(right.bits), Range.ANY) : opaque(apply, Range.ANY, either);
            case ADD -> opaque(apply, a.plus(b), aligned(either));
            case SUB -> opaque(apply, a.minus(b), aligned(either));
            case MUL -> opaque(apply, a.times(b), aligned(left.bits.possible()) & aligned(right.bits.possible()));
            case ABS ->
                opaque(apply, a.min() == Long.MIN_VALUE ? Range.ANY : new Range(0, Math.max(-a.min(), a.max())), -1);
            case MIN -> opaque(apply, new Range(Math.min(a.min(), b.min()), Math.min(a.max(), b.max())), -1);
            case MAX -> opaque(apply, new Range(Math.max(a.min(), b.min()), Math.max(a.max(), b.max())), -1);
            case DIV, UNSIGNED_DIV ->
                opaque(apply, a.isNatural() && b.min() > 0 ? new Range(0, a.max() / b.min()) : Range.ANY, -1);
            case REM ->
                opaque(apply, b.min() > 0 ? new Range(a.isNatural() ? 0 : 1 - b.max(), b.max() - 1) : Range.ANY, -1);
            case UNSIGNED_REM -> opaque(apply, b.min() > 0 ? new Range(0, b.max() - 1) : Range.ANY, -1);
            case BIT_COUNT, LEADING_ZEROS, TRAILING_ZEROS -> opaque(apply, new Range(0, Long.SIZE), -1);
            case SHL, SHR, UNSIGNED_SHR ->
                isConstant ? shift(apply, left, (int) b.min()) : opaque(apply, Range.ANY, -1);
            default -> opaque(apply, Range.ANY, -1);
        };
    }

    private static Known shift(Expr.Apply apply, Known value, int distance) {
        int width = Constants.width(apply.type());
        int count = distance & (width - 1);
        if (apply.op() != Op.SHL) {
            return field(value, count, width - count, apply.op() == Op.SHR || count == 0);
        }
        boolean keepsAll = value.range.signedWidth() + count <= width;
        return known(
                value.bits.moved(count).signExtend(width),
                keepsAll ? new Range(value.range.min() << count, value.range.max() << count) : Range.ANY);
    }

    /** Bits from {@code low} upwards, as a number of their own. A field of 64 bits is signed. */
    private static Known field(Known word, int low, int width, boolean signed) {
        Range moved = new Range(word.range.min() >> low, word.range.max() >> low);
        Bits bits = word.bits.moved(-low);
        return known(
                signed ? bits.signExtend(width) : bits.and(Bits.low(width)),
                Range.ofWidth(width, signed).contains(moved) ? moved : Range.ANY);
    }

    /** A value that is its own source. A range that leaves its type has wrapped round, and tells nothing. */
    private static Known opaque(Expr value, Range range, long possible) {
        Range all = Range.of(value.type());
        Range kept = all.contains(range) ? range : all;
        return known(Bits.of(value, kept).and(possible), kept);
    }

    private static Known known(Bits bits, Range range) {
        Bits tight = range.min() == range.max()
                ? Bits.constant(range.min())
                : range.isNatural() ? bits.and(Bits.low(range.signedWidth() - 1)) : bits;
        Range both = range.intersect(tight.range());
        // The two can disagree only in code that never runs.
        return new Known(tight, both.isEmpty() ? tight.range() : both);
    }

    /** The bits from the lowest of {@code possible} upwards. */
    private static long aligned(long possible) {
        return -Long.lowestOneBit(possible);
    }
}
