package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Effects;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Walks a function from its start, and rewrites each statement in the light of all that must have run before it. It
 * folds constants, takes out copies, reuses values and loads, and drops the checks and branches that are decided.
 *
 * <p>So in {@code for (i < a.length) { check i < a.length; x = a[i] & 0xff; check x < 256; }} both checks go.
 */
final class Simplifier {
    private final Code code;
    private final Knowledge knowledge = new Knowledge();
    private final Available available = new Available();
    private final Extents extents = new Extents();
    private final Algebra algebra = new Algebra(knowledge);
    private final Assumptions assumptions = new Assumptions(knowledge, available, extents);
    private final Map<Var, Expr> copies = new HashMap<>();

    private Simplifier(Code code) {
        this.code = code;
    }

    static List<Stmt> run(List<Stmt> body) {
        return Code.write(code -> new Simplifier(code).write(body));
    }

    private void write(List<Stmt> body) {
        for (Stmt statement : body) {
            if (code.isReachable()) {
                write(statement);
            }
        }
    }

    private void write(Stmt original) {
        boolean acts = Effects.acts(original);
        if (acts) {
            available.noteAnything();
        }
        Stmt statement = Rewrite.operands(original, acts ? this::aroundEffects : this::simplify);
        switch (statement) {
            case Stmt.Let let -> let(let, acts);
            case Stmt.Assign assign -> assign(assign);
            case Stmt.If branch -> branch(branch, acts);
            case Stmt.Switch choice -> choice(choice, acts);
            case Stmt.For loop -> counted(loop);
            case Stmt.Loop loop -> {
                noteAllWrites(loop.body());
                code.add(new Stmt.Loop(loop.label(), scope(loop.body(), () -> {})));
            }
            case Stmt.Store store -> {
                available.noteWrites(store);
                code.add(acts ? store : withoutMask(store));
            }
            case Stmt.Allocate allocate -> {
                available.noteWrites(allocate);
                knowledge.allocated(allocate);
                code.add(allocate);
            }
            default -> {
                available.noteWrites(statement);
                join(Rewrite.bodies(statement, body -> scope(body, () -> {})));
            }
        }
    }

    private void let(Stmt.Let let, boolean acts) {
        Var variable = let.variable();
        Expr value = let.value();
        if (variable.mutable()) {
            hold(variable, value);
        } else if (Exprs.isStable(value) && value.type().equals(variable.type())) {
            copies.put(variable, value);
            return;
        } else {
            knowledge.define(variable, value);
            if (!acts
                    && (value.type() instanceof IrType.Scalar || value instanceof Var)
                    && value.type().equals(variable.type())) {
                available.remember(value, variable);
            }
        }
        code.add(let);
    }

    private void assign(Stmt.Assign assign) {
        if (!assign.value().equals(available.find(assign.variable()))) {
            available.noteWrites(assign);
            hold(assign.variable(), assign.value());
            code.add(assign);
        }
    }

    /** A store cuts its value by itself. */
    private static Stmt withoutMask(Stmt.Store store) {
        return store.value() instanceof Expr.Extract(var word, var low, var width, var _)
                        && low == 0
                        && width >= store.bytes() * Byte.SIZE
                ? new Stmt.Store(store.memory(), store.offset(), store.bytes(), store.bigEndian(), word)
                : store;
    }

    private void hold(Var variable, Expr value) {
        if (Exprs.isStable(value) && value.type().equals(variable.type())) {
            available.remember(variable, value);
        }
    }

    private void branch(Stmt.If branch, boolean acts) {
        Expr condition = branch.condition();
        if (condition instanceof Expr.Const) {
            write(condition.equals(Exprs.TRUE) ? branch.then() : branch.otherwise());
            return;
        }
        Consumer<Boolean> assume = truth -> {
            if (!acts) {
                assumptions.assume(condition, truth);
            }
        };
        List<Stmt> then = scope(branch.then(), () -> assume.accept(true));
        List<Stmt> otherwise = scope(branch.otherwise(), () -> assume.accept(false));
        if (Flow.completes(then) != Flow.completes(otherwise)) {
            assume.accept(Flow.completes(then));
        } else if (!acts && loadsAndAssigns(then) && loadsAndAssigns(otherwise)) {
            // With both children of a node loaded ahead, the choice between them can become a selection.
            code.add(then.removeFirst());
            code.add(otherwise.removeFirst());
        }
        join(new Stmt.If(condition, then, otherwise));
    }

    private boolean loadsAndAssigns(List<Stmt> body) {
        return body.size() == 2
                && body.getLast() instanceof Stmt.Assign
                && body.getFirst() instanceof Stmt.Let(var _, Expr.Load load)
                && extents.cover(load, knowledge);
    }

    /** Adds a statement whose lists are done, and takes in what they write on the way to the next statement. */
    private void join(Stmt statement) {
        code.add(statement);
        for (List<Stmt> body : Flow.bodies(statement)) {
            if (statement instanceof Stmt.Block || Flow.completes(body)) {
                noteAllWrites(body);
            }
        }
    }

    private void choice(Stmt.Switch choice, boolean acts) {
        Expr key = choice.key();
        Range range = knowledge.range(key);
        Bits bits = knowledge.bits(key);
        List<Stmt.Case> cases = new ArrayList<>();
        for (Stmt.Case arm : choice.cases()) {
            List<Integer> keys = arm.keys().stream()
                    .filter(each -> range.contains(each) && bits.admits(each))
                    .toList();
            if (!keys.isEmpty()) {
                cases.add(new Stmt.Case(keys, arm.body()));
            }
        }
        if (!acts && (cases.isEmpty() || key instanceof Expr.Const)) {
            write(cases.isEmpty() ? choice.otherwise() : cases.getFirst().body());
            return;
        }
        boolean isTimeless = Effects.isTimeless(key);
        cases.replaceAll(arm -> new Stmt.Case(arm.keys(), scope(arm.body(), () -> {
            if (isTimeless) {
                knowledge.bound(key, new Range(Collections.min(arm.keys()), Collections.max(arm.keys())));
            }
        })));
        join(new Stmt.Switch(key, cases, scope(choice.otherwise(), () -> {})));
    }

    private void counted(Stmt.For loop) {
        if (knowledge.range(loop.from()).min() >= knowledge.range(loop.to()).max()) {
            return;
        }
        // A round comes after the writes of the round before.
        noteAllWrites(loop.body());
        List<Stmt> body = scope(loop.body(), () -> {
            assumptions.assume(Exprs.le(loop.from(), loop.index()), true);
            assumptions.assume(Exprs.lt(loop.index(), loop.to()), true);
        });
        code.add(new Stmt.For(loop.label(), loop.index(), loop.from(), loop.to(), body));
    }

    private void noteAllWrites(List<Stmt> body) {
        for (Stmt statement : body) {
            available.noteWrites(statement);
            if (Effects.acts(statement)) {
                available.noteAnything();
            }
            for (List<Stmt> inner : Flow.bodies(statement)) {
                if (!endsTheFunction(inner)) {
                    noteAllWrites(inner);
                }
            }
        }
    }

    /** Whether no statement outside a list can run after one inside it. */
    private static boolean endsTheFunction(List<Stmt> body) {
        return !body.isEmpty()
                && (body.getLast() instanceof Stmt.Return || body.getLast() instanceof Stmt.Fail)
                && !Walk.any(body, statement -> statement instanceof Stmt.Break || statement instanceof Stmt.Continue);
    }

    private List<Stmt> scope(List<Stmt> body, Runnable assumptionsWithin) {
        if (body.isEmpty()) {
            return body;
        }
        int known = knowledge.mark();
        int checked = extents.mark();
        Available.Mark atHand = available.mark();
        assumptionsWithin.run();
        List<Stmt> simple = code.nested(() -> write(body));
        available.restore(atHand);
        extents.restore(checked);
        knowledge.restore(known);
        return simple;
    }

    private Expr aroundEffects(Expr value) {
        return Effects.acts(value) ? Rewrite.operands(value, this::aroundEffects) : simplify(value);
    }

    private Expr simplify(Expr value) {
        Expr node = value instanceof Var variable
                ? copies.getOrDefault(variable, variable)
                : Rewrite.operands(value, this::simplify);
        return node instanceof Expr.Const || node instanceof Expr.Host
                ? node
                : available.find(extents.decide(algebra.simplify(node)));
    }
}
