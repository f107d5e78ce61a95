package dev.inlay.processor.kernel;

import com.palantir.javapoet.ClassName;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A statement. */
public sealed interface Statement {
    Statement NOTHING = new Sequence(List.of());

    static Statement of(Statement... statements) {
        return new Sequence(List.of(statements));
    }

    /** Statements in turn. It is no scope: what one declares can be used after the sequence. */
    record Sequence(List<Statement> statements) implements Statement {
        public Sequence {
            statements = List.copyOf(statements);
        }
    }

    /** Declares a variable. Only a mutable one can go without a first value. */
    record Declare(Variable variable, @Nullable Term value) implements Statement {}

    /** Evaluates a term for its effects. */
    record Evaluate(Term term) implements Statement {}

    /** Runs one of two statements. */
    record If(Term condition, Statement then, Statement otherwise) implements Statement {}

    /** Runs the body for as long as the condition holds before it. */
    record While(Term condition, Statement body) implements Statement {}

    /**
     * Runs the body for each value of an immutable int or long {@code index} from {@code from} to just below {@code to}.
     * Both bounds are evaluated once.
     */
    record Count(Variable index, Term from, Term to, Statement body) implements Statement {}

    /** Runs the body for each element of an array or a list, which it knows by an immutable variable. */
    record ForEach(Variable element, Term sequence, Statement body) implements Statement {}

    /** Runs the first case that fits, if there is one. */
    record Switch(Selection selection) implements Statement {}

    /** A statement whose end has a name. */
    record Labelled(Exit exit, Statement body) implements Statement {}

    /** Jumps to the end of an enclosing statement. */
    record Leave(Exit exit) implements Statement {}

    /** Gives the innermost switch expression its value. */
    record Yield(Term value) implements Statement {}

    /** Ends the method. */
    record Return(@Nullable Term value) implements Statement {}

    /** Throws a new exception, which is made from its message or from nothing. */
    record Throw(ClassName exception, @Nullable String message) implements Statement {}
}
