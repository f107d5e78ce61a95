package dev.inlay.processor.java;

import com.palantir.javapoet.CodeBlock;
import java.util.List;

/**
 * The text of an expression, and how tightly it holds together. Joining phrases adds the parentheses that Java needs,
 * and those that a reader wants: round any other operator inside a shift or a bit operation.
 */
record Phrase(CodeBlock code, Binding binding) {
    /** Java's levels of precedence, loosest first. */
    enum Binding {
        LOOSE,
        EITHER,
        BOTH,
        BIT_OR,
        BIT_XOR,
        BIT_AND,
        COMPARISON,
        SHIFT,
        SUM,
        PRODUCT,
        SIGN,
        PREFIX,
        PRIMARY
    }

    static Phrase primary(String format, Object... arguments) {
        return new Phrase(CodeBlock.of(format, arguments), Binding.PRIMARY);
    }

    static Phrase binary(Phrase left, String operator, Phrase right) {
        Binding binding = bindingOf(operator);
        Binding tighter = switch (binding) {
            case EITHER -> Binding.COMPARISON;
            case BOTH -> Binding.COMPARISON;
            case COMPARISON -> Binding.SUM;
            case SUM -> Binding.PRODUCT;
            default -> Binding.SIGN;
        };
        boolean chains = left.binding == binding && binding != Binding.COMPARISON && binding != Binding.SHIFT;
        CodeBlock code = CodeBlock.builder()
                .add(chains ? left.code : left.atLeast(tighter))
                .add("$W$L ", operator)
                .add(right.atLeast(tighter))
                .build();
        return new Phrase(code, binding);
    }

    static Phrase conditional(Phrase condition, Phrase ifTrue, Phrase ifFalse) {
        return new Phrase(
                CodeBlock.of(
                        "$L$W? $L$W: $L",
                        condition.atLeast(Binding.EITHER),
                        ifTrue.atLeast(Binding.EITHER),
                        ifFalse.code),
                Binding.LOOSE);
    }

    /** A cast, {@code !} or {@code ~} before this. A sign gets parentheses, as {@code (Long) -x} is a subtraction. */
    Phrase prefixed(String format, Object... arguments) {
        return new Phrase(
                CodeBlock.builder()
                        .add(format, arguments)
                        .add(atLeast(Binding.PREFIX))
                        .build(),
                Binding.PREFIX);
    }

    Phrase negated() {
        return new Phrase(CodeBlock.of("-$L", atLeast(Binding.PRIMARY)), Binding.SIGN);
    }

    /** A selection, a call or an index after this. */
    Phrase followedBy(String format, Object... arguments) {
        return new Phrase(
                CodeBlock.builder()
                        .add(atLeast(Binding.PRIMARY))
                        .add(format, arguments)
                        .build(),
                Binding.PRIMARY);
    }

    static CodeBlock list(List<Phrase> phrases) {
        return phrases.stream().map(Phrase::code).collect(CodeBlock.joining(",$W"));
    }

    CodeBlock atLeast(Binding needed) {
        return binding.compareTo(needed) >= 0 ? code : CodeBlock.of("($L)", code);
    }

    private static Binding bindingOf(String operator) {
        return switch (operator) {
            case "||" -> Binding.EITHER;
            case "&&" -> Binding.BOTH;
            case "|" -> Binding.BIT_OR;
            case "^" -> Binding.BIT_XOR;
            case "&" -> Binding.BIT_AND;
            case "==", "!=", "<", "<=", ">", ">=", "instanceof" -> Binding.COMPARISON;
            case "<<", ">>", ">>>" -> Binding.SHIFT;
            case "+", "-" -> Binding.SUM;
            case "*", "/", "%" -> Binding.PRODUCT;
            default -> throw new IllegalArgumentException("no operator " + operator);
        };
    }
}
