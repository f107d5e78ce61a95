package dev.inlay.tests.strategy;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.inlay.annotations.Strategy;
import dev.inlay.testing.Golden;
import dev.inlay.tests.harness.Source;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Pins every strategy's result on types that take each branch of its rules. Users' files depend on these bits: lines may
 * be added for new types, but one that changes means that the rule needs a new name.
 */
class GoldensTest {
    private static final Path FOLDER = Path.of("goldens", "strategies");
    private static final List<Integer> POINTER_BITS = List.of(Long.SIZE, Integer.SIZE);

    /** The types that {@code DENSE} can count. */
    private static final List<String> FLAT =
            List.of("Scalars", "Narrowed", "Coded", "Token", "Niches", "Sides", "Inlined");

    private static final List<String> OTHERS =
            List.of("Tree", "Patricia", "Expr", "Chain", "Statement", "Crowd", "Pointers", "Reals");

    @TestFactory
    Stream<DynamicTest> strategies() {
        Source types = Source.read(FOLDER.resolve("types.java"));
        StringBuilder text = new StringBuilder(types.text());
        for (Strategy strategy : Strategy.values()) {
            POINTER_BITS.forEach(bits ->
                    typesOf(strategy, bits).forEach(type -> text.append(Planned.declare(type, strategy, bits))));
        }
        Planned planned = new Planned(new Source(types.name(), text.toString()));
        return Stream.of(Strategy.values())
                .map(strategy -> dynamicTest(strategy.name(), () -> {
                    List<String> listings = new ArrayList<>();
                    POINTER_BITS.forEach(bits -> typesOf(strategy, bits)
                            .forEach(type -> listings.add(Listing.of(planned.get(type, strategy, bits)))));
                    Golden.assertMatches(FOLDER.resolve(strategy + ".txt"), String.join("\n", listings));
                }));
    }

    private static List<String> typesOf(Strategy strategy, int pointerBits) {
        if (strategy == Strategy.DENSE) {
            return pointerBits == Long.SIZE ? FLAT : List.of();
        }
        return Stream.concat(FLAT.stream(), OTHERS.stream()).toList();
    }
}
