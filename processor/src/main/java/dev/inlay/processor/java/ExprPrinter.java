package dev.inlay.processor.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Prints the expressions of one method, and knows what its variables are called. */
final class ExprPrinter {
    static final ClassName MEMORY = Hosts.internal("Memory");

    private final Map<Var, Phrase> spellings = new HashMap<>();
    private final Members members;
    private final Identifiers variables;
    private final OperatorPrinter operators = new OperatorPrinter(this);
    private final HostPrinter hosts;

    ExprPrinter(Members members, Identifiers variables) {
        this.members = members;
        this.variables = variables;
        hosts = new HostPrinter(this, members, variables);
    }

    /** Gives a variable its name in the current scope. */
    String declare(Var variable) {
        String name = variables.take(variable.hint());
        spellings.put(variable, Phrase.primary("$L", name));
        return name;
    }

    /** Has a variable printed as its value. */
    void substitute(Var variable, Phrase value) {
        spellings.put(variable, value);
    }

    Phrase print(Expr value) {
        return switch (value) {
            case Var variable -> Objects.requireNonNull(spellings.get(variable), () -> variable + " is not declared");
            case Expr.Const constant -> Literals.of(constant);
            case Expr.Apply apply -> operators.print(apply);
            case Expr.Convert(var type, var operand) -> print(operand).prefixed("($T) ", Hosts.javaType(type));
            case Expr.Select(var condition, var ifTrue, var ifFalse) ->
                Phrase.conditional(print(condition), print(ifTrue), print(ifFalse));
            case Expr.Extract extract -> print(asShifts(extract));
            case Expr.Zero(var type) -> HostPrinter.newArray(Hosts.javaType(type), CodeBlock.of("$L", type.words()));
            case Expr.WordOf(var wide, var index) -> element(wide, index);
            case Expr.Load(var memory, var offset, var bytes, var bigEndian) ->
                ofMemory(access("load", bytes, bigEndian), memory, offset);
            case Expr.Limit(var memory) -> ofMemory("limit", memory);
            case Expr.Base(var memory) -> ofMemory("base", memory);
            case Expr.Length(var array) -> print(array).followedBy(".length");
            case Expr.Element(var array, var index) -> element(array, index);
            case Expr.Host host -> hosts.print(host);
        };
    }

    /** A value in a place that widens an int by itself: after {@code long x =}, or as the argument for a long. */
    Phrase assigned(Expr value) {
        return switch (value) {
            case Expr.Const constant -> Literals.beside(constant, false);
            case Expr.Convert(var type, var operand)
            when type.equals(IrType.LONG) && operand.type().equals(IrType.INT) -> print(operand);
            default -> print(value);
        };
    }

    Phrase negation(Expr condition) {
        return operators.negation(condition);
    }

    CodeBlock list(List<Expr> values) {
        return Phrase.list(values.stream().map(this::print).toList());
    }

    Phrase element(Expr array, Expr index) {
        return print(array).followedBy("[$L]", print(index).code());
    }

    Phrase call(Stmt.Call call) {
        return Phrase.primary("$L($L)", members.method(call.callee()), list(call.arguments()));
    }

    Phrase ofMemory(String method, Expr... arguments) {
        List<Phrase> phrases = List.of(arguments).stream().map(this::assigned).toList();
        return Phrase.primary("$T.$L($L)", MEMORY, method, Phrase.list(phrases));
    }

    static String access(String verb, int bytes, boolean bigEndian) {
        return verb + bytes * Byte.SIZE + (bigEndian && bytes > 1 ? "Big" : "");
    }

    /** The exception of a fault, from the method that makes it if there is one. */
    Phrase exception(Fault fault) {
        String maker = members.maker(fault);
        return maker == null
                ? newException(fault)
                : Phrase.primary("$L($L)", maker, list(SharedFaults.arguments(fault)));
    }

    Phrase newException(Fault fault) {
        List<Phrase> parts = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        for (Fault.Part part : fault.message()) {
            switch (part) {
                case Fault.Text(var more) -> text.append(more);
                case Fault.Shown(var value)
                when text.isEmpty()
                        && value.type().equals(Hosts.STRING)
                        && fault.message().size() > 1 -> parts.add(print(value));
                case Fault.Shown(var value) -> addShown(parts, text, print(value));
                case Fault.Hex(var value) ->
                    addShown(
                            parts,
                            text.append("0x"),
                            Phrase.primary(
                                    "$T.toHexString($L)",
                                    Long.class,
                                    print(value).code()));
            }
        }
        if (!text.isEmpty() || (parts.isEmpty() && !fault.message().isEmpty())) {
            parts.add(print(Hosts.text(text.toString())));
        }
        CodeBlock message = parts.stream()
                .reduce((left, right) -> Phrase.binary(left, "+", right))
                .map(Phrase::code)
                .orElse(CodeBlock.of(""));
        return Phrase.primary("new $T($L)", fault.exception(), message);
    }

    /** Text comes first, even if empty, or the first {@code +} would add numbers. */
    private void addShown(List<Phrase> parts, StringBuilder textBefore, Phrase shown) {
        if (parts.isEmpty() || !textBefore.isEmpty()) {
            parts.add(print(Hosts.text(textBefore.toString())));
            textBefore.setLength(0);
        }
        parts.add(shown);
    }

    private static Expr asShifts(Expr.Extract extract) {
        IrType.Scalar type = (IrType.Scalar) extract.type();
        int above = type.primitive().bits() - extract.low() - extract.width();
        if (extract.signed()) {
            return shifted(Op.SHR, Exprs.shl(extract.word(), above), above + extract.low());
        }
        Expr moved = shifted(Op.UNSIGNED_SHR, extract.word(), extract.low());
        return above == 0 ? moved : Exprs.and(moved, new Expr.Const(type, (1L << extract.width()) - 1));
    }

    private static Expr shifted(Op op, Expr value, int count) {
        return count == 0 ? value : Exprs.apply(op, value, Exprs.int32(count));
    }
}
