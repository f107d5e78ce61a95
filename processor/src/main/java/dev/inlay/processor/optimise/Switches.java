package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.Stmt;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/** Cuts a switch that is too long for one method in two, so that each half can become one of the {@link Regions}. */
final class Switches {
    /** The share of a region that may be written in both halves. */
    private static final int REPEATED_SHARE = 6;

    private Switches() {}

    /** A list in which each switch of its own that is longer than {@code most} bytes is halved. */
    static List<Stmt> halveLong(List<Stmt> body, int most) {
        return Code.write(code -> {
            for (int i = 0; i < body.size() && code.isReachable(); i++) {
                if (body.get(i) instanceof Stmt.Switch choice && Bytecode.size(List.of(choice)) > most) {
                    List<Stmt> rest = body.subList(i + 1, body.size());
                    // With the rest as its default, each half returns for itself, and need not tell how it ended.
                    boolean takesRest = choice.otherwise().isEmpty()
                            && choice.cases().stream().noneMatch(arm -> Flow.completes(arm.body()));
                    Stmt.Switch whole = new Stmt.Switch(
                            code.let("key", choice.key()), choice.cases(), takesRest ? rest : choice.otherwise());
                    code.add(halve(whole, most));
                    if (takesRest) {
                        return;
                    }
                } else {
                    code.add(body.get(i));
                }
            }
        });
    }

    /** By a comparison with the middle key if that repeats little, or else with all but its first cases as the default. */
    private static Stmt halve(Stmt.Switch choice, int most) {
        Expr key = choice.key();
        List<Stmt.Case> cases = choice.cases();
        List<Stmt> otherwise = choice.otherwise();
        List<Integer> keys = keys(cases);
        if (keys.size() < 2) {
            return choice;
        }
        int middle = keys.get(keys.size() / 2);
        int repeated = Bytecode.size(otherwise)
                + cases.stream()
                        .filter(arm -> Collections.min(arm.keys()) < middle && middle <= Collections.max(arm.keys()))
                        .mapToInt(arm -> Bytecode.size(arm.body()))
                        .sum();
        if (repeated <= most / REPEATED_SHARE) {
            return new Stmt.If(
                    Exprs.lt(key, Exprs.int32(middle)),
                    List.of(new Stmt.Switch(key, having(cases, each -> each < middle), otherwise)),
                    new Copier().copy(List.of(new Stmt.Switch(key, having(cases, each -> each >= middle), otherwise))));
        }
        int first = 1;
        while (first < cases.size()
                && Bytecode.size(List.of(new Stmt.Switch(key, cases.subList(0, first + 1), List.of()))) < most / 2) {
            first++;
        }
        return first == cases.size()
                ? choice
                : new Stmt.Switch(
                        key,
                        cases.subList(0, first),
                        List.of(new Stmt.Switch(key, cases.subList(first, cases.size()), otherwise)));
    }

    private static List<Integer> keys(List<Stmt.Case> cases) {
        return cases.stream().flatMap(arm -> arm.keys().stream()).sorted().toList();
    }

    private static List<Stmt.Case> having(List<Stmt.Case> cases, Predicate<Integer> isWanted) {
        return cases.stream()
                .map(arm -> new Stmt.Case(arm.keys().stream().filter(isWanted).toList(), arm.body()))
                .filter(arm -> !arm.keys().isEmpty())
                .toList();
    }
}
