package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.CallGraph;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Replaces a wide variable by one long for each word, where nothing needs it as a whole. In Java that saves an array.
 * The parameters of a function that only this program calls are split too.
 */
final class Words {
    private static final int MOST_WORDS = 8;
    private static final int MOST_PARAMETERS = 32;

    private final Map<String, Function> callees = new HashMap<>();
    private final Map<Var, List<Var>> sources = new HashMap<>();
    private final Set<Var> whole = new HashSet<>();
    private final Map<Var, List<Var>> words = new HashMap<>();

    private Words() {}

    static Program run(Program program) {
        Words pass = new Words();
        pass.findCallees(program);
        program.functions().forEach(function -> Walk.statements(function.body(), pass::findUses));
        pass.spreadWholeness();
        return pass.sources.isEmpty() ? program : Rewrite.functions(program, pass::split);
    }

    private void findCallees(Program program) {
        Set<String> fixed = new HashSet<>(program.entries());
        fixed.addAll(new CallGraph(program).closures());
        for (Function function : program.functions()) {
            int longs = function.parameters().stream()
                    .mapToInt(parameter -> parameter.type() instanceof IrType.Wide(var count) ? count : 1)
                    .sum();
            if (!fixed.contains(function.name()) && longs <= MOST_PARAMETERS) {
                callees.put(function.name(), function);
                function.parameters().forEach(this::consider);
            }
        }
    }

    private void consider(Var variable) {
        if (variable.type() instanceof IrType.Wide(var count) && count <= MOST_WORDS) {
            sources.put(variable, new ArrayList<>());
        }
    }

    private void findUses(Stmt statement) {
        switch (statement) {
            case Stmt.Let(var variable, var value) -> {
                consider(variable);
                flows(value, variable);
            }
            case Stmt.Assign(var variable, var value) -> flows(value, variable);
            case Stmt.Call call
            when callees.containsKey(call.callee().name()) -> {
                Function callee = callees.get(call.callee().name());
                for (int i = 0; i < call.arguments().size(); i++) {
                    Expr argument = call.arguments().get(i);
                    if (!(argument instanceof Var)) {
                        whole.add(callee.parameters().get(i));
                    }
                    flows(argument, callee.parameters().get(i));
                }
            }
            default -> {
                if (statement instanceof Stmt.SetWord set && !(set.index() instanceof Expr.Const)) {
                    whole.add(set.wide());
                }
                Walk.operands(statement).forEach(this::findUses);
            }
        }
    }

    private void flows(Expr value, Var target) {
        if (value instanceof Var source && sources.containsKey(target)) {
            sources.get(target).add(source);
        } else {
            findUses(value);
        }
    }

    private void findUses(Expr value) {
        if (value instanceof Var variable) {
            whole.add(variable);
        } else if (!(value instanceof Expr.WordOf(Var _, Expr.Const _))) {
            Walk.operands(value).forEach(this::findUses);
        }
    }

    /** What is copied to a variable that stays whole must stay whole. */
    private void spreadWholeness() {
        Deque<Var> pending = new ArrayDeque<>(whole);
        while (!pending.isEmpty()) {
            List<Var> copied = sources.remove(pending.remove());
            if (copied != null) {
                pending.addAll(copied);
            }
        }
    }

    private Function split(Function function) {
        List<Var> parameters = function.parameters().stream()
                .flatMap(each -> parts(each).stream())
                .toList();
        return new Function(function.name(), parameters, function.result(), split(function.body()));
    }

    private List<Stmt> split(List<Stmt> body) {
        return Code.write(code -> body.forEach(each -> split(Rewrite.operands(each, this::readWords), code)));
    }

    private void split(Stmt statement, Code code) {
        switch (statement) {
            case Stmt.Let(var variable, var value)
            when sources.containsKey(variable) -> copy(variable, value, Stmt.Let::new, code);
            case Stmt.Assign(var variable, var value)
            when sources.containsKey(variable) -> copy(variable, value, Stmt.Assign::new, code);
            case Stmt.SetWord(var wide, Expr.Const index, var value)
            when sources.containsKey(wide) -> code.assign(parts(wide).get((int) index.bits()), value);
            case Stmt.Call call
            when callees.containsKey(call.callee().name()) ->
                code.add(split(call, callees.get(call.callee().name())));
            default -> code.add(Rewrite.bodies(statement, this::split));
        }
    }

    private Stmt split(Stmt.Call call, Function callee) {
        List<Expr> arguments = new ArrayList<>();
        List<IrType> types = new ArrayList<>();
        for (int i = 0; i < call.arguments().size(); i++) {
            Var parameter = callee.parameters().get(i);
            Expr argument = call.arguments().get(i);
            for (int word = 0; word < parts(parameter).size(); word++) {
                arguments.add(sources.containsKey(parameter) ? word(argument, word) : argument);
                types.add(parts(parameter).get(word).type());
            }
        }
        return new Stmt.Call(call.result(), new Signature(callee.name(), types, callee.result()), arguments);
    }

    private void copy(Var target, Expr value, BiFunction<Var, Expr, Stmt> write, Code code) {
        Expr source = value instanceof Var || value instanceof Expr.Zero ? value : code.let(target.hint(), value);
        for (int word = 0; word < parts(target).size(); word++) {
            code.add(write.apply(parts(target).get(word), word(source, word)));
        }
    }

    private Expr readWords(Expr value) {
        return Rewrite.everywhere(
                value,
                node -> node instanceof Expr.WordOf(Var wide, Expr.Const index)
                        ? word(wide, (int) index.bits())
                        : node);
    }

    private Expr word(Expr wide, int index) {
        if (wide instanceof Var variable && sources.containsKey(variable)) {
            return parts(variable).get(index);
        }
        return wide instanceof Expr.Zero ? Exprs.int64(0) : new Expr.WordOf(wide, Exprs.int32(index));
    }

    /** The variables that stand for a variable: its words, or itself. */
    private List<Var> parts(Var variable) {
        if (!sources.containsKey(variable)) {
            return List.of(variable);
        }
        return words.computeIfAbsent(
                variable,
                _ -> IntStream.range(0, ((IrType.Wide) variable.type()).words())
                        .mapToObj(word -> new Var(variable.hint() + word, IrType.LONG, variable.mutable()))
                        .toList());
    }
}
