package dev.inlay.processor.pattern;

import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;

/** A pattern as the user wrote it, and where. */
record PatternText(String text, Origin origin) {
    /** How many characters an error shows on each side of its caret. */
    private static final int CONTEXT = 60;

    /** An error that shows the pattern's line with a caret under the character at {@code offset}. */
    Refusal refusal(ErrorCode code, int offset, String message) {
        int lineStart = text.lastIndexOf('\n', offset - 1) + 1;
        int newline = text.indexOf('\n', offset);
        int lineEnd = newline < 0 ? text.length() : newline;
        int from = Math.max(lineStart, offset - CONTEXT);
        int to = Math.min(lineEnd, offset + CONTEXT);
        String before = (from > lineStart ? "..." : "") + visible(from, offset);
        String after = visible(offset, to) + (to < lineEnd ? "..." : "");
        String caret = " ".repeat(before.codePointCount(0, before.length())) + "^";
        return new Refusal(code, origin, message + "\n    " + before + after + "\n    " + caret);
    }

    private String visible(int from, int to) {
        return text.substring(from, to).replaceAll("\\p{Cc}", " ");
    }
}
