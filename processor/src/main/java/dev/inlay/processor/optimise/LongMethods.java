package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Variables;
import dev.inlay.processor.ir.Walk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Cuts each function that the JIT would refuse, at 8,000 bytes, into short ones: one for each of its {@link Regions}.
 *
 * <p>A region that only returns becomes {@code return part(x, y)}, and one that only runs on becomes {@code x = part(x,
 * y)}. Any other returns the number of the jump by which it ended, or 0, and its caller takes that jump. Variables that
 * cannot travel as arguments and one result live in a {@link Frame}.
 */
final class LongMethods {
    /** The JIT's limit, less a margin for the errors of {@link Bytecode}. */
    static final int LONGEST = 7000;

    /** Stands for every return among the ways out of a region. */
    private static final Stmt RETURN = new Stmt.Return(null);

    /** The method being written: the labels that it has, and whether it tells by a number how it ended. */
    private record Method(Set<Label> labels, boolean givesNumber) {
        boolean canTake(Stmt exit) {
            return switch (exit) {
                case Stmt.Break(var label) -> labels.contains(label);
                case Stmt.Continue(var label) -> labels.contains(label);
                default -> !givesNumber;
            };
        }
    }

    private final Function function;
    private final Parts parts;
    private final Regions regions;
    private final Map<Stmt, Integer> numbers = new HashMap<>();
    private final List<Stmt> divided;
    private final @Nullable Var result;
    private final Frame frame;

    private LongMethods(Function function, Parts parts, int longest) {
        regions = new Regions(longest);
        this.function = function;
        this.parts = parts;
        result = function.result().equals(IrType.VOID) ? null : new Var("result", function.result());
        divided = regions.divide(withoutThis(function.body()));
        frame = new Frame(shared());
    }

    static Program run(Program program, int longest) {
        Predicate<Function> isLong = function -> Bytecode.size(function.body()) > longest;
        if (program.functions().stream().noneMatch(isLong)) {
            return program;
        }
        Parts parts = new Parts(program, body -> body);
        return parts.addTo(Rewrite.functions(
                program,
                function -> isLong.test(function) ? new LongMethods(function, parts, longest).cut() : function));
    }

    /** The parts are static, so they take the object as a variable. */
    private static List<Stmt> withoutThis(List<Stmt> body) {
        Map<Expr, Var> selves = new HashMap<>();
        List<Stmt> rewritten = Rewrite.everywhere(
                body,
                node -> node instanceof Expr.Host(var type, HostOp.This _, var _)
                        ? selves.computeIfAbsent(node, _ -> new Var("self", type))
                        : node);
        selves.forEach((self, variable) -> rewritten.addFirst(new Stmt.Let(variable, self)));
        return rewritten;
    }

    /** The variables that need the frame. */
    private Set<Var> shared() {
        Set<Var> shared = new LinkedHashSet<>();
        Set<Var> counters = new HashSet<>();
        Walk.statements(divided, statement -> {
            if (statement instanceof Stmt.For loop) {
                counters.add(loop.index());
            } else if (regions.isRegion(statement)) {
                List<Stmt> body = List.of(statement);
                Set<Var> inputs = Variables.free(body);
                shared.addAll(regions.canPass(inputs) ? Set.of() : inputs);
                if (!onlyReturns(body) && !Parts.canMove(body)) {
                    shared.addAll(Variables.outputs(body));
                    if (result != null && exits(body).contains(RETURN)) {
                        shared.add(result);
                    }
                }
            }
        });
        shared.removeAll(counters);
        return shared;
    }

    private static boolean onlyReturns(List<Stmt> body) {
        return !Flow.completes(body) && exits(body).stream().allMatch(RETURN::equals);
    }

    private static List<Stmt> exits(List<Stmt> body) {
        return Variables.exits(body).stream()
                .map(exit -> exit instanceof Stmt.Return ? RETURN : exit)
                .distinct()
                .toList();
    }

    private Function cut() {
        return function.withBody(Code.write(code -> {
            frame.allocate(code);
            function.parameters().forEach(parameter -> frame.write(parameter, parameter, code));
            method(frame.rewrite(divided), false).forEach(code::add);
        }));
    }

    private List<Stmt> method(List<Stmt> body, boolean givesNumber) {
        return Code.write(code -> {
            Method method = new Method(new HashSet<>(), givesNumber);
            body.forEach(statement -> write(statement, method, code));
            if (givesNumber) {
                code.returning(Exprs.int32(0));
            }
        });
    }

    private void write(Stmt statement, Method method, Code code) {
        switch (statement) {
            case Stmt.Block block when regions.isRegion(block) -> call(block.body(), method, code);
            case Stmt.Break _, Stmt.Continue _
            when !method.canTake(statement) -> code.returning(Exprs.int32(number(statement)));
            case Stmt.Return(var value)
            when method.givesNumber -> {
                if (result != null && value != null) {
                    frame.write(result, value, code);
                }
                code.returning(Exprs.int32(number(RETURN)));
            }
            default -> {
                switch (statement) {
                    case Stmt.Block block -> method.labels.add(block.label());
                    case Stmt.Loop loop -> method.labels.add(loop.label());
                    case Stmt.For loop -> method.labels.add(loop.label());
                    default -> {}
                }
                code.add(Rewrite.bodies(
                        statement, body -> code.nested(() -> body.forEach(each -> write(each, method, code)))));
            }
        }
    }

    private void call(List<Stmt> region, Method caller, Code code) {
        String hint = function.name() + "Part";
        if (Parts.canMove(region)) {
            parts.move(hint, method(region, false), code);
        } else if (!Flow.completes(region) && exits(region).isEmpty()) {
            code.add(parts.call(hint, method(region, false), null));
            code.fail(Fault.Kind.WRONG_VARIANT.saying("not reached"));
        } else if (onlyReturns(region)) {
            Var returned = result == null ? null : new Var("result", result.type());
            code.add(parts.call(hint, method(region, false), returned));
            write(new Stmt.Return(returned), caller, code);
        } else {
            Var exit = new Var("exit", IrType.INT);
            code.add(parts.call(hint, method(region, true), exit));
            follow(exit, region, caller, code);
        }
    }

    /** Takes the jump that a number stands for, or passes the number on if the jump leaves the caller too. */
    private void follow(Var exit, List<Stmt> region, Method caller, Code code) {
        List<Stmt> exits = exits(region);
        List<Stmt.Case> cases = new ArrayList<>();
        for (Stmt jump : exits) {
            if (caller.canTake(jump)) {
                Stmt taken = jump.equals(RETURN) && result != null ? new Stmt.Return(frame.read(result)) : jump;
                cases.add(new Stmt.Case(List.of(number(jump)), List.of(taken)));
            }
        }
        boolean passesOn = cases.size() < exits.size();
        List<Stmt> otherwise = List.of(new Stmt.Return(exit));
        if (!Flow.completes(region)) {
            otherwise = passesOn ? otherwise : cases.removeLast().body();
        } else if (passesOn) {
            cases.add(new Stmt.Case(List.of(0), List.of()));
        } else {
            otherwise = List.of();
        }
        if (cases.isEmpty()) {
            otherwise.forEach(code::add);
        } else {
            code.add(new Stmt.Switch(exit, cases, otherwise));
        }
    }

    private int number(Stmt exit) {
        return numbers.computeIfAbsent(exit, _ -> numbers.size() + 1);
    }
}
