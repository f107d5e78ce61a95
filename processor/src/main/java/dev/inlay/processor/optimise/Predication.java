package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs the statements of a loop's body on every {@link Path} at once, which leaves a {@link Dataflow} in place of their
 * branches. A call is followed into its callee, and a store is put off.
 *
 * <p>A path that leaves the loop, by a fault or a jump, only adds to {@link #exit}. A block in which that is ever true
 * is run again the slow way, so no other value matters on such a path, and the paths beside it need not exclude it.
 */
final class Predication {
    private static final int MOST_NODES = 4000;
    private static final int MOST_KEYS = 512;
    private static final int MOST_TESTS_OF_A_PATH = 600;

    /** A statement cannot be done without a branch, or out of its turn. */
    static final class Refused extends Exception {
        private static final long serialVersionUID = 1;

        Refused() {
            super(null, null, false, false);
        }
    }

    /** A store that is put off: two variables of each path tell whether it happens, and of what. */
    record Deferred(Access place, Var happens, Var value) {}

    private final Dataflow graph;
    private final BlockGuard guard;
    private final Map<String, Function> functions;
    private final Set<String> entered = new HashSet<>();
    private final Map<Stmt, List<Path>> pending = new HashMap<>();
    private final Set<Var> optional = new HashSet<>();
    private final List<Deferred> stores = new ArrayList<>();
    private final List<Formula> exits = new ArrayList<>();
    private int jumps;
    private boolean searches;

    Predication(Dataflow graph, BlockGuard guard, Map<String, Function> functions) {
        this.graph = graph;
        this.guard = guard;
        this.functions = functions;
    }

    /** Whether a round leaves the loop. */
    Formula exit() {
        return Formula.or(exits);
    }

    /** Whether a round can leave the loop other than by a fault. */
    boolean searches() {
        return searches;
    }

    List<Deferred> stores() {
        return stores;
    }

    /** Makes {@code jump} stay within the round: its paths wait for {@link #land}. */
    void expect(Stmt jump) {
        pending.put(jump, new ArrayList<>());
    }

    /** The join of the paths that have taken a jump and the one that has run on, if there is any. */
    @Nullable
    Path land(Stmt jump, @Nullable Path runOn, Formula entry, int jumpsBefore) {
        List<Path> paths = Objects.requireNonNull(pending.remove(jump));
        jumps -= paths.size();
        if (runOn != null) {
            paths.add(runOn);
        }
        return join(paths, entry, jumpsBefore);
    }

    /** Where no jump has led elsewhere, the paths together are the one from which they forked. */
    private @Nullable Path join(List<Path> paths, Formula entry, int jumpsBefore) {
        if (paths.isEmpty()) {
            return null;
        }
        for (Deferred store : stores) {
            paths.forEach(path -> path.values().putIfAbsent(store.happens, Exprs.FALSE));
        }
        Formula condition = jumps == jumpsBefore
                ? entry
                : Formula.or(paths.stream().map(Path::condition).toList());
        return Path.join(condition, paths, optional, graph);
    }

    private @Nullable Path run(List<Stmt> body, Path start) throws Refused {
        Path path = start.condition().equals(Formula.FALSE) ? null : start;
        for (int i = 0; i < body.size() && path != null; i++) {
            path = run(body.get(i), path);
        }
        return path;
    }

    /** The path after a statement, or null if none runs on. */
    @Nullable
    Path run(Stmt statement, Path path) throws Refused {
        refuseIf(graph.size() > MOST_NODES || path.condition().size() > MOST_TESTS_OF_A_PATH);
        switch (statement) {
            case Stmt.Let(var variable, var value) -> path.values().put(variable, node(value, path));
            case Stmt.Assign(var variable, var value) -> path.values().put(variable, node(value, path));
            case Stmt.Store _, Stmt.SetElement _ -> defer(statement, path);
            case Stmt.If branch -> {
                return branch(branch, path);
            }
            case Stmt.Switch choice -> {
                return choice(choice, path);
            }
            case Stmt.Block(var label, var body) -> {
                int before = jumps;
                expect(new Stmt.Break(label));
                return land(new Stmt.Break(label), run(body, path), path.condition(), before);
            }
            case Stmt.Call call -> {
                return call(call, path);
            }
            case Stmt.Break _, Stmt.Continue _, Stmt.Return _, Stmt.Fail _ -> {
                jump(statement, path);
                return null;
            }
            case Stmt.SetWord _, Stmt.Allocate _, Stmt.Undoable _, Stmt.Evaluate _, Stmt.Loop _, Stmt.For _ ->
                throw new Refused();
        }
        return path;
    }

    private void jump(Stmt jump, Path path) throws Refused {
        List<Path> waiting = pending.get(jump);
        if (waiting != null) {
            waiting.add(path);
            jumps++;
        } else {
            refuseIf(graph.needsEarlierRounds(graph.node(path.condition())));
            exits.add(path.condition());
            searches |= !(jump instanceof Stmt.Fail);
        }
    }

    private @Nullable Path branch(Stmt.If branch, Path path) throws Refused {
        Expr condition = node(branch.condition(), path);
        if (branch.then().size() == 1
                && branch.then().getFirst() instanceof Stmt.Fail
                && isOfIndex(condition)
                && guard.assume(condition, false)) {
            return run(branch.otherwise(), path);
        }
        Formula holds = graph.formula(condition);
        return fork(path, List.of(holds, Formula.not(holds)), Flow.bodies(branch));
    }

    private boolean isOfIndex(Expr node) {
        return graph.dependence(node).compareTo(Dataflow.Dependence.INDEX) <= 0;
    }

    private @Nullable Path choice(Stmt.Switch choice, Path path) throws Refused {
        refuseIf(choice.cases().stream().mapToInt(arm -> arm.keys().size()).sum() > MOST_KEYS);
        Expr key = node(choice.key(), path);
        List<Formula> conditions = new ArrayList<>();
        for (Stmt.Case arm : choice.cases()) {
            conditions.add(Formula.or(arm.keys().stream()
                    .map(each -> graph.formula(Exprs.eq(key, Exprs.int32(each))))
                    .toList()));
        }
        conditions.add(Formula.not(Formula.or(conditions)));
        return fork(path, conditions, Flow.bodies(choice));
    }

    private @Nullable Path fork(Path path, List<Formula> conditions, List<List<Stmt>> bodies) throws Refused {
        int before = jumps;
        List<Path> ends = new ArrayList<>();
        for (int i = 0; i < bodies.size(); i++) {
            Path end = run(bodies.get(i), path.where(conditions.get(i)));
            if (end != null) {
                ends.add(end);
            }
        }
        return join(ends, path.condition(), before);
    }

    private @Nullable Path call(Stmt.Call call, Path path) throws Refused {
        Function callee = functions.get(call.callee().name());
        if (callee == null || Cost.size(callee.body()) > MOST_NODES || !entered.add(callee.name())) {
            throw new Refused();
        }
        Path end = run(Code.write(code -> Inliner.inline(call, callee, code)), path);
        entered.remove(callee.name());
        return end;
    }

    /** The stores are made in the order in which they were first met, so no path may make them in another. */
    private void defer(Stmt statement, Path path) throws Refused {
        List<Expr> operands = new ArrayList<>();
        for (Expr operand : Walk.operands(statement)) {
            operands.add(node(operand, path));
        }
        Access given = Objects.requireNonNull(Access.writtenBy(statement));
        Access place = new Access(operands.get(0), operands.get(1), given.size(), given.bigEndian());
        refuseIf(!graph.isFixed(place.holder()));
        int order = stores.stream().map(Deferred::place).toList().indexOf(place);
        if (order < 0) {
            order = stores.size();
            stores.add(new Deferred(
                    place,
                    new Var("happens", IrType.BOOLEAN),
                    new Var("value", operands.getLast().type())));
            optional.add(stores.getLast().value);
        }
        refuseIf(mayHaveStored(path, order + 1));
        path.values().put(stores.get(order).happens, Exprs.TRUE);
        Expr value = operands.getLast();
        boolean isShort = place.isInHeap() && place.size() < Long.BYTES;
        path.values().put(stores.get(order).value, isShort ? graph.node(Exprs.convert(IrType.INT, value)) : value);
    }

    private boolean mayHaveStored(Path path, int from) {
        return stores.subList(from, stores.size()).stream()
                .anyMatch(store -> path.values().containsKey(store.value));
    }

    private Expr node(Expr value, Path path) throws Refused {
        if (value instanceof Var variable) {
            return path.values().getOrDefault(variable, variable);
        }
        List<Expr> operands = new ArrayList<>();
        for (Expr operand : Walk.operands(value)) {
            operands.add(node(operand, path));
        }
        Expr operation = Rewrite.operands(value, _ -> operands.removeFirst());
        Access place = Access.readBy(operation);
        if (place != null) {
            refuseIf(mayHaveStored(path, 0) || !guard.assumeValid(place));
        } else {
            refuseIf(!(operation instanceof Expr.Limit
                    || operation instanceof Expr.Base
                    || operation instanceof Expr.Length
                    || Selects.isAlwaysValid(operation)));
        }
        refuseIf(!(operation.type() instanceof IrType.Scalar));
        return graph.node(operation);
    }

    private static void refuseIf(boolean cannot) throws Refused {
        if (cannot) {
            throw new Refused();
        }
    }
}
