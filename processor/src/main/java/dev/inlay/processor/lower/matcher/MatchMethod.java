package dev.inlay.processor.lower.matcher;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.match.Decision;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.matcher.Matcher;
import dev.inlay.processor.model.Layout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@code match}. Each arm is called in one place, so the JIT inlines it once. An arm with one leaf is called there;
 * the leaves of any other put its arguments in shared variables and leave the graph:
 *
 * <pre>{@code
 * chosen: { if (..) { x = left.value; break chosen; } if (..) { x = right.value; break chosen; } return arms.keep(); }
 * return arms.rotate(x);
 * }</pre>
 *
 * An arm's arguments are read before its guard runs, so both see the values that matched, whatever the guard writes.
 */
final class MatchMethod {
    /** Arms that are called after the graph share a variable for each name and type. */
    private record Slot(String name, IrType type) {}

    private final Lowering lowering;
    private final Matcher matcher;
    private final List<Case> cases;
    private final List<Subject> subjects;
    private final Decision graph;
    private final Var arms;
    private final SortedSet<Integer> deferred = new TreeSet<>();
    private final Map<Slot, Var> slots = new HashMap<>();
    private final Var chosenArm = new Var("arm", IrType.INT, true);
    private final Label chosen = new Label("chosen");

    MatchMethod(Lowering lowering, CheckedMatcher checked, List<Subject> subjects, Decision graph) {
        this.lowering = lowering;
        this.matcher = checked.matcher();
        this.cases = checked.cases();
        this.subjects = subjects;
        this.graph = graph;
        this.arms = new Var("arms", Hosts.typeOf(matcher.javaType()));
        Set<Integer> seen = new HashSet<>();
        for (Decision node : graph.graph()) {
            if (node.step() instanceof Decision.Arm leaf && !seen.add(leaf.index())) {
                deferred.add(leaf.index());
            }
        }
    }

    /**
     * Adds the function to the program. It only takes the handles apart, and is so small that the JIT always inlines it:
     * the caller's handles then need not exist, however large the graph.
     */
    Signature declare() {
        IrType result = Hosts.typeOf(matcher.result());
        List<Var> words = new ArrayList<>();
        List<Var> parameters = new ArrayList<>();
        for (Subject subject : subjects) {
            words.addAll(subject.hasHeap() ? List.of(subject.held(), subject.heap()) : List.of(subject.held()));
            parameters.add(
                    new Var(subject.held().hint(), Hosts.typeOf(subject.face().javaType())));
        }
        words.add(arms);
        parameters.add(new Var(arms.hint(), arms.type()));
        Signature decide = lowering.program().helper(this, "decide", words, result, this::write);
        return lowering.program().entry("match", parameters, result, code -> {
            List<Expr> arguments = new ArrayList<>();
            for (int i = 0; i < subjects.size(); i++) {
                arguments.addAll(take(code, subjects.get(i), parameters.get(i)));
            }
            arguments.add(code.let("checked", Value.Plain.nonNull(parameters.getLast(), arms.hint())));
            Var given = result.equals(IrType.VOID) ? null : new Var("result", result);
            code.add(new Stmt.Call(given, decide, arguments));
            code.add(new Stmt.Return(given));
        });
    }

    /** The values for the variables of a subject, from what the user has passed. */
    private List<Expr> take(Code code, Subject subject, Var parameter) {
        Layout layout = subject.face().handles();
        Expr given = Value.Plain.nonNull(parameter, parameter.hint());
        if (layout == null) {
            return List.of(code.let(
                    "scalar",
                    lowering.scalars().read(code, new Value.Plain(subject.face().type(), given))));
        }
        Expr word = code.let(parameter.hint() + "Word", lowering.handles().carried(layout, given));
        return subject.hasHeap()
                ? List.of(
                        word, code.let(subject.heap().hint(), lowering.handles().heap(layout, parameter)))
                : List.of(word);
    }

    private void write(Code code) {
        code.add(new Stmt.Let(chosenArm, Exprs.int32(0)));
        for (int index : deferred) {
            for (Call.Argument argument : cases.get(index).body().arguments()) {
                slots.computeIfAbsent(
                        new Slot(argument.variable(), argument.type()),
                        slot -> code.variable(slot.name(), Exprs.zero(slot.type())));
            }
        }
        code.block(
                chosen, () -> lowering.matching().emit(code, graph, (index, bindings) -> leaf(code, index, bindings)));
        if (deferred.isEmpty()) {
            return;
        }
        List<Stmt.Case> others = deferred.headSet(deferred.getLast()).stream()
                .map(index -> new Stmt.Case(List.of(index), code.nested(() -> finish(code, index, slotsOf(index)))))
                .toList();
        if (!others.isEmpty()) {
            code.add(new Stmt.Switch(chosenArm, others, List.of()));
        }
        finish(code, deferred.getLast(), slotsOf(deferred.getLast()));
    }

    private void leaf(Code code, int index, Map<String, Value> bindings) {
        Case arm = cases.get(index);
        Map<Call.Argument, Expr> known = new HashMap<>();
        Function<Call, List<Expr>> arguments = call -> call.arguments().stream()
                .map(argument -> known.computeIfAbsent(argument, _ -> read(code, arm, argument, bindings)))
                .toList();
        List<Expr> values = arguments.apply(arm.body());
        Call guard = arm.guard();
        if (guard == null) {
            choose(code, index, values);
        } else {
            Expr agrees = guard.invoke(matcher.declaration(), arms, arguments.apply(guard));
            code.when(code.let("agrees", agrees), () -> choose(code, index, values));
        }
    }

    private Expr read(Code code, Case arm, Call.Argument argument, Map<String, Value> bindings) {
        Value value = bindings.get(argument.variable());
        if (value != null) {
            Expr shown = lowering.faces().out(code, argument.face(), value, heapOf(value));
            return code.let(argument.variable(), widen(argument.type(), shown));
        }
        Decision search = lowering.matching()
                .compile(
                        subjects.stream().map(Subject::value).toList(),
                        List.of(arm.binding(Set.of(argument.variable()), false)));
        return lowering.matching()
                .evaluate(code, search, argument.type(), (_, found) -> read(code, arm, argument, found));
    }

    private void choose(Code code, int index, List<Expr> values) {
        if (!deferred.contains(index)) {
            finish(code, index, values);
            return;
        }
        List<Var> targets = slotsOf(index);
        for (int i = 0; i < values.size(); i++) {
            code.assign(targets.get(i), values.get(i));
        }
        code.assign(chosenArm, Exprs.int32(index));
        code.leave(chosen);
    }

    private void finish(Code code, int index, List<? extends Expr> values) {
        Expr call = cases.get(index).body().invoke(matcher.declaration(), arms, values);
        if (call.type().equals(IrType.VOID)) {
            code.evaluate(call);
            code.add(new Stmt.Return(null));
        } else {
            code.returning(widen(Hosts.typeOf(matcher.result()), call));
        }
    }

    private List<Var> slotsOf(int index) {
        return cases.get(index).body().arguments().stream()
                .map(argument -> Objects.requireNonNull(slots.get(new Slot(argument.variable(), argument.type()))))
                .toList();
    }

    private static Expr widen(IrType type, Expr value) {
        return type instanceof IrType.Scalar scalar && value.type() instanceof IrType.Scalar
                ? Exprs.convert(scalar, value)
                : Hosts.cast(type, value);
    }

    /** The heap in which a value was found. Scrutinees may lie in different ones, and a flat one lies in none. */
    private static @Nullable Expr heapOf(Value value) {
        return switch (value) {
            case Value.Stored stored -> stored.memory();
            case Value.Built built ->
                built.seated() == null ? null : built.seated().word().memory();
            case Value.Choice choice -> heapOf(choice.alternatives().getFirst());
            case Value.Scalar _, Value.Plain _ -> null;
        };
    }
}
