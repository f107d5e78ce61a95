package dev.inlay.processor.pattern;

import java.util.List;

/** A pattern before its type is known, and so before its names mean anything. */
sealed interface Syntax {
    /** Its first token, for errors to point at. */
    Token start();

    /** A name or a literal. */
    record Atom(Token start) implements Syntax {}

    /** {@code start(components)}. */
    record Applied(Token start, List<Syntax> components) implements Syntax {}

    /** {@code start..end}. */
    record Span(Token start, Token end) implements Syntax {}

    /** {@code start @ pattern}. */
    record Named(Token start, Syntax pattern) implements Syntax {}

    /** Two or more alternatives. */
    record Either(List<Syntax> alternatives) implements Syntax {
        @Override
        public Token start() {
            return alternatives.getFirst().start();
        }
    }
}
