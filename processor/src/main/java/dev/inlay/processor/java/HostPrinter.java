package dev.inlay.processor.java;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import java.util.ArrayList;
import java.util.List;

/** Prints the operations on Java objects. */
final class HostPrinter {
    private final ExprPrinter expressions;
    private final Members members;
    private final Identifiers variables;

    HostPrinter(ExprPrinter expressions, Members members, Identifiers variables) {
        this.expressions = expressions;
        this.members = members;
        this.variables = variables;
    }

    Phrase print(Expr.Host host) {
        List<Expr> operands = host.operands();
        TypeName type = Hosts.javaType(host.type());
        return switch (host.op()) {
            case HostOp.Static(var owner, var method) ->
                Phrase.primary("$T.$L($L)", owner, method, expressions.list(operands));
            case HostOp.Virtual(var method) ->
                operand(host, 0).followedBy(".$L($L)", method, expressions.list(operands.subList(1, operands.size())));
            case HostOp.New _ -> Phrase.primary("new $T($L)", type, expressions.list(operands));
            case HostOp.NewArray _ -> newArray(type, operand(host, 0).code());
            case HostOp.Index _ -> index(host);
            case HostOp.Field(var name) -> operand(host, 0).followedBy(".$L", name);
            case HostOp.StaticField(var owner, var name) -> Phrase.primary("$T.$L", owner, name);
            case HostOp.SharedConstant(var name) -> Phrase.primary("$L", members.constant(name));
            case HostOp.InstanceOf(var tested) ->
                Phrase.binary(operand(host, 0), "instanceof", Phrase.primary("$T", erasure(tested)));
            case HostOp.Cast _ -> cast(type, Hosts.javaType(operands.getFirst().type()), operand(host, 0));
            case HostOp.Same _ -> Phrase.binary(operand(host, 0), "==", operand(host, 1));
            case HostOp.Text(var text) ->
                new Phrase(JavaText.string(text), text.contains("\n") ? Phrase.Binding.SUM : Phrase.Binding.PRIMARY);
            case HostOp.Null _ -> Phrase.primary("null");
            case HostOp.This _ -> Phrase.primary("this");
            case HostOp.Closure(var function) -> closure(function, operands);
        };
    }

    /** A new array. It is no primary, since an index after it would read as a second dimension. */
    static Phrase newArray(TypeName type, CodeBlock length) {
        TypeName erased = erasure(type);
        TypeName element = ((ArrayTypeName) erased).componentType();
        StringBuilder dimensions = new StringBuilder();
        while (element instanceof ArrayTypeName inner) {
            element = inner.componentType();
            dimensions.append("[]");
        }
        Phrase array = new Phrase(CodeBlock.of("new $T[$L]$L", element, length, dimensions), Phrase.Binding.PREFIX);
        return erased.equals(type) ? array : array.prefixed("($T) ", type);
    }

    private Phrase operand(Expr.Host host, int position) {
        return expressions.print(host.operands().get(position));
    }

    private Phrase index(Expr.Host host) {
        Phrase element = operand(host, 0).followedBy("[$L]", operand(host, 1).code());
        return host.operands().size() == 2
                ? element
                : new Phrase(
                        CodeBlock.of("$L = $L", element.code(), operand(host, 2).code()), Phrase.Binding.LOOSE);
    }

    /** Java refuses a cast that it can prove wrong from type arguments, so such a cast goes by way of the erasure. */
    private static Phrase cast(TypeName to, TypeName from, Phrase value) {
        TypeName erased = erasure(to);
        boolean isDirect = erased.equals(to) || from.equals(ClassName.OBJECT);
        return (isDirect ? value : value.prefixed("($T) ", erased)).prefixed("($T) ", to);
    }

    private Phrase closure(Signature function, List<Expr> captured) {
        List<IrType> own = function.parameters()
                .subList(captured.size(), function.parameters().size());
        List<Phrase> parameters = new ArrayList<>();
        variables.scoped(() -> own.forEach(type ->
                parameters.add(Phrase.primary("$L", variables.take(type.equals(IrType.INT) ? "index" : "value")))));
        List<Phrase> arguments =
                new ArrayList<>(captured.stream().map(expressions::print).toList());
        arguments.addAll(parameters);
        return new Phrase(
                CodeBlock.of(
                        own.size() == 1 ? "$L -> $L($L)" : "($L) -> $L($L)",
                        Phrase.list(parameters),
                        members.method(function),
                        Phrase.list(arguments)),
                Phrase.Binding.LOOSE);
    }

    private static TypeName erasure(TypeName type) {
        return switch (type) {
            case ParameterizedTypeName generic -> generic.rawType();
            case ArrayTypeName array -> ArrayTypeName.of(erasure(array.componentType()));
            case TypeVariableName _ -> ClassName.OBJECT;
            default -> type;
        };
    }
}
