package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.kernel.Selection;
import dev.inlay.processor.kernel.Term;
import dev.inlay.processor.kernel.Variable;
import dev.inlay.processor.lower.Arms;
import dev.inlay.processor.match.Clause;
import dev.inlay.processor.match.Decision;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Pattern;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes one switch or {@code instanceof} through the match compiler, with each body once. A body that one leaf of the
 * graph leads to stands at that leaf, where its variables need not be read until they are used. One that several lead to,
 * or that the case before it falls into, stands after a block which they leave, and gets its variables through cells:
 *
 * <pre>{@code
 * end: { second: { match { leaf: body 0; break second;  leaf: break second; } break end; } body 1; }
 * }</pre>
 */
final class Selecting {
    private record Shared(Label label, Map<Variable, Locals.Cell> cells) {}

    private final Frame frame;
    private final Code code;
    private final List<Selection.Case> cases;
    private final IntConsumer bodies;
    private final List<Integer> order;
    private final Patterns patterns = new Patterns();
    private final NavigableMap<Integer, Shared> shared = new TreeMap<>();
    private final Label end = new Label("selected");

    /** Prepares for some cases; {@code bodies} writes the body of the case with an index. */
    Selecting(Frame frame, List<Selection.Case> cases, IntConsumer bodies) {
        this.frame = frame;
        this.code = frame.code();
        this.cases = cases;
        this.bodies = bodies;
        this.order = IntStream.range(0, cases.size())
                .boxed()
                .sorted(Comparator.comparing(index -> cases.get(index).labels().isEmpty()))
                .toList();
    }

    /** Writes the match. Unless it is {@code exhaustive}, control goes on when no case fits. */
    void write(Value value, boolean exhaustive) {
        List<Clause> clauses =
                order.stream().map(index -> clause(cases.get(index), value)).toList();
        Decision graph = frame.lowering().matching().compile(List.of(value), clauses);
        int[] leaves = new int[cases.size()];
        for (Decision node : graph.graph()) {
            if (node.step() instanceof Decision.Arm arm) {
                leaves[order.get(arm.index())]++;
            }
        }
        for (int index = 0; index < cases.size(); index++) {
            if (leaves[index] > 1 || (index > 0 && cases.get(index - 1).fallsThrough())) {
                shared.put(index, share(cases.get(index)));
            }
        }
        code.block(
                end,
                () -> upTo(cases.size(), () -> {
                    frame.lowering().matching().emit(code, graph, leaves(exhaustive));
                    code.leave(end);
                }));
    }

    private Clause clause(Selection.Case choice, Value value) {
        List<List<Pattern>> alternatives = choice.labels().stream()
                .map(label -> List.of(patterns.of(label, value.type())))
                .toList();
        return alternatives.isEmpty()
                ? Clause.of(Pattern.ANY)
                : new Clause(alternatives, !choice.guard().equals(Term.TRUE));
    }

    private Shared share(Selection.Case choice) {
        Map<Variable, Locals.Cell> cells = new LinkedHashMap<>();
        Stream.concat(choice.labels().stream().flatMap(Patterns::boundBy), Conditions.boundBy(choice.guard(), true))
                .filter(variable -> !variable.mutable())
                .forEachOrdered(variable -> cells.put(variable, frame.locals().cell(variable, variable)));
        return new Shared(new Label("arm"), cells);
    }

    /** Writes the match, and after it the shared bodies of the cases below {@code limit}. */
    private void upTo(int limit, Runnable match) {
        Map.Entry<Integer, Shared> last = shared.lowerEntry(limit);
        if (last == null) {
            match.run();
            return;
        }
        code.block(last.getValue().label(), () -> upTo(last.getKey(), match));
        frame.ifReached(() -> {
            last.getValue().cells().forEach((variable, cell) -> frame.locals().set(variable, cell.get()));
            body(last.getKey());
        });
    }

    private Arms leaves(boolean exhaustive) {
        return new Arms() {
            @Override
            public void enter(int arm, Map<String, Value> bindings) {
                int index = order.get(arm);
                patterns.bind(bindings, frame.locals()::set);
                frame.conditions().when(cases.get(index).guard(), true, () -> frame.ifReached(() -> take(index)));
            }

            @Override
            public void miss(Code sameCode) {
                if (exhaustive) {
                    Arms.super.miss(sameCode);
                }
            }
        };
    }

    private void take(int index) {
        Shared target = shared.get(index);
        if (target == null) {
            body(index);
        } else {
            target.cells().forEach((variable, cell) -> cell.set(frame.locals().get(variable)));
            code.leave(target.label());
        }
    }

    private void body(int index) {
        bodies.accept(index);
        boolean goesOn = cases.get(index).fallsThrough() && index + 1 < cases.size();
        code.leave(goesOn ? Objects.requireNonNull(shared.get(index + 1)).label() : end);
    }
}
