package dev.inlay.processor.pattern;

import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.pattern.Token.Kind;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a pattern into tokens. Literals are spelt as in Java, and a minus sign belongs to its number. */
final class Lexer {
    private static final String DIGITS = "[0-9][0-9_]*+(?<!_)";
    private static final Pattern INTEGER =
            Pattern.compile("-?(0[xX][0-9a-fA-F][0-9a-fA-F_]*+|0[bB][01][01_]*+|[0-9][0-9_]*+)(?<!_)[lL]?");
    private static final Pattern FLOATING =
            Pattern.compile("-?" + DIGITS + "(\\." + DIGITS + ")?([eE][+-]?" + DIGITS + ")?[fFdD]?");
    private static final Pattern OCTAL = Pattern.compile("-?0[0-9_]");
    private static final Pattern UNICODE_ESCAPE = Pattern.compile("u\\p{XDigit}{4}");

    /** The letters that may follow a backslash, and below each what it stands for. */
    private static final String ESCAPES = "btnfrs0\"'\\";

    private static final String ESCAPED = "\b\t\n\f\r \0\"'\\";

    private final PatternText source;
    private final String text;
    private int at;

    Lexer(PatternText source) {
        this.source = source;
        this.text = source.text();
    }

    Token next() {
        int previousEnd = at;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        if (at == text.length()) {
            return new Token(Kind.END, "", previousEnd);
        }
        int start = at;
        char first = text.charAt(at);
        if (first == '\'' || first == '"') {
            return quoted(first);
        }
        if (text.startsWith("..", at) || "(),|@".indexOf(first) >= 0) {
            at += first == '.' ? 2 : 1;
            return token(Kind.SYMBOL, start);
        }
        if (first == '-') {
            at++;
        }
        if (isDigit(at)) {
            return number(start);
        }
        if (first == '-' ? text.startsWith("Infinity", at) : startsName(at)) {
            return name(start);
        }
        throw error(
                start,
                first == '-'
                        ? "a number must follow the minus sign"
                        : "'" + Character.toString(text.codePointAt(start)) + "' means nothing in a pattern");
    }

    private Token name(int start) {
        skipWord();
        while (text.startsWith(".", at) && startsName(at + 1)) {
            at++;
            skipWord();
        }
        return token(Kind.NAME, start);
    }

    /** Takes all that could belong to a number, so that {@code 12ab} is one bad number and not two tokens. */
    private Token number(int start) {
        skipWord();
        while (isDigit(at + 1) && (text.charAt(at) == '.' || isExponentSign(at))) {
            at++;
            skipWord();
        }
        String spelling = text.substring(start, at);
        if (INTEGER.matcher(spelling).matches()) {
            if (OCTAL.matcher(spelling).lookingAt()) {
                throw error(start, "Java would read " + spelling + " as octal; drop the leading zero, or write 0x");
            }
            return token(Kind.INTEGER, start);
        }
        if (FLOATING.matcher(spelling).matches()) {
            return token(Kind.FLOATING, start);
        }
        throw error(start, spelling + " is not a number");
    }

    private Token quoted(char quote) {
        int start = at++;
        StringBuilder content = new StringBuilder();
        while (at < text.length() && text.charAt(at) != quote) {
            char next = text.charAt(at++);
            content.append(next == '\\' ? escape() : next);
        }
        if (at == text.length()) {
            throw error(start, "this quote is never closed");
        }
        at++;
        if (quote == '\'' && content.length() != 1) {
            throw error(start, "single quotes hold exactly one char; a string takes double quotes");
        }
        return new Token(quote == '"' ? Kind.STRING : Kind.CHARACTER, content.toString(), start);
    }

    private char escape() {
        Matcher unicode = UNICODE_ESCAPE.matcher(text).region(at, text.length());
        if (unicode.lookingAt()) {
            at = unicode.end();
            return (char) HexFormat.fromHexDigits(text, unicode.start() + 1, at);
        }
        int known = at < text.length() ? ESCAPES.indexOf(text.charAt(at)) : -1;
        // Java would read on after a backslash and a zero, as octal.
        if (known < 0 || (text.charAt(at) == '0' && isDigit(at + 1))) {
            throw error(at - 1, "a backslash takes one of " + ESCAPES + ", or u and four hexadecimal digits");
        }
        at++;
        return ESCAPED.charAt(known);
    }

    private void skipWord() {
        while (at < text.length()) {
            int point = text.codePointAt(at);
            if (!Character.isJavaIdentifierPart(point) || Character.isIdentifierIgnorable(point)) {
                return;
            }
            at += Character.charCount(point);
        }
    }

    private boolean startsName(int offset) {
        return offset < text.length() && Character.isJavaIdentifierStart(text.codePointAt(offset));
    }

    private boolean isDigit(int offset) {
        return offset < text.length() && text.charAt(offset) >= '0' && text.charAt(offset) <= '9';
    }

    private boolean isExponentSign(int offset) {
        return "+-".indexOf(text.charAt(offset)) >= 0 && "eE".indexOf(text.charAt(offset - 1)) >= 0;
    }

    private Token token(Kind kind, int start) {
        return new Token(kind, text.substring(start, at), start);
    }

    private Refusal error(int offset, String message) {
        return source.refusal(ErrorCode.PATTERN_SYNTAX, offset, message);
    }
}
