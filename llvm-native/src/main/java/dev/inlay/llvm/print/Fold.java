package dev.inlay.llvm.print;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Flow;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A function whose calls of itself can be made in any order: it has no effect, and it only joins their results, each once,
 * by one operation that is associative and commutative. {@code value + sum(left) + sum(right)} is such a join, while
 * {@code 1 + max(height(left), height(right))} is not. {@code fold.ll} shows what that gains.
 *
 * @param position that of the one parameter which changes from call to call; it is a long
 * @param fanOut the most calls on one path
 */
record Fold(Op join, int position, int fanOut) {
    private static final Set<Op> JOINS = Set.of(Op.ADD, Op.MUL, Op.AND, Op.OR, Op.XOR, Op.MIN, Op.MAX);
    private static final int MOST_FAN_OUT = 16;

    static Optional<Fold> of(Function function) {
        if (!(function.result().equals(IrType.INT) || function.result().equals(IrType.LONG))) {
            return Optional.empty();
        }
        Reader reader = new Reader(function);
        if (!reader.admits(function.body()) || reader.joins.size() != 1 || reader.changing.size() != 1) {
            return Optional.empty();
        }
        int position = reader.changing.iterator().next();
        boolean isWord = function.parameters().get(position).type().equals(IrType.LONG);
        // A list has no calls to overlap.
        return isWord && reader.fanOut >= 2 && reader.fanOut <= MOST_FAN_OUT
                ? Optional.of(new Fold(reader.joins.iterator().next(), position, reader.fanOut))
                : Optional.empty();
    }

    /** What changes nothing when it is joined. */
    long identity(IrType type) {
        long greatest = type.equals(IrType.INT) ? Integer.MAX_VALUE : Long.MAX_VALUE;
        return switch (join) {
            case MUL -> 1;
            case AND -> -1;
            case MIN -> greatest;
            case MAX -> ~greatest;
            default -> 0;
        };
    }

    private static final class Reader {
        private final Function function;
        private final Set<Op> joins = new HashSet<>();
        private final Set<Integer> changing = new HashSet<>();
        private int fanOut;

        /** For each variable that depends on a call, the results that are joined in it, as often as they are. */
        private final Map<Var, List<Var>> joined = new HashMap<>();

        private boolean isMisused;

        Reader(Function function) {
            this.function = function;
        }

        /** From its first call on, a list must run straight to a return that joins them all, unless it fails. */
        boolean admits(List<Stmt> list) {
            List<Var> results = new ArrayList<>();
            for (Stmt statement : list) {
                if (statement instanceof Stmt.Return(Expr value) && value != null) {
                    List<Var> returned = resultsIn(value);
                    fanOut = Math.max(fanOut, results.size());
                    return !isMisused && returned.size() == results.size() && returned.containsAll(results);
                } else if (statement instanceof Stmt.Let(var variable, var value) && !variable.mutable()) {
                    joined.put(variable, resultsIn(value));
                } else if (Walk.operands(statement).stream().anyMatch(this::dependsOnCall)) {
                    return false;
                } else if (statement instanceof Stmt.Call call) {
                    Var result = call.result();
                    if (result == null || !call.callee().equals(function.signature())) {
                        return false;
                    }
                    noteChanges(call.arguments());
                    joined.put(result, List.of(result));
                    results.add(result);
                } else if (!admits(statement, !results.isEmpty())) {
                    return false;
                }
            }
            return results.isEmpty() && !isMisused;
        }

        private boolean admits(Stmt statement, boolean afterCall) {
            boolean isPure = switch (statement) {
                case Stmt.Let _, Stmt.Assign _, Stmt.If _, Stmt.Switch _, Stmt.Block _, Stmt.Fail _, Stmt.Break _ ->
                    true;
                default -> false;
            };
            boolean leaves = afterCall
                    && Walk.any(List.of(statement), each -> each instanceof Stmt.Return || each instanceof Stmt.Break);
            return isPure && !leaves && Flow.bodies(statement).stream().allMatch(this::admits);
        }

        private void noteChanges(List<Expr> arguments) {
            IntStream.range(0, arguments.size())
                    .filter(i -> !arguments.get(i).equals(function.parameters().get(i)))
                    .forEach(changing::add);
        }

        private boolean dependsOnCall(Expr value) {
            return Walk.any(
                    value,
                    node -> node instanceof Var variable
                            && !joined.getOrDefault(variable, List.of()).isEmpty());
        }

        private List<Var> resultsIn(Expr value) {
            if (value instanceof Var variable) {
                return joined.getOrDefault(variable, List.of());
            }
            if (!dependsOnCall(value)) {
                return List.of();
            }
            if (value instanceof Expr.Apply apply && JOINS.contains(apply.op())) {
                joins.add(apply.op());
                List<Var> all = new ArrayList<>();
                apply.operands().forEach(operand -> all.addAll(resultsIn(operand)));
                if (all.size() <= MOST_FAN_OUT) {
                    return all;
                }
            }
            isMisused = true;
            return List.of();
        }
    }
}
