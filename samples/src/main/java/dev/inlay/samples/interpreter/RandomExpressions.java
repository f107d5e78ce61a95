package dev.inlay.samples.interpreter;

import java.util.List;
import java.util.random.RandomGenerator;

/** Makes expressions to measure with. */
public final class RandomExpressions {
    private static final List<Operator> OPERATORS = List.of(Operator.values());

    private RandomExpressions() {}

    /** An expression that stands for a number and has this many variables and constants. One in eight joints is a selection. */
    public static Expr withLeaves(int count, RandomGenerator random) {
        if (count == 1) {
            return random.nextInt(3) == 0
                    ? new Expr.Var(random.nextBoolean() ? "x" : "pi")
                    : new Expr.Num(random.nextDouble(-1, 1));
        }
        int share = random.nextInt(1, count);
        Expr left = withLeaves(share, random);
        Expr right = withLeaves(count - share, random);
        return random.nextInt(8) == 0
                ? new Expr.Sel(random.nextInt(2), new Expr.Tup(List.of(left, right)))
                : new Expr.Bin(OPERATORS.get(random.nextInt(OPERATORS.size())), left, right);
    }
}
