package dev.inlay.processor.pattern;

import static dev.inlay.processor.pattern.Types.ORIGIN;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class CoverageTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            int;    0..9;                                10..2147483647
            long;   0..0x7fffffffffffffff;               -9223372036854775808..-1
            long;   -9223372036854775808..9223372036854775807;
            char;   0..96 | 'b'..0xffff;                 'a'
            double; -Infinity..Infinity;                 NaN
            double; -Infinity..Infinity | NaN;
            float;  -Infinity..-1.4E-45 | 0.0..NaN;      -0.0
            string; "" | "1";                            "2"
            big;    0;                                   1
            tree;   Empty | Node(_, _, Empty | Node(RED | grey, _, _, _), _); Node(_, _, Node(BLACK, _, _, _), _)
            """)
    void showsAMissedValue(String name, String pattern, String missed) {
        List<Type> types = List.of(Types.named(name));
        Coverage coverage = Coverage.of(types, ORIGIN);
        PatternParser.parseRows(pattern, types, ORIGIN).forEach(coverage::add);
        assertEquals(Optional.ofNullable(missed), coverage.missed().map(row -> PatternPrinter.print(row, types)));
    }

    @Test
    void agreesWithEnumeration() {
        int gaps = 0;
        int dead = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Random random = new Random(seed);
            SmallWorld world = new SmallWorld(random);
            List<Type> types = List.of(world.type(2), world.type(random.nextInt(2)));
            List<List<Pattern>> left = new ArrayList<>(SmallWorld.values(types));
            Coverage coverage = Coverage.of(types, ORIGIN);
            for (int arms = random.nextInt(7); arms > 0; arms--) {
                List<List<Pattern>> arm = Stream.generate(() -> world.row(types))
                        .limit(1 + random.nextInt(2))
                        .toList();
                List<String> expected = deadAlternatives(arm, types, left);
                assertEquals(expected, coverage.deadAlternatives(arm), "seed " + seed);
                dead += expected.size();
                for (List<Pattern> row : arm) {
                    assertEquals(left.removeIf(value -> matches(row, value)), coverage.reaches(row), "seed " + seed);
                    coverage.add(row);
                }
            }
            Optional<List<Pattern>> missed = coverage.missed();
            assertEquals(!left.isEmpty(), missed.isPresent(), "seed " + seed);
            if (missed.isPresent()) {
                List<Pattern> pasted = PatternParser.parseRows(PatternPrinter.print(missed.get(), types), types, ORIGIN)
                        .getFirst();
                List<List<Pattern>> shown = SmallWorld.values(types).stream()
                        .filter(value -> matches(pasted, value))
                        .toList();
                assertTrue(!shown.isEmpty() && new HashSet<>(left).containsAll(shown), "seed " + seed);
                gaps++;
            }
        }
        assertTrue(gaps > 300 && gaps < 1200 && dead > 300, gaps + " gaps and " + dead + " dead alternatives");
    }

    @Test
    void settlesManyIndependentBooleansWithinItsBudget() {
        List<Type> types = Collections.nCopies(101, Primitive.BOOLEAN);
        Coverage coverage = Coverage.of(types, ORIGIN);
        for (int column = 0; column < 100; column++) {
            coverage.add(booleans(101, Map.of(column, 1, 100, 1)));
            coverage.add(booleans(101, Map.of(column, 0, 100, 1)));
        }
        assertFalse(coverage.reaches(booleans(101, Map.of(100, 1))));
        assertTrue(coverage.missed().isPresent());
        coverage.add(booleans(101, Map.of(100, 0)));
        assertEquals(Optional.empty(), coverage.missed());
    }

    @Test
    void doesNotMultiplyIndependentAlternatives() {
        List<Type> types = Collections.nCopies(60, Types.COLOR);
        String text = Stream.generate(() -> "(RED | BLACK)").limit(60).collect(joining(", "));
        List<List<Pattern>> arm = PatternParser.parseRows(text, types, ORIGIN);
        Coverage coverage = Coverage.of(types, ORIGIN);
        assertEquals(List.of(), coverage.deadAlternatives(arm));
        coverage.add(arm.getFirst());
        assertFalse(coverage.reaches(arm.getFirst()));
    }

    /** The rows say that some pigeon has no hole or some hole has two, which is hard for any search to prove. */
    @Test
    void refusesPastItsBudget() {
        int holes = 20;
        int width = (holes + 1) * holes;
        Coverage coverage = Coverage.of(Collections.nCopies(width, Primitive.BOOLEAN), ORIGIN);
        for (int pigeon = 0; pigeon <= holes; pigeon++) {
            List<Pattern> homeless = new ArrayList<>(Collections.nCopies(width, Pattern.ANY));
            for (int hole = 0; hole < holes; hole++) {
                homeless.set(pigeon * holes + hole, Pattern.literal(0));
                for (int other = 0; other < pigeon; other++) {
                    coverage.add(booleans(width, Map.of(pigeon * holes + hole, 1, other * holes + hole, 1)));
                }
            }
            coverage.add(homeless);
        }
        Refusal refusal = assertThrows(Refusal.class, coverage::missed);
        assertEquals(ErrorCode.LIMIT, refusal.problems().getFirst().code());
    }

    private static List<Pattern> booleans(int width, Map<Integer, Integer> tested) {
        return IntStream.range(0, width)
                .mapToObj(column -> tested.containsKey(column) ? Pattern.literal(tested.get(column)) : Pattern.ANY)
                .toList();
    }

    private static boolean matches(List<Pattern> row, List<Pattern> value) {
        return SmallWorld.matches(row, value, "", new ArrayList<>());
    }

    /** The outermost alternatives that none of {@code values} takes. */
    private static List<String> deadAlternatives(
            List<List<Pattern>> arm, List<Type> types, List<List<Pattern>> values) {
        List<List<Pattern>> left = new ArrayList<>(values);
        List<String> dead = new ArrayList<>();
        for (List<Pattern> row : arm) {
            List<String> taken = new ArrayList<>();
            if (left.removeIf(value -> SmallWorld.matches(row, value, "", taken))) {
                notTaken(row, types, "", new HashSet<>(taken), dead);
            } else {
                dead.add(PatternPrinter.print(row, types));
            }
        }
        return dead;
    }

    private static void notTaken(
            List<Pattern> row, List<Type> types, String path, Set<String> taken, List<String> dead) {
        for (int i = 0; i < row.size(); i++) {
            notTaken(row.get(i), types.get(i), path + "." + i, taken, dead);
        }
    }

    private static void notTaken(Pattern pattern, Type type, String path, Set<String> taken, List<String> dead) {
        if (pattern instanceof Pattern.Constructor(var variant, var components)) {
            notTaken(components, SmallWorld.componentTypes(variant), path, taken, dead);
        } else if (pattern instanceof Pattern.Or(var alternatives)) {
            for (int i = 0; i < alternatives.size(); i++) {
                if (taken.contains(path + "|" + i)) {
                    notTaken(alternatives.get(i), type, path + "|" + i, taken, dead);
                } else {
                    dead.add(PatternPrinter.print(alternatives.get(i), type));
                }
            }
        }
    }
}
