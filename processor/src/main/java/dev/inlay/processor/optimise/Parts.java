package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.CallGraph;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Variables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The functions that a pass cuts out of those of a program. Each takes the variables that it uses as its parameters. */
final class Parts {
    private final UnaryOperator<List<Stmt>> tidy;
    private final Set<String> names = new HashSet<>();
    private final Map<String, Integer> counts = new HashMap<>();
    private final List<Function> functions = new ArrayList<>();

    /** Each new body is passed through {@code tidy} first. */
    Parts(Program program, UnaryOperator<List<Stmt>> tidy) {
        this.tidy = tidy;
        program.functions().forEach(function -> names.add(function.name()));
        CallGraph graph = new CallGraph(program);
        program.functions().forEach(function -> names.addAll(graph.callees(function.name())));
    }

    /** Whether {@link #move} can take a list: it has no jump out, and assigns at most one variable from outside. */
    static boolean canMove(List<Stmt> body) {
        return Flow.completes(body)
                && Variables.exits(body).isEmpty()
                && Variables.outputs(body).size() <= 1;
    }

    /** Writes a call in place of a list whose declarations nothing else uses. */
    void move(String hint, List<Stmt> body, Code code) {
        Var output = Variables.outputs(body).stream().findFirst().orElse(null);
        if (output == null) {
            code.add(call(hint, body, null));
            return;
        }
        Var result = new Var(output.hint(), output.type());
        code.add(call(
                hint,
                Stream.concat(body.stream(), Stream.of(new Stmt.Return(output))).toList(),
                result));
        code.assign(output, result);
    }

    /** The call to a new function with this body. What the body assigns, it assigns in a copy of its own. */
    Stmt.Call call(String hint, List<Stmt> original, @Nullable Var result) {
        List<Stmt> body = tidy.apply(original);
        List<Var> inputs = List.copyOf(Variables.free(body));
        List<Var> parameters = new ArrayList<>();
        List<Stmt> whole = new ArrayList<>();
        for (Var input : inputs) {
            Var parameter = input.mutable() ? new Var(input.hint() + "Before", input.type()) : input;
            parameters.add(parameter);
            if (input.mutable()) {
                whole.add(new Stmt.Let(input, parameter));
            }
        }
        whole.addAll(body);
        Function function = new Function(name(hint), parameters, result == null ? IrType.VOID : result.type(), whole);
        functions.add(function);
        return new Stmt.Call(result, function.signature(), List.<Expr>copyOf(inputs));
    }

    /** A program with the new functions too. */
    Program addTo(Program program) {
        List<Function> all = new ArrayList<>(program.functions());
        all.addAll(functions);
        return new Program(all, program.entries(), program.constants());
    }

    private String name(String hint) {
        String name;
        do {
            name = hint + counts.merge(hint, 1, Integer::sum);
        } while (!names.add(name));
        return name;
    }
}
