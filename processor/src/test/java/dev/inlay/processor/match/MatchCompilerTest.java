package dev.inlay.processor.match;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.model.BitRange;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Condition;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Pointer;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Spot;
import dev.inlay.processor.model.Variant;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MatchCompilerTest {
    private static final Origin HERE = new Origin() {};
    private static final Var WORD = new Var("word", IrType.LONG);
    private static final Var HEAP = new Var("heap", IrType.MEMORY);
    private static final Encoding UNSIGNED = new Encoding.Numeric(false, 0, 0);

    @Test
    void findsTheFormOfEveryByteWithoutTestingABitTwice() {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            List<int[]> cubes = disjointCubes(random);
            boolean otherwise = random.nextBoolean();
            Decision graph = MatchCompiler.forms(Value.of(tagged(cubes, otherwise), WORD, null), HERE);
            for (int word = 0; word < 256; word++) {
                int bits = word;
                int expected = IntStream.range(0, cubes.size())
                        .filter(i -> (bits & cubes.get(i)[0]) == cubes.get(i)[1])
                        .findFirst()
                        .orElse(otherwise ? cubes.size() : -1);
                assertWithMessage("round %s, word %s", round, word)
                        .that(run(graph, word))
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void testsASignedShiftedBiasedFieldWhereItLies() {
        Encoding encoding = new Encoding.Numeric(true, 1, 3);
        Value field =
                new Value.Stored(Primitive.INT, encoding, Place.of(WORD, 8).range(2, 4), null);
        Decision graph = MatchCompiler.compile(
                List.of(field),
                List.of(Clause.of(new Pattern.Range(Interval.of(-9, 1))), Clause.of(Pattern.ANY)),
                HERE);
        for (int word = 0; word < 256; word++) {
            int value = (((word << 26) >> 28) - 3) * 2;
            assertThat(run(graph, word)).isEqualTo(value >= -9 && value <= 1 ? 0 : 1);
        }
    }

    @Test
    void fusesThePointerTestWithAStolenBitAndEntersTheBlockAfterIt() {
        Layout chain = chain();
        Variant link = ((DataType) chain.type()).variants().get(1);
        Pattern marked = new Pattern.Constructor(link, List.of(Pattern.literal(1), Pattern.ANY));
        Pattern twice = new Pattern.Constructor(link, List.of(Pattern.literal(1), marked));
        Decision graph = MatchCompiler.compile(
                List.of(Value.of(chain, WORD, HEAP)), List.of(Clause.of(twice), Clause.of(Pattern.ANY)), HERE);

        List<Place> keys = graph.graph().stream()
                .filter(node -> node.step() instanceof Decision.Switch)
                .map(node -> ((Key.Bits) ((Decision.Switch) node.step()).key()).place())
                .toList();
        assertThat(keys.stream().map(Place::width).toList()).containsExactly(62, 62);
        assertThat(keys.stream().map(Place::loads).toList())
                .containsExactly(0, 1)
                .inOrder();
    }

    @Test
    void seeksAComponentOfAKnownVariantWithNoTest() {
        Layout chain = chain();
        Variant link = ((DataType) chain.type()).variants().get(1);
        Decision graph = MatchCompiler.seek(Value.of(chain, WORD, HEAP), link, List.of("next"), HERE);
        Value.Stored next =
                (Value.Stored) ((Decision.Arm) graph.step()).bindings().get("next");
        assertThat(next.place().toString()).isEqualTo("word[63:3]->[63:0]");
    }

    @Test
    void testsRowsInTurnWhereSharingCannotHelp() {
        int bits = 48;
        Random random = new Random(2);
        List<Value> flags = IntStream.range(0, bits)
                .<Value>mapToObj(bit -> new Value.Stored(
                        Primitive.BOOLEAN, UNSIGNED, Place.of(WORD, bits).range(bit, 1), null))
                .toList();
        List<Clause> clauses = new ArrayList<>();
        List<long[]> wanted = new ArrayList<>();
        for (int row = 0; row < 120; row++) {
            Pattern[] patterns = Collections.nCopies(bits, Pattern.ANY).toArray(Pattern[]::new);
            long mask = random.ints(5, 0, bits).mapToLong(bit -> 1L << bit).reduce(0, (a, b) -> a | b);
            long value = random.nextLong() & mask;
            IntStream.range(0, bits)
                    .filter(bit -> ((mask >> bit) & 1) == 1)
                    .forEach(bit -> patterns[bit] = Pattern.literal((value >> bit) & 1));
            clauses.add(Clause.of(patterns));
            wanted.add(new long[] {mask, value});
        }
        Decision graph = MatchCompiler.compile(flags, clauses, HERE);

        assertThat(graph.graph().size()).isAtMost(120 * 6 + 1);
        random.longs(2000)
                .forEach(word -> assertThat(follow(graph, word, new ArrayList<>()))
                        .isEqualTo(IntStream.range(0, wanted.size())
                                .filter(row -> (word & wanted.get(row)[0]) == wanted.get(row)[1])
                                .findFirst()
                                .orElse(-1)));
    }

    /** The arm that a word reaches, or -1; no bit may be tested twice on the way. */
    private static int run(Decision graph, long word) {
        List<Integer> tested = new ArrayList<>();
        int arm = follow(graph, word, tested);
        assertThat(tested).containsNoDuplicates();
        return arm;
    }

    private static int follow(Decision graph, long word, List<Integer> tested) {
        if (!(graph.step() instanceof Decision.Switch(Key.Bits(var place), var edges))) {
            return graph.step() instanceof Decision.Arm arm ? arm.index() : -1;
        }
        long key = 0;
        for (Place.Slice slice : place.slices().reversed()) {
            key = (key << slice.width()) | ((word >>> slice.low()) & ((1L << slice.width()) - 1));
            IntStream.range(slice.low(), slice.low() + slice.width()).forEach(tested::add);
        }
        BigInteger found = BigInteger.valueOf(key);
        Decision.Edge edge = edges.stream()
                .filter(each -> each.keys().contains(found))
                .findFirst()
                .orElseThrow();
        return follow(edge.target(), word, tested);
    }

    /** Masks and values in a byte, no two of which fit the same byte. */
    private static List<int[]> disjointCubes(Random random) {
        List<int[]> cubes = new ArrayList<>();
        for (int attempt = 0; attempt < 20; attempt++) {
            int mask = 1 + random.nextInt(255);
            int value = random.nextInt() & mask;
            if (cubes.stream().allMatch(cube -> ((cube[1] ^ value) & cube[0] & mask) != 0)) {
                cubes.add(new int[] {mask, value});
            }
        }
        return cubes;
    }

    private static Layout tagged(List<int[]> cubes, boolean otherwise) {
        List<List<Condition.Constant>> tags = cubes.stream()
                .map(cube -> IntStream.range(0, 8)
                        .filter(bit -> ((cube[0] >> bit) & 1) == 1)
                        .mapToObj(bit -> constant(new BitRange(bit, 1), (cube[1] >> bit) & 1))
                        .toList())
                .toList();
        List<List<Condition>> conditions = new ArrayList<>();
        tags.forEach(tag -> conditions.add(List.copyOf(tag)));
        if (otherwise) {
            conditions.add(tags.stream()
                    .<Condition>map(tag -> new Condition.Unlike("sibling", tag))
                    .toList());
        }
        DataType type = new DataType(DataType.Kind.SEALED, ClassName.get("", "Tagged"), List.of());
        type.define(IntStream.range(0, conditions.size())
                .mapToObj(i -> new Variant(type, i, "V" + i, ClassName.get("", "V" + i), List.of()))
                .toList());
        Layout layout = new Layout(type, 8, false, null, HERE);
        layout.define(type.variants().stream()
                .map(each -> new Form(
                        each.name(),
                        new Pattern.Constructor(each, List.of()),
                        conditions.get(each.index()),
                        List.of(),
                        HERE))
                .toList());
        return layout;
    }

    /** {@code End} is a null pointer, and {@code Link} has its mark in the pointer's bit 0. */
    private static Layout chain() {
        DataType type = new DataType(DataType.Kind.SEALED, ClassName.get("", "Chain"), List.of());
        Variant end = new Variant(type, 0, "End", ClassName.get("", "End"), List.of());
        Variant link = new Variant(
                type,
                1,
                "Link",
                ClassName.get("", "Link"),
                List.of(new Variant.Component("mark", Primitive.BOOLEAN), new Variant.Component("next", type)));
        type.define(List.of(end, link));
        Layout layout = new Layout(type, 64, false, null, HERE);
        Condition.Constant isNull = constant(new BitRange(3, 61), 0);
        Block block = new Block(isNull.spot(), new Pointer(8, false, 0), 8);
        layout.define(List.of(
                new Form("End", new Pattern.Constructor(end, List.of()), List.of(isNull), List.of(), HERE),
                new Form(
                        "Link",
                        new Pattern.Constructor(link, List.of(Pattern.variable("mark"), Pattern.variable("next"))),
                        List.of(new Condition.Unlike("End", List.of(isNull))),
                        List.of(
                                new Fragment(
                                        "mark", Primitive.BOOLEAN, Spot.inWord(new BitRange(0, 1)), UNSIGNED, HERE),
                                new Fragment(
                                        "next",
                                        type,
                                        new Spot(block, List.of(new BitRange(0, 64))),
                                        new Encoding.Nested(layout),
                                        HERE)),
                        HERE)));
        return layout;
    }

    private static Condition.Constant constant(BitRange range, int value) {
        return new Condition.Constant(Spot.inWord(range), BigInteger.valueOf(value));
    }
}
