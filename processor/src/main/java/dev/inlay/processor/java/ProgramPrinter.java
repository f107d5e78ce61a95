package dev.inlay.processor.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import javax.lang.model.element.Modifier;

/**
 * Prints a program as the members of one top-level class. The caller places each entry, in that class or one nested in
 * it; all other functions, and the constants, become private static members of the top class.
 */
public final class ProgramPrinter {
    private final Program program;
    private final Map<String, Function> functions = new HashMap<>();
    private final Members members;

    /**
     * A printer for a program that defines all that it calls.
     *
     * @param taken the names of the methods and fields that the caller puts in {@code owner} and the classes nested in
     *     it, or that they inherit from a type other than {@code Object}
     */
    public ProgramPrinter(Program program, ClassName owner, Set<String> taken) {
        this(program, owner, taken, Map.of());
    }

    /**
     * A printer for a program with imports.
     *
     * @param imports for each function that the program calls and does not define, the name of the static method of
     *     {@code owner} that the caller supplies for it
     */
    public ProgramPrinter(Program program, ClassName owner, Set<String> taken, Map<String, String> imports) {
        this.program = program;
        program.functions().forEach(function -> functions.put(function.name(), function));
        members = new Members(program, owner, taken, imports);
    }

    /** A method with the parameters, result and body of an entry. Modifiers and Javadoc are left to the caller. */
    public MethodSpec.Builder entry(Signature entry, String name) {
        Function function = Objects.requireNonNull(functions.get(entry.name()), entry.name());
        return method(members.isHelper(function) ? forwarding(function) : function, name);
    }

    /** Adds the constants and the helpers to the top class. */
    public void addHelpers(TypeSpec.Builder owner) {
        addHelpers(owner, (_, _) -> {});
    }

    /** As {@link #addHelpers(TypeSpec.Builder)}, with {@code finish} having the last word on each helper. */
    void addHelpers(TypeSpec.Builder owner, BiConsumer<Function, MethodSpec.Builder> finish) {
        for (Program.Shared constant : program.constants()) {
            ExprPrinter expressions = new ExprPrinter(members, members.variables());
            owner.addField(FieldSpec.builder(Hosts.javaType(constant.value().type()), members.constant(constant.name()))
                    .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                    .initializer(expressions.print(constant.value()).code())
                    .build());
        }
        for (Function function : program.functions()) {
            if (members.isHelper(function)) {
                MethodSpec.Builder helper = method(function, members.method(function.signature()))
                        .addModifiers(Modifier.PRIVATE, Modifier.STATIC);
                finish.accept(function, helper);
                owner.addMethod(helper.build());
            }
        }
        members.makers().forEach((shape, name) -> owner.addMethod(maker(shape, name)));
    }

    private MethodSpec maker(Fault shape, String name) {
        ExprPrinter expressions = new ExprPrinter(members, members.variables());
        MethodSpec.Builder method = MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .returns(shape.exception());
        Fault fault = SharedFaults.showing(shape, value -> {
            Var parameter = new Var(value.type().equals(Hosts.STRING) ? "subject" : "value", value.type());
            method.addParameter(Hosts.javaType(value.type()), expressions.declare(parameter));
            return parameter;
        });
        return method.addStatement("return $L", expressions.newException(fault).code())
                .build();
    }

    private MethodSpec.Builder method(Function function, String name) {
        Identifiers variables = members.variables();
        ExprPrinter expressions = new ExprPrinter(members, variables);
        MethodSpec.Builder method = MethodSpec.methodBuilder(name).returns(Hosts.javaType(function.result()));
        for (Var parameter : function.parameters()) {
            method.addParameter(Hosts.javaType(parameter.type()), expressions.declare(parameter));
        }
        return method.addCode(StmtPrinter.print(function.body(), expressions, variables));
    }

    /** An entry that other functions call is a helper too, and the method that users see only calls that. */
    private static Function forwarding(Function function) {
        Var result = function.result().equals(IrType.VOID) ? null : new Var("result", function.result());
        Stmt call = new Stmt.Call(result, function.signature(), List.<Expr>copyOf(function.parameters()));
        return function.withBody(List.of(call, new Stmt.Return(result)));
    }
}
