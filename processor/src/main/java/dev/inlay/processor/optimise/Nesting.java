package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Walk;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Gives control flow its plainest shape. A branch that leaves becomes a guard with the rest after it, and a block that
 * only stands for an {@code else} becomes one:
 *
 * <pre>{@code
 * match: { if (a) { x = 1; break match; } x = 2; }      becomes      if (a) { x = 1; } else { x = 2; }
 * }</pre>
 */
final class Nesting {
    /** A longer chain of tests stays flat, as every later walk would recurse once for each {@code else}. */
    private static final int MOST_ELSES = 12;

    private Nesting() {}

    static List<Stmt> run(List<Stmt> body) {
        return Code.write(code -> body.forEach(statement -> write(Rewrite.bodies(statement, Nesting::run), code)));
    }

    private static void write(Stmt statement, Code code) {
        switch (statement) {
            case Stmt.If branch -> branch(branch, code);
            case Stmt.Switch choice -> choice(choice, code);
            case Stmt.Block block -> block(block, code);
            case Stmt.Loop(var label, var body) ->
                code.add(new Stmt.Loop(label, without(new Stmt.Continue(label), body)));
            case Stmt.For loop ->
                code.add(Rewrite.bodies(loop, body -> without(new Stmt.Continue(loop.label()), body)));
            default -> code.add(statement);
        }
    }

    private static void branch(Stmt.If branch, Code code) {
        List<Stmt> then = branch.then();
        List<Stmt> otherwise = branch.otherwise();
        boolean swaps = then.isEmpty()
                || (!Flow.completes(otherwise) && (Flow.completes(then) || (fails(otherwise) && !fails(then))));
        Expr condition = swaps ? Logic.not(branch.condition()) : branch.condition();
        List<Stmt> first = swaps ? otherwise : then;
        List<Stmt> second = swaps ? then : otherwise;
        if (second.isEmpty()
                && first.size() == 1
                && first.getFirst() instanceof Stmt.If(var inner, var body, var none)
                && none.isEmpty()
                && Selects.isCheap(inner)) {
            code.add(new Stmt.If(Exprs.and(condition, inner), body, none));
        } else if (Flow.completes(first)) {
            code.add(new Stmt.If(condition, first, second));
        } else {
            code.add(new Stmt.If(condition, first, List.of()));
            second.forEach(code::add);
        }
    }

    private static boolean fails(List<Stmt> body) {
        return body.getLast() instanceof Stmt.Fail;
    }

    /** Joins the cases that do the same, and drops those that do what the default does. */
    private static void choice(Stmt.Switch choice, Code code) {
        Map<List<Stmt>, List<Integer>> keys = new LinkedHashMap<>();
        for (Stmt.Case arm : choice.cases()) {
            if (!arm.body().equals(choice.otherwise())) {
                keys.computeIfAbsent(arm.body(), _ -> new ArrayList<>()).addAll(arm.keys());
            }
        }
        List<Stmt.Case> cases = new ArrayList<>();
        keys.forEach((body, same) -> cases.add(new Stmt.Case(same, body)));
        if (cases.size() == 1 && cases.getFirst().keys().size() == 1) {
            Expr isKey =
                    Exprs.eq(choice.key(), Exprs.int32(cases.getFirst().keys().getFirst()));
            branch(new Stmt.If(isKey, cases.getFirst().body(), choice.otherwise()), code);
        } else {
            code.add(new Stmt.Switch(choice.key(), cases, choice.otherwise()));
        }
    }

    /** What comes before the first jump out of a block needs no block, and may then serve what follows it. */
    private static void block(Stmt.Block block, Code code) {
        Label label = block.label();
        List<Stmt> body = without(new Stmt.Break(label), block.body());
        int first = 0;
        while (first < body.size() && !Flow.breaks(body.subList(first, first + 1), label)) {
            code.add(body.get(first++));
        }
        if (first < body.size()) {
            code.add(new Stmt.Block(label, body.subList(first, body.size())));
        }
    }

    /** A body without the jumps to its own end: without all if {@code else} can stand for them, or else the last ones. */
    private static List<Stmt> without(Stmt jump, List<Stmt> body) {
        if (!Walk.any(body, jump::equals)) {
            return body;
        }
        List<Stmt> nested = without(jump, body, MOST_ELSES);
        return Walk.any(nested, jump::equals) ? without(jump, body, 0) : nested;
    }

    private static List<Stmt> without(Stmt jump, List<Stmt> body, int elses) {
        List<Stmt> kept = new ArrayList<>();
        for (int i = 0; i < body.size(); i++) {
            Stmt statement = body.get(i);
            List<Stmt> rest = body.subList(i + 1, body.size());
            Stmt last = rest.isEmpty() ? statement : elses > 0 ? withElse(statement, rest, jump) : null;
            if (last == null) {
                kept.add(statement);
                continue;
            }
            if (last instanceof Stmt.If || last instanceof Stmt.Switch || last instanceof Stmt.Block) {
                kept.add(Rewrite.bodies(last, inner -> without(jump, inner, rest.isEmpty() ? elses : elses - 1)));
            } else if (!last.equals(jump)) {
                kept.add(last);
            }
            break;
        }
        return kept;
    }

    /** A statement that holds the jump, with the rest of its list moved to the only branch that leads there. */
    private static @Nullable Stmt withElse(Stmt statement, List<Stmt> rest, Stmt jump) {
        if (!(statement instanceof Stmt.If || statement instanceof Stmt.Switch)
                || Flow.bodies(statement).stream().filter(Flow::completes).count() != 1
                || !Walk.any(List.of(statement), jump::equals)) {
            return null;
        }
        return Rewrite.bodies(
                statement,
                inner -> Flow.completes(inner)
                        ? Stream.concat(inner.stream(), rest.stream()).toList()
                        : inner);
    }
}
