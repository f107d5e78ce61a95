package dev.inlay.processor.lower;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.match.Decision;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes a decision graph as nested blocks, each node once. A node with one parent is written inside that parent. A node
 * with several is written just after a block that holds them all, and they reach it by leaving that block:
 *
 * <pre>{@code
 * shared: { if (a) { if (b) { arm 0; break match; } break shared; } break shared; }
 * arm 1;
 * }</pre>
 *
 * The block starts at the node's immediate dominator, so whatever was loaded up to there is still in scope.
 */
final class GraphWriter {
    private final Lowering lowering;
    private final Code code;
    private final Decision root;
    private final Arms arms;
    private final Label done = new Label("match");
    private final Map<Decision, List<Decision>> sharedBelow = new HashMap<>();
    private final Map<Decision, Label> labels = new HashMap<>();

    GraphWriter(Lowering lowering, Code code, Decision root, Arms arms) {
        this.lowering = lowering;
        this.code = code;
        this.root = root;
        this.arms = arms;
    }

    void write() {
        if (root.successors().isEmpty()) {
            leaf(root);
            return;
        }
        findShared();
        code.block(done, () -> chain(root));
    }

    private void findShared() {
        List<Decision> order = root.graph();
        Map<Decision, Integer> positions = new HashMap<>();
        order.forEach(node -> positions.put(node, positions.size()));
        int[] dominators = new int[order.size()];
        int[] parents = new int[order.size()];
        for (int parent = 0; parent < order.size(); parent++) {
            Decision node = order.get(parent);
            if (parents[parent] > 1) {
                labels.put(node, new Label("shared"));
                sharedBelow
                        .computeIfAbsent(order.get(dominators[parent]), _ -> new ArrayList<>())
                        .add(node);
            }
            for (Decision next : node.successors()) {
                int child = Objects.requireNonNull(positions.get(next));
                int common = parent;
                for (int other = parents[child]++ == 0 ? parent : dominators[child]; other != common; ) {
                    if (other > common) {
                        other = dominators[other];
                    } else {
                        common = dominators[common];
                    }
                }
                dominators[child] = common;
            }
        }
    }

    /** Writes a node and all that it dominates. What comes last is written by the loop, so a long chain stays flat. */
    private void chain(Decision first) {
        Decision node = first;
        while (node != null) {
            List<Decision> shared = sharedBelow.getOrDefault(node, List.of());
            Expr key = node.step() instanceof Decision.Switch choice
                    ? code.let("key", new Keys(lowering).evaluate(code, choice.key()))
                    : null;
            node = within(node, key, shared);
        }
    }

    /** Writes a node inside a block for each of the shared nodes, and gives the node that is still to be written. */
    private @Nullable Decision within(Decision node, @Nullable Expr key, List<Decision> shared) {
        if (shared.isEmpty()) {
            return step(node, key);
        }
        code.block(Objects.requireNonNull(labels.get(shared.getLast())), () -> {
            Decision rest = within(node, key, shared.subList(0, shared.size() - 1));
            if (rest != null) {
                chain(rest);
            }
        });
        return shared.getLast();
    }

    private @Nullable Decision step(Decision node, @Nullable Expr key) {
        if (node.step() instanceof Decision.Switch choice) {
            return jumpOrKeep(Branches.write(code, choice, Objects.requireNonNull(key), this::goTo));
        }
        if (node.step() instanceof Decision.Arm(var _, var _, var next) && next != null) {
            // A scope of its own: what the guard has read may have been changed by it.
            code.block("guard", _ -> leaf(node));
            return jumpOrKeep(next);
        }
        leaf(node);
        code.leave(done);
        return null;
    }

    private void leaf(Decision node) {
        switch (node.step()) {
            case Decision.Arm arm -> arms.enter(arm.index(), arm.bindings());
            case Decision.Malformed(var bits) -> arms.malformed(code, bits);
            case Decision.Miss _ -> arms.miss(code);
            case Decision.Switch _ -> throw new IllegalStateException("a switch is no leaf");
        }
    }

    private void goTo(Decision target) {
        if (jumpOrKeep(target) != null) {
            chain(target);
        }
    }

    private @Nullable Decision jumpOrKeep(Decision target) {
        Label label = labels.get(target);
        if (label == null) {
            return target;
        }
        code.leave(label);
        return null;
    }
}
