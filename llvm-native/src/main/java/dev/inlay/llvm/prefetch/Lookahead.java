package dev.inlay.llvm.prefetch;

import static dev.inlay.processor.ir.Exprs.and;
import static dev.inlay.processor.ir.Exprs.int64;
import static dev.inlay.processor.ir.Exprs.le;
import static dev.inlay.processor.ir.Exprs.sub;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Finds the blocks that a function's recursive calls will read, so that it can ask for them all as soon as it has their
 * parent. In {@code key < v ? insert(left) : insert(right)} the right child is then on its way while the processor still
 * guesses left, and the sibling that balancing looks at has arrived when the call returns.
 */
final class Lookahead {
    /** With more, most of them would be fetched in vain, or too early. */
    private static final int MOST_CHILDREN = 4;

    private static final int MOST_NODES = 48;
    private static final int CACHE_LINE = 64;

    /**
     * The offsets of a block's children. They need nothing but the function's parameters and the block.
     *
     * @param bytes how much of the block they read
     */
    private record Children(Expr memory, long bytes, List<Expr> offsets) {}

    private final Function function;
    private final Map<Var, Expr> definitions = new HashMap<>();

    /** The first load that each parameter leads to, with an offset in terms of the parameters alone. */
    private final Map<Var, Expr.Load> firstLoads = new HashMap<>();

    Lookahead(Function function) {
        this.function = function;
        Walk.statements(function.body(), statement -> {
            if (statement instanceof Stmt.Let(var variable, var value) && !variable.mutable()) {
                definitions.put(variable, value);
            }
        });
        Walk.expressions(function.body(), value -> {
            if (value instanceof Expr.Load load) {
                expand(load).filter(whole -> loadsIn(whole).size() == 1).ifPresent(this::noteLoad);
            }
        });
    }

    private void noteLoad(Expr load) {
        Walk.expressions(load, leaf -> {
            if (leaf instanceof Var parameter && parameter.type() instanceof IrType.Scalar) {
                firstLoads.putIfAbsent(parameter, (Expr.Load) load);
            }
        });
    }

    /** The function with its prefetches. {@code group} has the functions whose calls are recursive. */
    Function add(Map<String, Lookahead> group) {
        return function.withBody(add(function.body(), children(group)));
    }

    private static List<Stmt> add(List<Stmt> body, Map<Var, Children> children) {
        return Code.write(code -> {
            for (Stmt statement : body) {
                code.add(Rewrite.bodies(statement, inner -> add(inner, children)));
                if (statement instanceof Stmt.Let let && children.containsKey(let.variable())) {
                    prefetch(code, let.variable(), children.get(let.variable()));
                }
            }
        });
    }

    /** The program has yet to check the parent. */
    private static void prefetch(Code code, Var parent, Children all) {
        Expr limit = new Expr.Limit(all.memory());
        Expr isInside = and(le(int64(0), parent), le(parent, sub(limit, int64(all.bytes()))));
        code.when(and(le(int64(Prefetching.LARGE_HEAP), limit), isInside), () -> {
            all.offsets().forEach(offset -> code.add(Hint.PREFETCH.call(all.memory(), offset)));
            // Blocks are built from the bottom up, so the line before a block tends to hold some of its descendants.
            code.add(Hint.PREFETCH.call(all.memory(), sub(parent, int64(CACHE_LINE))));
        });
    }

    /** By the variable that holds their parent's offset. */
    private Map<Var, Children> children(Map<String, Lookahead> group) {
        Map<Var, Set<Expr.Load>> found = new HashMap<>();
        Walk.statements(function.body(), statement -> {
            if (statement instanceof Stmt.Call call
                    && group.containsKey(call.callee().name())) {
                for (Expr.Load load : group.get(call.callee().name()).firstLoadsFor(call.arguments())) {
                    parentOf(load)
                            .ifPresent(parent -> expand(load, parent)
                                    .ifPresent(child -> found.computeIfAbsent(parent, _ -> new LinkedHashSet<>())
                                            .add((Expr.Load) child)));
                }
            }
        });
        Map<Var, Children> children = new HashMap<>();
        found.forEach((parent, loads) -> gather(parent, loads).ifPresent(all -> children.put(parent, all)));
        return children;
    }

    private List<Expr.Load> firstLoadsFor(List<Expr> arguments) {
        List<Var> parameters = function.parameters();
        return parameters.stream()
                .flatMap(parameter -> Stream.ofNullable(firstLoads.get(parameter)))
                .map(load -> (Expr.Load) Rewrite.everywhere(
                        load, node -> node instanceof Var used ? arguments.get(parameters.indexOf(used)) : node))
                .toList();
    }

    /** The block from which the offset of a load was read. */
    private Optional<Var> parentOf(Expr.Load load) {
        List<Expr> pending = new ArrayList<>(List.of(load.offset()));
        for (int i = 0; i < pending.size() && i < MOST_NODES; i++) {
            Expr next = pending.get(i);
            if (next instanceof Expr.Load pointer) {
                return Optional.of(split(pointer.offset()).block())
                        .filter(definitions::containsKey)
                        .map(Var.class::cast);
            }
            pending.addAll(definitions.containsKey(next) ? List.of(definitions.get(next)) : Walk.operands(next));
        }
        return Optional.empty();
    }

    private static Optional<Children> gather(Var parent, Set<Expr.Load> children) {
        Expr memory = children.iterator().next().memory();
        long bytes = 0;
        for (Expr.Load child : children) {
            for (Expr.Load load : loadsIn(child)) {
                Address address = split(load.offset());
                boolean isChild = load.equals(child);
                if (!load.memory().equals(memory)
                        || !(isChild || address.block().equals(parent))) {
                    return Optional.empty();
                }
                bytes = isChild ? bytes : Math.max(bytes, address.distance() + load.bytes());
            }
        }
        // An only child is read at once anyway.
        return children.size() < 2 || children.size() > MOST_CHILDREN
                ? Optional.empty()
                : Optional.of(new Children(
                        memory, bytes, children.stream().map(Expr.Load::offset).toList()));
    }

    private record Address(Expr block, long distance) {}

    private static Address split(Expr offset) {
        return offset instanceof Expr.Apply(var op, var operands, var _)
                        && op == Op.ADD
                        && operands.getLast() instanceof Expr.Const(var _, var distance)
                        && distance >= 0
                        && distance <= Integer.MAX_VALUE
                ? new Address(operands.getFirst(), distance)
                : new Address(offset, 0);
    }

    private static List<Expr.Load> loadsIn(Expr value) {
        List<Expr.Load> loads = new ArrayList<>();
        Walk.expressions(value, node -> {
            if (node instanceof Expr.Load load) {
                loads.add(load);
            }
        });
        return loads;
    }

    /** A value in terms of the parameters and of {@code kept}, if it is small and only its loads need a guard. */
    private Optional<Expr> expand(Expr value, Var... kept) {
        List<Var> known = new ArrayList<>(function.parameters());
        known.addAll(List.of(kept));
        Expr whole = value;
        for (int round = 0; round < MOST_NODES && Walk.size(whole) <= MOST_NODES; round++) {
            Expr further = Rewrite.everywhere(
                    whole, node -> known.contains(node) ? node : definitions.getOrDefault(node, node));
            if (further.equals(whole)) {
                boolean isStuck = Walk.any(
                        whole, node -> node instanceof Expr.Element || (node instanceof Var && !known.contains(node)));
                return isStuck ? Optional.empty() : Optional.of(whole).filter(Rehearsal::admits);
            }
            whole = further;
        }
        return Optional.empty();
    }
}
