package dev.inlay.processor.pattern;

/**
 * A word of a pattern.
 *
 * @param text as written, except that a character or a string has lost its quotes and escapes
 */
record Token(Kind kind, String text, int offset) {
    enum Kind {
        /** Identifiers with dots between them. This includes {@code _}, {@code true} and {@code -Infinity}. */
        NAME,
        INTEGER,
        FLOATING,
        CHARACTER,
        STRING,
        SYMBOL,
        END
    }

    boolean is(String symbol) {
        return kind == Kind.SYMBOL && text.equals(symbol);
    }

    /** How a message names it. */
    String shown() {
        return switch (kind) {
            case NAME, INTEGER, FLOATING -> text;
            case SYMBOL -> "'" + text + "'";
            case CHARACTER -> "a character";
            case STRING -> "a string";
            case END -> "the end of the pattern";
        };
    }
}
