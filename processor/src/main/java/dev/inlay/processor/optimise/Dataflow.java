package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The values of one round of a loop, as a graph without control flow. A <b>node</b> is a constant, a variable from outside
 * the loop, or a variable that stands for one operation on other nodes; equal operations share a node.
 */
final class Dataflow {
    /** What a value depends on. Each includes those before it. */
    enum Dependence {
        /** The same in every round. */
        NOTHING,
        /** Follows from the index. */
        INDEX,
        /** Follows from what this round loads, so that all rounds can compute it side by side. */
        ELEMENT,
        /** Needs the result of the round before. */
        EARLIER_ROUNDS
    }

    final Knowledge knowledge = new Knowledge();
    private final Algebra algebra = new Algebra(knowledge);
    private final Narrowing narrowing = new Narrowing(this);
    private final FormulaReader reader = new FormulaReader(knowledge, narrowing::trace);
    private final Map<Expr, Var> nodes = new HashMap<>();
    private final Map<Expr, Expr> operations = new HashMap<>();
    private final Map<Expr, Dependence> dependences = new HashMap<>();
    private final Set<Expr> halves = new HashSet<>();
    private final Var index;

    Dataflow(Var index) {
        this.index = index;
        dependences.put(index, Dependence.INDEX);
    }

    Var index() {
        return index;
    }

    /** A node for what a variable holds when a round starts. */
    Var carried(Var variable) {
        Var start = new Var(variable.hint(), variable.type());
        dependences.put(start, Dependence.EARLIER_ROUNDS);
        return start;
    }

    Dependence dependence(Expr node) {
        return dependences.getOrDefault(node, Dependence.NOTHING);
    }

    boolean isFixed(Expr node) {
        return dependence(node) == Dependence.NOTHING;
    }

    boolean needsEarlierRounds(Expr node) {
        return dependence(node) == Dependence.EARLIER_ROUNDS;
    }

    /** The operation that a node stands for, or the node itself if it is a leaf. */
    Expr operation(Expr node) {
        return operations.getOrDefault(node, node);
    }

    List<Expr> operands(Expr node) {
        return Walk.operands(operation(node));
    }

    /** The node for an expression over nodes, simplified and narrowed. */
    Expr node(Expr value) {
        if (Exprs.isStable(value)) {
            return value;
        }
        Expr operation = Rewrite.operands(value, this::node);
        Expr simple = algebra.simplify(operation);
        if (!simple.equals(operation)) {
            return node(simple);
        }
        Expr narrow = narrowing.narrow(operation);
        return narrow == null ? exactly(operation) : narrow;
    }

    /** The node for an int that is cut from a long. Bits are traced to it and no further, so they stay in ints. */
    Var half(Expr cut) {
        Var node = exactly(cut, "word");
        if (halves.add(node)) {
            knowledge.conceal(node);
        }
        return node;
    }

    boolean isHalf(Expr node) {
        return halves.contains(node);
    }

    /** The node for one operation on nodes, as it stands. */
    Var exactly(Expr operation) {
        boolean isTest = operation.type().equals(IrType.BOOLEAN);
        boolean isPosition = dependenceOf(operation).compareTo(Dependence.INDEX) <= 0;
        return exactly(
                operation, Access.readBy(operation) != null ? "word" : isTest ? "test" : isPosition ? "at" : "bits");
    }

    private Var exactly(Expr operation, String hint) {
        return nodes.computeIfAbsent(operation, _ -> {
            Var node = new Var(hint, operation.type());
            operations.put(node, operation);
            dependences.put(node, dependenceOf(operation));
            knowledge.define(node, operation);
            return node;
        });
    }

    private Dependence dependenceOf(Expr operation) {
        return Walk.operands(operation).stream()
                .map(this::dependence)
                .reduce(
                        Access.readBy(operation) == null ? Dependence.NOTHING : Dependence.ELEMENT,
                        BinaryOperator.maxBy(Comparator.naturalOrder()));
    }

    Expr node(Formula formula) {
        Expr node = node(new FormulaWriter(reader).write(formula));
        if (node instanceof Var variable) {
            reader.remember(variable, formula);
        }
        return node;
    }

    Formula formula(Expr condition) {
        return reader.read(condition);
    }

    /** The roots and the nodes below them, each after its operands, without those at and below a {@code stop}. */
    Set<Expr> below(Collection<Expr> roots, Predicate<Expr> stop) {
        Set<Expr> found = new LinkedHashSet<>();
        roots.forEach(root -> collect(root, stop, found));
        return found;
    }

    /** The first nodes on each way down from the roots that pass a test. */
    Set<Expr> border(List<Expr> roots, Predicate<Expr> test) {
        return Stream.concat(roots.stream(), below(roots, test).stream().flatMap(node -> operands(node).stream()))
                .filter(test)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private void collect(Expr node, Predicate<Expr> stop, Set<Expr> found) {
        if (!(node instanceof Expr.Const) && !found.contains(node) && !stop.test(node)) {
            operands(node).forEach(operand -> collect(operand, stop, found));
            found.add(node);
        }
    }

    int size() {
        return nodes.size();
    }
}
