package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.optimise.Formula.All;
import dev.inlay.processor.optimise.Formula.Atom;
import dev.inlay.processor.optimise.Formula.Masked;
import dev.inlay.processor.optimise.Formula.Not;
import dev.inlay.processor.optimise.Formula.Within;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes a formula as an expression, testing fields where they lie.
 *
 * <p>A range whose values share their high bits is a test of those bits. So "the tag is 0x6f, bits 11:7 are 1, and the
 * signed offset that is scattered over bits 31:12 is within ±2048" becomes two comparisons of {@code word & 0x801fffff},
 * and the offset is never put together.
 */
final class FormulaWriter {
    /** More tests of masks than this cost more than gathering the field would. */
    private static final int MOST_MASKS_OF_A_RANGE = 2;

    private final FormulaReader reader;

    FormulaWriter(FormulaReader reader) {
        this.reader = reader;
    }

    Expr write(Formula formula) {
        return write(fused(formula), true);
    }

    private Formula fused(Formula formula) {
        return switch (formula) {
            case Masked _, Atom _ -> formula;
            case Within within -> asMasks(within);
            case Not(var operand) -> Formula.not(fused(operand));
            case All(var members) ->
                Formula.and(members.stream().map(this::fused).toList());
        };
    }

    private Formula asMasks(Within within) {
        List<Formula> inside = prefixes(within.value(), within.range());
        if (inside.size() > 1 && Formula.not(within) instanceof Within rest) {
            List<Formula> outside = prefixes(rest.value(), rest.range());
            if (outside.size() < inside.size()) {
                return Formula.not(Formula.or(outside));
            }
        }
        return inside.size() <= MOST_MASKS_OF_A_RANGE ? Formula.or(inside) : within;
    }

    /** Cuts a range into aligned runs of 2^k values, and gives a test for each. It stops once there are too many. */
    private List<Formula> prefixes(Expr value, Range range) {
        List<Formula> tests = new ArrayList<>();
        for (long next = range.min(); tests.size() <= MOST_MASKS_OF_A_RANGE; next++) {
            long free = Bits.low(Math.min(Long.numberOfTrailingZeros(next), Long.SIZE - 1));
            while (next + free > range.max()) {
                free >>>= 1;
            }
            tests.add(reader.hasBits(value, ~free, next));
            next += free;
            if (next == range.max()) {
                break;
            }
        }
        return tests;
    }

    private Expr write(Formula formula, boolean holds) {
        return switch (formula) {
            case Not(var operand) -> write(operand, !holds);
            case All(List<Formula> members) when members.isEmpty() -> Constants.of(holds);
            case All all when canSpread(all) -> write(spread(all), holds);
            case All(var members) ->
                members.stream()
                        .map(member -> write(member, holds))
                        .reduce((left, right) -> Exprs.apply(holds ? Op.AND : Op.OR, left, right))
                        .orElseThrow();
            case Masked masked -> holds ? write(masked) : Logic.not(write(masked));
            case Within within -> holds ? write(within) : Logic.not(write(within));
            case Atom(var condition) -> holds ? condition : Logic.not(condition);
        };
    }

    /** {@code a && (b || c)} on one word is two tests and not three, once {@code a} is fused into each of the others. */
    private static boolean canSpread(All all) {
        return all.members().size() == 2
                && all.members().getFirst() instanceof Masked common
                && all.members().getLast() instanceof Not(All(var refused))
                && refused.stream()
                        .allMatch(each -> Formula.not(each) instanceof Masked test
                                && test.word().equals(common.word()));
    }

    private static Formula spread(All all) {
        Formula common = all.members().getFirst();
        return new Not(new All(Formula.not(all.members().getLast()).conjuncts().stream()
                .map(each -> Formula.not(Formula.and(common, Formula.not(each))))
                .toList()));
    }

    private static Expr write(Masked masked) {
        IrType.Scalar type = masked.word().type().equals(IrType.LONG) ? IrType.LONG : IrType.INT;
        Expr field = Exprs.and(Exprs.convert(type, masked.word()), Constants.of(type, masked.mask()));
        return Exprs.eq(field, Constants.of(type, masked.value()));
    }

    private static Expr write(Within within) {
        Expr value = within.value();
        Expr min = Constants.of(value.type(), within.range().min());
        if (within.range().max() == within.domain().max()) {
            return Exprs.le(min, value);
        }
        if (within.range().min() == within.domain().min()) {
            return Exprs.le(value, Constants.of(value.type(), within.range().max()));
        }
        Expr span =
                Constants.of(value.type(), within.range().max() - within.range().min());
        return Exprs.apply(Op.UNSIGNED_LE, Exprs.sub(value, min), span);
    }
}
