package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Effects;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Variables;
import dev.inlay.processor.ir.Walk;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes a counted loop apart into a {@link Scan}, with as many of its leading statements made branch-free as can be. */
final class ScanFinder {
    private final Stmt.For loop;
    private final Dataflow graph;
    private final BlockGuard guard;
    private final Predication predication;
    private final Map<Var, Var> starts = new LinkedHashMap<>();
    private final Map<Var, Expr> initial = new LinkedHashMap<>();
    private int done;

    /** The setting of a search for scans. The two variables will hold the index of a block's first and last round. */
    record Setting(Map<String, Function> functions, Target target, Var first, Var last) {}

    private ScanFinder(Stmt.For loop, Setting setting) {
        this.loop = loop;
        graph = new Dataflow(loop.index());
        guard = new BlockGuard(graph, setting.first, setting.last);
        predication = new Predication(graph, guard, setting.functions);
        Set<Var> assigned = Variables.assigned(loop.body());
        for (Var variable : Variables.free(loop.body())) {
            if (assigned.contains(variable)) {
                starts.put(variable, graph.carried(variable));
            } else if (variable.mutable()) {
                initial.put(variable, graph.exactly(variable));
            }
        }
        initial.putAll(starts);
    }

    static @Nullable Scan find(Stmt.For original, Setting setting) {
        Stmt.For loop =
                (Stmt.For) Rewrite.bodies(original, body -> flattened(body, new Stmt.Continue(original.label())));
        int length = loop.body().size();
        while (length > 0) {
            ScanFinder finder = new ScanFinder(loop, setting);
            try {
                return finder.scan(length, setting.target);
            } catch (Predication.Refused _) {
                length = beforeEffects(loop, finder.done);
            }
        }
        return null;
    }

    /** What a filter assigns for the rounds that it wants is left to those rounds, so that the others have nothing to do. */
    private static int beforeEffects(Stmt.For loop, int length) {
        int shorter = length;
        for (int i = length - 1; i >= 0; i--) {
            Stmt statement = loop.body().get(i);
            if (statement instanceof Stmt.If branch && branch.then().equals(List.of(new Stmt.Continue(loop.label())))) {
                return shorter;
            }
            shorter = statement instanceof Stmt.Assign || Access.writtenBy(statement) != null ? i : shorter;
        }
        return length;
    }

    /** A body that ends in {@code if (wanted) { … }} as one that goes on only if wanted, so that the test can be taken alone. */
    private static List<Stmt> flattened(List<Stmt> body, Stmt next) {
        if (body.isEmpty()
                || !(body.getLast() instanceof Stmt.If(var condition, var then, var otherwise))
                || !otherwise.isEmpty()
                || !Flow.completes(then)) {
            return body;
        }
        List<Stmt> flat = new ArrayList<>(body.subList(0, body.size() - 1));
        flat.add(new Stmt.If(Logic.not(condition), List.of(next), List.of()));
        flat.addAll(flattened(then, next));
        return flat;
    }

    private @Nullable Scan scan(int length, Target target) throws Predication.Refused {
        Stmt next = new Stmt.Continue(loop.label());
        predication.expect(next);
        Path runsOn = new Path(Formula.TRUE, new LinkedHashMap<>(initial));
        for (; done < length && runsOn != null; done++) {
            runsOn = predication.run(loop.body().get(done), runsOn);
        }
        Path end = predication.land(next, runsOn, Formula.TRUE, 0);
        List<Stmt> rest = runsOn == null
                ? List.of()
                : loop.body().subList(length, loop.body().size());
        if (end == null
                || !starts.keySet().stream().allMatch(each -> each.type() instanceof IrType.Scalar)
                || Walk.any(rest, ScanFinder::isOpaque)) {
            return null;
        }
        Map<Var, Expr> updates = new LinkedHashMap<>();
        starts.keySet()
                .forEach(variable -> updates.put(
                        variable, Objects.requireNonNull(end.values().get(variable))));
        updates.entrySet().removeIf(update -> update.getValue().equals(starts.get(update.getKey())));
        Map<Var, Expr> locals = new LinkedHashMap<>();
        Expr goesOn = Exprs.FALSE;
        if (runsOn != null && !rest.isEmpty()) {
            goesOn = graph.node(runsOn.condition());
            locals.putAll(runsOn.values());
            locals.keySet().retainAll(Variables.free(rest));
            locals.keySet().removeAll(initial.keySet());
        }
        Sequel sequel = new Sequel(starts, stores(end), updates, goesOn, locals, rest);
        List<Reduction> reductions = reductions(sequel);
        reductions.forEach(reduction -> updates.remove(reduction.variable()));
        Scan scan = new Scan(graph, guard, graph.node(predication.exit()), predication.searches(), reductions, sequel);
        return separate(scan, new Hazards(guard, target)) ? scan : null;
    }

    /** What may write anything, or is too long to be written twice. */
    private static boolean isOpaque(Stmt statement) {
        return statement instanceof Stmt.Call
                || statement instanceof Stmt.Allocate
                || statement instanceof Stmt.Loop
                || statement instanceof Stmt.For
                || Effects.acts(statement);
    }

    private List<Sequel.Store> stores(Path end) {
        List<Sequel.Store> stores = new ArrayList<>();
        for (Predication.Deferred store : predication.stores()) {
            Expr value = end.values().get(store.value());
            if (value != null) {
                stores.add(new Sequel.Store(
                        Objects.requireNonNull(end.values().get(store.happens())), store.place(), value));
            }
        }
        return stores;
    }

    /** A variable is a reduction only if no round looks at it, and the sequel cannot stop in the middle of a block. */
    private List<Reduction> reductions(Sequel sequel) {
        if (!Variables.exits(sequel.rest()).stream().allMatch(new Stmt.Continue(loop.label())::equals)) {
            return List.of();
        }
        Set<Var> usedByRest = Variables.free(sequel.rest());
        List<Reduction> reductions = new ArrayList<>();
        sequel.updates().forEach((variable, end) -> {
            Var start = Objects.requireNonNull(starts.get(variable));
            List<Expr> others = sequel.roots();
            others.remove(end);
            boolean isLookedAt = usedByRest.contains(variable)
                    || graph.below(others, _ -> false).contains(start);
            Reduction reduction = isLookedAt ? null : Reduction.find(variable, start, end, graph);
            if (reduction != null) {
                reductions.add(reduction.narrowed(IfConversion.BLOCK, graph));
            }
        });
        return reductions;
    }

    /** Guards against each write that may meet a read that is made ahead, and says whether that can be done. */
    private boolean separate(Scan scan, Hazards hazards) {
        List<Access> anywhere = new ArrayList<>();
        Walk.statements(scan.sequel().rest(), statement -> {
            Access write = Access.writtenBy(statement);
            if (write != null) {
                anywhere.add(write);
            }
        });
        Set<Var> outside = Variables.free(loop.body());
        if (!anywhere.stream().allMatch(write -> Exprs.isStable(write.holder()) && outside.contains(write.holder()))) {
            return false;
        }
        for (Expr node : scan.varying(scan.roots())) {
            Access read = Access.readBy(graph.operation(node));
            if (read != null) {
                scan.sequel().stores().forEach(store -> hazards.separate(store.place(), read));
                anywhere.forEach(write -> hazards.separateWhole(write, read));
            }
        }
        return !guard.conditions().contains(Exprs.FALSE);
    }
}
