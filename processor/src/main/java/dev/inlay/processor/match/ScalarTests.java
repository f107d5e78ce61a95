package dev.inlay.processor.match;

import dev.inlay.processor.match.Decision.Edge;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Switches on a primitive, a big integer or an enum. One that is stored is tested where it lies, by turning the intervals of its values
 * into intervals of its bits: {@code -2..1} in four signed bits is {@code 0..1} and {@code 14..15}.
 */
final class ScalarTests {
    private ScalarTests() {}

    /** The switch for {@code cases}, which are in order and cover the keys of the value's type. */
    static Decision compile(Decisions decisions, Value value, List<Edge> cases) {
        if (value.type() == Type.Builtin.BIG_INTEGER) {
            return inTurn(decisions, value, cases);
        }
        if (value instanceof Value.Stored stored) {
            List<Edge> edges = new ArrayList<>();
            if (stored.encoding() instanceof Encoding.Codes(var codes)) {
                for (Edge each : cases) {
                    codes.subMap(
                                    each.keys().low().intValue(),
                                    each.keys().high().intValue() + 1)
                            .values()
                            .forEach(code -> edges.add(new Edge(Interval.of(code), each.target())));
                }
                return onBits(decisions, stored, edges);
            }
            if (stored.encoding() instanceof Encoding.Numeric numeric
                    && value.type().unboxed() instanceof Primitive type
                    && !type.isFloating()) {
                int width = stored.place().width();
                for (Edge each : cases) {
                    Interval held = numeric.stepsWithin(each.keys())
                            .intersect(numeric.steps(type, width))
                            .plus(BigInteger.valueOf(numeric.bias()));
                    // The switch cuts each interval to the unsigned bits: this is its positive part, then its negative.
                    edges.add(new Edge(held, each.target()));
                    edges.add(new Edge(held.plus(BigInteger.ONE.shiftLeft(width)), each.target()));
                }
                return onBits(decisions, stored, edges);
            }
        }
        return decisions.branch(new Key.Of(value), cases, Decisions.IMPOSSIBLE);
    }

    /** For a number too wide to be a key. No pattern reaches its least key, so the first case takes what none wants. */
    private static Decision inTurn(Decisions decisions, Value value, List<Edge> cases) {
        Decision unwanted = cases.getFirst().target();
        Decision decision = unwanted;
        for (Edge each : cases.reversed()) {
            if (!each.target().equals(unwanted)) {
                Key isWithin = new Key.Matches(value, new Pattern.Range(each.keys()));
                decision = decisions.branch(isWithin, List.of(new Edge(Interval.of(1, 1), each.target())), decision);
            }
        }
        return decision;
    }

    private static Decision onBits(Decisions decisions, Value.Stored stored, List<Edge> edges) {
        return decisions.branch(new Key.Bits(stored.place()), edges, decisions.node(new Decision.Malformed(stored)));
    }
}
