package dev.inlay.samples.jni;

import dev.inlay.annotations.Kernel;
import dev.inlay.annotations.NativeLibrary;

/** What C calls as {@code formulas_Formulas_evaluate}. */
@Kernel
@NativeLibrary("formulas")
final class Formulas {
    private Formulas() {}

    static long evaluate(Formula formula, long x) {
        return switch (formula) {
            case Formula.Literal(var value) -> value;
            case Formula.Unknown _ -> x;
            case Formula.Sum(var left, var right) -> Math.addExact(evaluate(left, x), evaluate(right, x));
            case Formula.Product(var left, var right) -> Math.multiplyExact(evaluate(left, x), evaluate(right, x));
        };
    }
}
