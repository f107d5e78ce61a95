package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Op;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A condition that is held in an int, so that arithmetic can compute it. There are four ways to hold one, and each suits
 * other tests: {@code (word & mask) ^ value ^ MIN_VALUE} is the least int just where a field has a value, and the smaller
 * of two such ints is the least where either field has.
 */
record Truth(Form form, Expr word) {
    private static final Expr LEAST_INT = Exprs.int32(Integer.MIN_VALUE);

    /** What the int is where the condition is true. */
    enum Form {
        LEAST(Op.MAX),
        NOT_LEAST(Op.MIN),
        NEGATIVE(Op.AND),
        NOT_NEGATIVE(Op.OR);

        /** Joins two ints of this form into one that says that both are true. */
        final Op both;

        Form(Op both) {
            this.both = both;
        }

        Form opposite() {
            return switch (this) {
                case LEAST -> NOT_LEAST;
                case NOT_LEAST -> LEAST;
                case NEGATIVE -> NOT_NEGATIVE;
                case NOT_NEGATIVE -> NEGATIVE;
            };
        }
    }

    /** The shortest of several ways to one condition, once each is turned into a form. */
    static Expr shortest(List<Truth> ways, Form form) {
        return Collections.min(
                ways.stream().map(way -> way.in(form)).toList(), Comparator.comparingInt(Cost::operations));
    }

    /** The shortest way to say that two conditions are both true. */
    static Truth both(List<Truth> first, List<Truth> second) {
        return Stream.of(Form.values())
                .map(form -> new Truth(form, Exprs.apply(form.both, shortest(first, form), shortest(second, form))))
                .min(Comparator.comparingInt(truth -> Cost.operations(truth.word)))
                .orElseThrow();
    }

    /** The ways to say that two ints are equal. */
    static List<Truth> equal(Expr left, Expr right, boolean areNatural) {
        Expr difference = right.equals(Exprs.int32(0)) ? left : xor(left, right);
        Truth least = new Truth(Form.LEAST, xor(left, Constants.fold(xor(right, LEAST_INT))));
        Expr negated = Exprs.apply(Op.NEG, difference);
        return areNatural
                ? List.of(
                        least,
                        new Truth(Form.NEGATIVE, Exprs.sub(difference, Exprs.int32(1))),
                        new Truth(Form.NOT_NEGATIVE, negated))
                : List.of(least, new Truth(Form.NOT_NEGATIVE, Exprs.or(negated, difference)));
    }

    static List<Truth> not(List<Truth> ways) {
        return ways.stream().map(Truth::not).toList();
    }

    Truth not() {
        return new Truth(form.opposite(), word);
    }

    private Expr in(Form wanted) {
        if (wanted == form) {
            return word;
        }
        return switch (form) {
            case NOT_LEAST, NOT_NEGATIVE -> not().in(wanted.opposite());
            // The lowest bit that is set is the sign in no other int.
            case LEAST -> new Truth(Form.NEGATIVE, Exprs.and(word, Exprs.apply(Op.NEG, word))).in(wanted);
            case NEGATIVE ->
                wanted == Form.LEAST
                        ? Exprs.and(word, LEAST_INT)
                        : new Truth(Form.NOT_NEGATIVE, Exprs.not(word)).in(wanted);
        };
    }

    private static Expr xor(Expr left, Expr right) {
        return Exprs.apply(Op.XOR, left, right);
    }
}
