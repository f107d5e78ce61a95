package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads conditions as formulas, and traces each test of a field to the bits of the word in which the field lies. */
final class FormulaReader {
    /** A variable whose formula has more tests stays one atom, so that sharing is not lost. */
    private static final int MOST_REPEATED_TESTS = 64;

    /** Tells which bits of which words make up an integer. */
    interface Tracer {
        Bits trace(Expr integer);
    }

    private final Knowledge knowledge;
    private final Tracer tracer;
    private final Map<Var, Formula> meanings = new HashMap<>();

    FormulaReader(Knowledge knowledge, Tracer tracer) {
        this.knowledge = knowledge;
        this.tracer = tracer;
    }

    /** The condition has no effects. */
    Formula read(Expr condition) {
        if (condition instanceof Var variable) {
            if (!meanings.containsKey(variable) && knowledge.definition(variable) instanceof Expr.Apply definition) {
                remember(variable, read(definition, variable));
            }
            return meanings.getOrDefault(variable, new Formula.Atom(variable));
        }
        return switch (condition) {
            case Expr.Const constant -> Formula.of(constant.bits() != 0);
            case Expr.Apply apply -> read(apply, apply);
            default -> new Formula.Atom(condition);
        };
    }

    /** Learns the formula from which a variable was written. */
    void remember(Var variable, Formula meaning) {
        meanings.putIfAbsent(variable, meaning.size() <= MOST_REPEATED_TESTS ? meaning : new Formula.Atom(variable));
    }

    private Formula read(Expr.Apply apply, Expr name) {
        Expr left = apply.operands().getFirst();
        Expr right = apply.operands().getLast();
        if (Constants.isInteger(left.type())) {
            if (right instanceof Expr.Const constant) {
                return comparison(apply.op(), left, constant.bits());
            }
            // The opposite comparison has the constant on the right.
            return left instanceof Expr.Const constant
                    ? Formula.not(comparison(((Expr.Apply) Logic.not(apply)).op(), right, constant.bits()))
                    : new Formula.Atom(name);
        }
        return switch (apply.op()) {
            case NOT -> Formula.not(read(left));
            case AND -> Formula.and(read(left), read(right));
            case OR -> Formula.or(List.of(read(left), read(right)));
            default -> new Formula.Atom(name);
        };
    }

    private Formula comparison(Op op, Expr value, long bound) {
        long least = Range.of(value.type()).min();
        return switch (op) {
            case EQ -> hasBits(value, -1, bound);
            case NE -> Formula.not(hasBits(value, -1, bound));
            case LT -> bound == least ? Formula.FALSE : upwards(value, least, bound - 1);
            case LE -> upwards(value, least, bound);
            case UNSIGNED_LT -> bound == 0 ? Formula.FALSE : upwards(value, 0, bound - 1);
            default -> upwards(value, 0, bound);
        };
    }

    /** Whether a value is among those from {@code first} upwards to {@code last}, wrapping round in its type. */
    private Formula upwards(Expr value, long first, long last) {
        if (knowledge.definition(value) instanceof Expr.Apply(var op, var operands, var _)
                && op == Op.ADD
                && operands.getLast() instanceof Expr.Const addend) {
            return upwards(operands.getFirst(), first - addend.bits(), last - addend.bits());
        }
        long low = Constants.of(value.type(), first).bits();
        long high = Constants.of(value.type(), last).bits();
        Range domain = knowledge.range(value);
        return low <= high
                ? Formula.within(value, new Range(low, high), domain)
                : Formula.not(Formula.within(value, new Range(high + 1, low - 1), domain));
    }

    /** Whether {@code (value & mask) == (wanted & mask)}, with the value widened to a long. */
    Formula hasBits(Expr value, long mask, long wanted) {
        Bits bits = tracer.trace(value).and(mask);
        if (!bits.admits(wanted & mask)) {
            return Formula.FALSE;
        }
        List<Formula> tests = new ArrayList<>();
        for (Bits.Run run : bits.runs()) {
            long part = wanted & run.mask();
            tests.add(
                    switch (run) {
                        case Bits.Shifted(var source, var shift, var at) ->
                            Formula.masked(source, Bits.move(at, -shift), Bits.move(part, -shift));
                        case Bits.Spread(var source, var bit, var at) ->
                            part == 0 || part == at
                                    ? Formula.masked(source, 1L << bit, part == 0 ? 0 : -1)
                                    : Formula.FALSE;
                    });
        }
        return Formula.and(tests);
    }
}
