package dev.inlay.processor.lower.matcher;

import dev.inlay.processor.match.Decision;
import dev.inlay.processor.match.Key;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Source;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Encoding;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * Measures the paths of a graph without listing them, as there can be exponentially many. Every path weighs the same, and
 * keys that lead to one node make one path.
 */
final class PathCounts {
    /** Some paths, with the least, the total and the most of a cost. */
    record Tally(BigInteger paths, int least, BigInteger total, int most) {
        private static final Tally EMPTY_PATH = new Tally(BigInteger.ONE, 0, BigInteger.ZERO, 0);

        private Tally with(Tally other) {
            return new Tally(
                    paths.add(other.paths),
                    Math.min(least, other.least),
                    total.add(other.total),
                    Math.max(most, other.most));
        }

        private Tally after(int cost) {
            return new Tally(paths, least + cost, total.add(paths.multiply(BigInteger.valueOf(cost))), most + cost);
        }

        @Override
        public String toString() {
            BigDecimal mean = new BigDecimal(total).divide(new BigDecimal(paths), 2, RoundingMode.HALF_UP);
            return "least " + least + ", mean " + mean.toPlainString() + ", most " + most;
        }
    }

    private final List<Decision> nodes;

    /** A block is known by how its pointer is printed, since its size as far as a test knows it varies. */
    private final Map<String, Integer> blockNumbers = new HashMap<>();

    /** Takes the nodes of a graph, each before all that it leads to. */
    PathCounts(List<Decision> nodes) {
        this.nodes = nodes;
    }

    /** The switches on a path. There is no path only if no bits are a value. */
    Optional<Tally> switches() {
        return tally(node -> node.step() instanceof Decision.Switch ? 1 : 0);
    }

    /** The blocks that the switches of a path enter. One counts again past a join that some path reaches without it. */
    Optional<Tally> blocks() {
        Map<Decision, BitSet> enteredBefore = new HashMap<>();
        Map<Decision, Integer> costs = new HashMap<>();
        for (Decision node : nodes) {
            BitSet entered = enteredBefore.getOrDefault(node, new BitSet());
            int before = entered.cardinality();
            if (node.step() instanceof Decision.Switch choice) {
                enter(choice.key(), entered);
            }
            costs.put(node, entered.cardinality() - before);
            for (Decision next : node.successors()) {
                enteredBefore
                        .computeIfAbsent(next, _ -> (BitSet) entered.clone())
                        .and(entered);
            }
        }
        return tally(node -> Objects.requireNonNull(costs.get(node)));
    }

    private Optional<Tally> tally(ToIntFunction<Decision> cost) {
        Map<Decision, Tally> below = new HashMap<>();
        for (Decision node : nodes.reversed()) {
            if (node.step() instanceof Decision.Arm) {
                below.put(node, Tally.EMPTY_PATH);
            }
            for (Decision next : node.successors()) {
                Tally rest = below.get(next);
                if (rest != null) {
                    below.merge(node, rest.after(cost.applyAsInt(node)), Tally::with);
                }
            }
        }
        return Optional.ofNullable(below.get(nodes.getFirst()));
    }

    private void enter(Key key, BitSet entered) {
        switch (key) {
            case Key.Bits(var place) -> enter(place, entered);
            case Key.Below(var number, var _) -> enter(number, entered);
            case Key.Of(Value.Stored stored) -> enter(stored.place(), entered);
            case Key.Matches(Value.Stored stored, var _) -> {
                enter(stored.place(), entered);
                if (stored.encoding() instanceof Encoding.Counted) {
                    entered.set(number(stored.place()));
                }
            }
            case Key.Of _, Key.Matches _ -> {}
        }
    }

    private void enter(Place place, BitSet entered) {
        for (Place.Slice slice : place.slices()) {
            if (slice.source() instanceof Source.Bytes bytes && bytes.address() instanceof Source.Pointed pointed) {
                enter(pointed.bits(), entered);
                entered.set(number(pointed.bits()));
            } else if (slice.source() instanceof Source.Digit digit) {
                enter(digit.number(), entered);
            }
        }
    }

    private int number(Place pointer) {
        return blockNumbers.computeIfAbsent(pointer.toString(), _ -> blockNumbers.size());
    }
}
