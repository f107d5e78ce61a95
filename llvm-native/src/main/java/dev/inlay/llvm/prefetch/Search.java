package dev.inlay.llvm.prefetch;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Variables;
import dev.inlay.processor.ir.Walk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * A loop, or a function that calls itself, as a step that is taken again and again.
 *
 * @param start the loop, or a call of the function
 * @param inputs all that the step uses and does not declare
 */
record Search(Stmt start, List<Var> inputs, List<Stmt> step) {
    static Optional<Search> startedBy(Stmt start, Map<String, Function> functions) {
        Search search = switch (start) {
            case Stmt.Loop loop -> new Search(start, List.copyOf(Variables.free(loop.body())), loop.body());
            case Stmt.Call call
            when functions.containsKey(call.callee().name()) -> {
                Function callee =
                        Objects.requireNonNull(functions.get(call.callee().name()));
                yield new Search(start, callee.parameters(), callee.body());
            }
            default -> null;
        };
        return Optional.ofNullable(search).filter(found -> !found.pointers().isEmpty());
    }

    /** The values of the inputs at the start, or at a statement that {@link #repeats}. */
    List<? extends Expr> valuesAt(Stmt statement) {
        return statement instanceof Stmt.Call call ? call.arguments() : inputs;
    }

    /** Whether a statement of the step begins the next step. */
    boolean repeats(Stmt statement) {
        return start instanceof Stmt.Loop loop
                ? statement.equals(new Stmt.Continue(loop.label()))
                : statement instanceof Stmt.Call call && call.callee().equals(((Stmt.Call) start).callee());
    }

    /** The inputs whose next value is loaded from where their last one leads. */
    List<Var> pointers() {
        Map<Var, List<Expr>> values = new HashMap<>();
        Walk.statements(step, statement -> {
            if (statement instanceof Stmt.Let(var variable, var value)) {
                values.computeIfAbsent(variable, _ -> new ArrayList<>()).add(value);
            } else if (statement instanceof Stmt.Assign(var variable, var value)) {
                values.computeIfAbsent(variable, _ -> new ArrayList<>()).add(value);
            } else if (statement instanceof Stmt.Call call && repeats(call)) {
                for (int i = 0; i < inputs.size(); i++) {
                    values.computeIfAbsent(inputs.get(i), _ -> new ArrayList<>())
                            .add(call.arguments().get(i));
                }
            }
        });
        return inputs.stream()
                .filter(input -> behind(input, values).stream()
                        .anyMatch(node -> node instanceof Expr.Load load
                                && behind(load.offset(), values).contains(input)))
                .toList();
    }

    /** The variables and loads that go into a value, at any remove. */
    private static Set<Expr> behind(Expr value, Map<Var, List<Expr>> values) {
        Set<Expr> found = new HashSet<>();
        List<Expr> pending = new ArrayList<>(List.of(value));
        while (!pending.isEmpty()) {
            Walk.expressions(pending.removeLast(), node -> {
                if ((node instanceof Var || node instanceof Expr.Load) && found.add(node)) {
                    pending.addAll(values.getOrDefault(node, List.of()));
                }
            });
        }
        return found;
    }
}
