package dev.inlay.processor.pattern;

import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.pattern.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Reads the shape of a pattern. A comma binds tighter than a bar at the top, and looser inside parentheses.
 *
 * <pre>{@code
 * rows   = row ('|' row)*
 * row    = single (',' single)*
 * either = single ('|' single)*
 * single = '(' either ')'  |  NAME '@' single  |  NAME '(' [either (',' either)*] ')'  |  ATOM ['..' ATOM]
 * }</pre>
 */
final class Grammar {
    /** The longest string that a class file can hold. */
    static final int MAX_LENGTH = 65_535;

    static final int MAX_DEPTH = 100;

    private final PatternText source;
    private final Lexer lexer;
    private Token next;
    private int depth;

    private Grammar(PatternText source) {
        this.source = source;
        this.lexer = new Lexer(source);
        this.next = lexer.next();
    }

    /** The top-level alternatives, each a list of patterns. */
    static List<List<Syntax>> rows(PatternText source) {
        int length = source.text().length();
        if (length > MAX_LENGTH) {
            throw new Refusal(
                    ErrorCode.LIMIT,
                    source.origin(),
                    "the pattern has " + length + " characters, and the limit is " + MAX_LENGTH + "; split it");
        }
        Grammar grammar = new Grammar(source);
        List<List<Syntax>> rows = grammar.separated("|", () -> grammar.separated(",", grammar::single));
        if (grammar.next.kind() != Kind.END) {
            throw grammar.expected("',', '|' or the end of the pattern");
        }
        return rows;
    }

    private Syntax either() {
        List<Syntax> alternatives = separated("|", this::single);
        return alternatives.size() == 1 ? alternatives.getFirst() : new Syntax.Either(alternatives);
    }

    private Syntax single() {
        if (++depth > MAX_DEPTH) {
            throw source.refusal(
                    ErrorCode.LIMIT,
                    next.offset(),
                    "the pattern is nested more than " + MAX_DEPTH + " deep; bind a part and match it separately");
        }
        Syntax single = accept("(") ? parenthesised() : startingWith(atom("a pattern"));
        depth--;
        return single;
    }

    private Syntax parenthesised() {
        Syntax inner = either();
        if (next.is(",")) {
            throw source.refusal(
                    ErrorCode.PATTERN_SYNTAX,
                    next.offset(),
                    "these parentheses hold one pattern; write several scrutinees without them, as in A, B | C, D");
        }
        close("'|' or ')'");
        return inner;
    }

    private Syntax startingWith(Token first) {
        if (accept("..")) {
            return new Syntax.Span(first, atom("the last value of the range"));
        }
        if (first.kind() == Kind.NAME && accept("@")) {
            return new Syntax.Named(first, single());
        }
        if (first.kind() == Kind.NAME && accept("(")) {
            List<Syntax> components = next.is(")") ? List.of() : separated(",", this::either);
            close("',', '|' or ')'");
            return new Syntax.Applied(first, components);
        }
        return new Syntax.Atom(first);
    }

    private Token atom(String wanted) {
        if (next.kind() == Kind.SYMBOL || next.kind() == Kind.END) {
            throw expected(wanted);
        }
        Token atom = next;
        next = lexer.next();
        return atom;
    }

    private <T> List<T> separated(String separator, Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (accept(separator));
        return items;
    }

    private void close(String wanted) {
        if (!accept(")")) {
            throw expected(wanted);
        }
    }

    private boolean accept(String symbol) {
        boolean found = next.is(symbol);
        if (found) {
            next = lexer.next();
        }
        return found;
    }

    private Refusal expected(String wanted) {
        return source.refusal(
                ErrorCode.PATTERN_SYNTAX, next.offset(), "expected " + wanted + ", but found " + next.shown());
    }
}
