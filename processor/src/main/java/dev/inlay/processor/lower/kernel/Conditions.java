package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.kernel.Selection;
import dev.inlay.processor.kernel.Statement;
import dev.inlay.processor.kernel.Term;
import dev.inlay.processor.kernel.Variable;
import java.util.List;
import java.util.stream.Stream;

/**
 * Writes conditions as control flow, so that the code which a pattern's variables are in scope for stands inside the match
 * that binds them. {@code if (t instanceof Node(var v, ...) && v > 0) a(); else b();} becomes
 *
 * <pre>{@code
 * done: { match t { Node -> if (v > 0) { a(); break done; } } b(); }
 * }</pre>
 *
 * By Java's rules (JLS 6.3.1) a condition binds variables for only one of its two outcomes. Each branch is written once.
 */
final class Conditions {
    private final Frame frame;
    private final Code code;

    Conditions(Frame frame) {
        this.frame = frame;
        this.code = frame.code();
    }

    /** Writes one of two branches. */
    void fork(Term condition, Runnable ifTrue, Runnable ifFalse) {
        frame.ifReached(() -> {
            switch (condition) {
                case Term.Not(var inner) -> fork(inner, ifFalse, ifTrue);
                case Term.Constant constant -> (constant.bits() != 0 ? ifTrue : ifFalse).run();
                case Term.InstanceOf _ -> either(condition, true, ifTrue, ifFalse);
                case Term.Junction junction when junction.decisive() -> either(condition, false, ifFalse, ifTrue);
                case Term.Junction _ -> either(condition, true, ifTrue, ifFalse);
                default -> code.when(frame.terms().scalar(condition), ifTrue, ifFalse);
            }
        });
    }

    private void either(Term condition, boolean outcome, Runnable then, Runnable otherwise) {
        code.block("decided", decided -> {
            when(condition, outcome, () -> {
                then.run();
                code.leave(decided);
            });
            otherwise.run();
        });
    }

    /** Writes {@code then} for one outcome of a condition. For the other, control goes on. */
    void when(Term condition, boolean outcome, Runnable then) {
        frame.ifReached(() -> {
            switch (condition) {
                case Term.Not(var inner) -> when(inner, !outcome, then);
                case Term.Constant constant -> {
                    if ((constant.bits() != 0) == outcome) {
                        then.run();
                    }
                }
                case Term.Junction(var left, var decisive, var right)
                when outcome != decisive -> when(left, outcome, () -> when(right, outcome, then));
                case Term.InstanceOf(var value, var test)
                when outcome -> {
                    Selection.Case only = new Selection.Case(List.of(test), Term.TRUE, Statement.NOTHING, false);
                    new Selecting(frame, List.of(only), _ -> then.run())
                            .write(frame.terms().value(value), false);
                }
                case Term.Junction _, Term.InstanceOf _ -> either(condition, !outcome, () -> {}, then);
                default -> {
                    Expr holds = frame.terms().scalar(condition);
                    code.when(outcome ? holds : Exprs.not(holds), then);
                }
            }
        });
    }

    /** The variables that a condition binds when it has an outcome. */
    static Stream<Variable> boundBy(Term condition, boolean outcome) {
        return switch (condition) {
            case Term.Not(var inner) -> boundBy(inner, !outcome);
            case Term.Junction(var left, var decisive, var right)
            when outcome != decisive -> Stream.concat(boundBy(left, outcome), boundBy(right, outcome));
            case Term.InstanceOf(var _, var test) when outcome -> Patterns.boundBy(test);
            default -> Stream.empty();
        };
    }
}
