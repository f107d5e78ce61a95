package dev.inlay.processor.match;

import dev.inlay.processor.match.Decision.Edge;
import dev.inlay.processor.model.Interval;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes one test of two neighbours that look at the same word and fail to the same node. "Bits 63:3 are not 0, and then
 * bit 0 is 1" becomes "bit 0 followed by bits 63:3 is above 1000…0": when one test wants a single value, its bits go on
 * top of the other's, and the pair is again an interval.
 */
final class Fusion {
    /** A switch read as: go to {@code pass} if the bits are in {@code keys}, and else to the node in common. */
    private record Guard(Place bits, Interval keys, Decision pass) {}

    private final Decisions decisions;
    private final Map<Decision, Decision> fused = new HashMap<>();

    Fusion(Decisions decisions) {
        this.decisions = decisions;
    }

    /** The graph with its tests fused. What an earlier call has given is not looked at again. */
    Decision fuse(Decision root) {
        for (Decision node : root.graphUpTo(fused::containsKey).reversed()) {
            Decision made = switch (node.step()) {
                case Decision.Switch(var key, var edges) ->
                    withNext(decisions.branch(
                            key,
                            edges.stream()
                                    .map(edge -> new Edge(edge.keys(), of(edge.target())))
                                    .toList(),
                            Decisions.IMPOSSIBLE));
                case Decision.Arm(var index, var bindings, var next)
                when next != null -> decisions.node(new Decision.Arm(index, bindings, of(next)));
                default -> node;
            };
            fused.put(node, made);
            fused.putIfAbsent(made, made);
        }
        return of(root);
    }

    private Decision of(Decision node) {
        return Objects.requireNonNull(fused.get(node));
    }

    private Decision withNext(Decision node) {
        for (Decision fail : node.successors()) {
            Guard first = guard(node, fail);
            Guard second = first == null ? null : guard(first.pass(), fail);
            if (first == null || second == null || !inOneWord(first.bits(), second.bits())) {
                continue;
            }
            // Where there is a choice the bits keep their order, so that they can be compared in place.
            boolean firstOnTop = first.keys().isSingle()
                    && (!second.keys().isSingle() || lowest(first.bits()) > lowest(second.bits()));
            Guard top = firstOnTop ? first : second;
            Guard bottom = firstOnTop ? second : first;
            if (top.keys().isSingle()) {
                BigInteger above = top.keys().low().shiftLeft(bottom.bits().width());
                return decisions.branch(
                        new Key.Bits(Place.join(List.of(bottom.bits(), top.bits()))),
                        List.of(new Edge(bottom.keys().plus(above), second.pass())),
                        fail);
            }
        }
        return node;
    }

    private static @Nullable Guard guard(Decision node, Decision fail) {
        if (node.step() instanceof Decision.Switch(Key.Bits(var bits), var edges)) {
            List<Edge> passing =
                    edges.stream().filter(edge -> !edge.target().equals(fail)).toList();
            if (passing.size() == 1) {
                return new Guard(
                        bits, passing.getFirst().keys(), passing.getFirst().target());
            }
        }
        return null;
    }

    /** Whether the bits come from one source, within 64 of each other, and are not too many for a key. */
    private static boolean inOneWord(Place first, Place second) {
        List<Place.Slice> slices = new ArrayList<>(first.slices());
        slices.addAll(second.slices());
        int low = Math.min(lowest(first), lowest(second));
        return first.width() + second.width() <= Long.SIZE
                && slices.stream()
                        .allMatch(
                                slice -> slice.source().equals(slices.getFirst().source())
                                        && slice.low() + slice.width() - low <= Long.SIZE);
    }

    private static int lowest(Place place) {
        return place.slices().stream().mapToInt(Place.Slice::low).min().orElse(0);
    }
}
