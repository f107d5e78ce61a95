package dev.inlay.processor.lower;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names a method or a variable after a type. Users' code calls the result, so the rule cannot change. */
public final class CamelCase {
    /** The first letter, and the capitals after it that start no further word. */
    private static final Pattern FIRST_WORD = Pattern.compile(".(?:[\\p{Lu}\\d_](?!\\p{Ll}))*");

    private CamelCase() {}

    /** {@code Node} gives {@code node}, {@code LD_HL} gives {@code ld_hl}, and {@code IOError} gives {@code ioError}. */
    public static String lower(String name) {
        Matcher first = FIRST_WORD.matcher(name);
        int end = first.lookingAt() ? first.end() : 0;
        StringBuilder lowered = new StringBuilder();
        name.substring(0, end).codePoints().map(Character::toLowerCase).forEach(lowered::appendCodePoint);
        return lowered + name.substring(end);
    }
}
