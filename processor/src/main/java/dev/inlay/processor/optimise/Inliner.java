package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.CallGraph;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Puts the bodies of small, straight functions in place of their calls, callees first, so that checks and bit moves on the two
 * sides of a call can meet. All others stay whole, for the reader's sake: both back ends inline by themselves.
 */
final class Inliner {
    private static final int LARGEST_INLINED = 32;

    private final Map<String, Function> small = new HashMap<>();

    private Inliner() {}

    /** Inlines, and passes each body through {@code tidy} before its size is judged. */
    static Program run(Program program, UnaryOperator<List<Stmt>> tidy) {
        Inliner inliner = new Inliner();
        CallGraph graph = new CallGraph(program);
        Map<String, Function> functions = new HashMap<>();
        program.functions().forEach(function -> functions.put(function.name(), function));
        for (String name : graph.reachedFrom(
                program.functions().stream().map(Function::name).toList())) {
            Function function = functions.get(name);
            if (function != null) {
                Function done = function.withBody(tidy.apply(inliner.expand(function.body())));
                functions.put(name, done);
                if (Cost.size(done.body()) <= LARGEST_INLINED && isStraight(done)) {
                    inliner.small.put(name, done);
                }
            }
        }
        return Rewrite.functions(program, function -> functions.getOrDefault(function.name(), function));
    }

    /** Whether it runs from top to bottom, unless a check fails. Any other would need a variable for its result, and jumps. */
    private static boolean isStraight(Function function) {
        return function.body().stream()
                .allMatch(statement -> statement instanceof Stmt.Call call
                        ? !call.callee().name().equals(function.name())
                        : Flow.isStraight(statement));
    }

    private List<Stmt> expand(List<Stmt> body) {
        if (!Walk.any(body, Stmt.Call.class::isInstance)) {
            return body;
        }
        return Code.write(code -> body.forEach(statement -> {
            if (statement instanceof Stmt.Call call
                    && small.containsKey(call.callee().name())) {
                inline(call, small.get(call.callee().name()), code);
            } else {
                code.add(Rewrite.bodies(statement, this::expand));
            }
        }));
    }

    /** Writes a function's body in place of a call to it. */
    static void inline(Stmt.Call call, Function callee, Code code) {
        Copier copier = new Copier();
        for (int i = 0; i < call.arguments().size(); i++) {
            Var parameter = callee.parameters().get(i);
            Var argument = new Var(parameter.hint(), parameter.type());
            code.add(new Stmt.Let(argument, call.arguments().get(i)));
            copier.replacing(parameter, argument);
        }
        Var given = call.result();
        Var result = callee.result().equals(IrType.VOID)
                ? null
                : code.variable(given == null ? "result" : given.hint(), Exprs.zero(callee.result()));
        Label end = new Label(callee.name());
        code.add(new Stmt.Block(end, returnsAsBreaks(copier.copy(callee.body()), result, end)));
        if (given != null && result != null) {
            code.add(new Stmt.Let(given, result));
        }
    }

    private static List<Stmt> returnsAsBreaks(List<Stmt> body, @Nullable Var result, Label end) {
        return Code.write(code -> body.forEach(statement -> {
            if (statement instanceof Stmt.Return(var value)) {
                if (result != null && value != null) {
                    code.assign(result, value);
                }
                code.leave(end);
            } else {
                code.add(Rewrite.bodies(statement, inner -> returnsAsBreaks(inner, result, end)));
            }
        }));
    }
}
