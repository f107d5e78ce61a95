package dev.inlay.samples.expressions;

import dev.inlay.annotations.Kernel;
import dev.inlay.annotations.NativeLibrary;
import dev.inlay.samples.expressions.Exp.I;
import dev.inlay.samples.expressions.Exp.Plus;

/** One source for both layouts. Under {@link Tight}, taking a sum apart and making one each choose among three forms. */
@Kernel
@Kernel(name = "TightEvaluator", layouts = Tight.class)
@NativeLibrary("expressions")
public final class Evaluator {
    private Evaluator() {}

    /** Replaces each sum that has no variable in it by its value. */
    public static Exp eval(Exp exp) {
        if (!(exp instanceof Plus(var left, var right))) {
            return exp;
        }
        Exp a = eval(left);
        Exp b = eval(right);
        return a instanceof I(var x) && b instanceof I(var y) ? new I(x + y) : new Plus(a, b);
    }
}
