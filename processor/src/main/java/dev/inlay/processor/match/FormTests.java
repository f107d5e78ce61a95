package dev.inlay.processor.match;

import dev.inlay.processor.match.Decision.Edge;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Condition;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Spot;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the form of a stored word by switching on its constant bits. No bit is tested twice on a path, and a block is
 * entered only when the tests on everything nearer have been passed, by which time its pointer is known to be one.
 *
 * <p>Take {@code Add} with 0x33 in 6:0 and 0 in 14:12, and {@code Jal} with 0x6f in 6:0. Both fix bits 6:0, so those are
 * switched on first. Under 0x6f nothing is left to test; under 0x33 a second switch looks at 14:12.
 */
final class FormTests {
    /** 64 neighbouring bits of a source, from bit {@code 64 * index} on. */
    private record Lane(Source source, int index) {}

    /** The bits of a lane under {@code mask} are {@code value}. */
    private record Test(Lane lane, long mask, long value) {}

    /** A form that is still possible: it is the one if every test of {@code all} passes, and not every test of any of {@code none}. */
    private record Candidate(int form, List<Test> all, List<List<Test>> none) {
        Stream<Test> tests() {
            return Stream.concat(all.stream(), none.stream().flatMap(List::stream));
        }
    }

    private final Decisions decisions;
    private final Budget budget;
    private final Value.Stored word;
    private final IntFunction<Decision> ifForm;
    private final Decision ifNone;
    private final Map<Spot, Integer> leastBytes = new HashMap<>();
    private final Map<Integer, Decision> targets = new HashMap<>();
    private final Map<List<Candidate>, Decision> done = new HashMap<>();

    private FormTests(
            Decisions decisions, Budget budget, Value.Stored word, IntFunction<Decision> ifForm, Decision ifNone) {
        this.decisions = decisions;
        this.budget = budget;
        this.word = word;
        this.ifForm = ifForm;
        this.ifNone = ifNone;
    }

    /** The tests that lead to {@code ifForm} of the word's form, or to {@code ifNone} unless that is a {@code possible} one. */
    static Decision compile(
            Decisions decisions,
            Budget budget,
            Value.Stored word,
            Predicate<Form> possible,
            IntFunction<Decision> ifForm,
            Decision ifNone) {
        for (Form form : Forms.layoutOf(word).forms()) {
            if (form.within().isPresent()) {
                return RangeTests.compile(decisions, word, form.within().get(), possible, ifForm, ifNone);
            }
        }
        return new FormTests(decisions, budget, word, ifForm, ifNone).start(possible);
    }

    private Decision start(Predicate<Form> possible) {
        Layout layout = Forms.layoutOf(word);

        List<Candidate> candidates = new ArrayList<>();
        for (int index = 0; index < layout.forms().size(); index++) {
            Form form = layout.forms().get(index);
            if (!possible.test(form)) {
                continue;
            }
            List<List<Test>> none = new ArrayList<>();
            for (Condition condition : form.conditions()) {
                if (condition instanceof Condition.Unlike unlike) {
                    none.add(tests(unlike.constants()));
                }
            }
            candidates.add(new Candidate(index, tests(form.constants()), none));
        }
        candidates.removeIf(candidate -> candidate.none().contains(List.<Test>of()));
        return decide(candidates);
    }

    /** One test for each lane that the constants touch. */
    private List<Test> tests(List<Condition.Constant> constants) {
        Map<Lane, Test> tests = new LinkedHashMap<>();
        for (Condition.Constant constant : constants) {
            BigInteger rest = constant.value();
            for (Place.Slice slice :
                    Forms.place(word, constant.spot(), this::extent).slices()) {
                for (int bit = slice.low(), end = bit + slice.width(); bit < end; ) {
                    int low = Math.floorMod(bit, Long.SIZE);
                    int width = Math.min(end - bit, Long.SIZE - low);
                    long mask = (-1L >>> -width) << low;
                    Lane lane = new Lane(slice.source(), Math.floorDiv(bit, Long.SIZE));
                    tests.merge(
                            lane,
                            new Test(lane, mask, (rest.longValue() << low) & mask),
                            (a, b) -> new Test(lane, a.mask() | b.mask(), a.value() | b.value()));
                    rest = rest.shiftRight(width);
                    bit += width;
                }
            }
        }
        return List.copyOf(tests.values());
    }

    private int extent(Block block) {
        if (leastBytes.isEmpty()) {
            for (Form form : Forms.layoutOf(word).forms()) {
                form.blocks().forEach(each -> leastBytes.merge(each.address(), each.bytes(), Math::min));
            }
        }
        return leastBytes.getOrDefault(block.address(), block.bytes());
    }

    private Decision decide(List<Candidate> candidates) {
        for (Candidate candidate : candidates) {
            // Forms exclude each other, so one that has passed all its tests is the one.
            if (candidate.all().isEmpty() && candidate.none().isEmpty()) {
                return targets.computeIfAbsent(candidate.form(), ifForm::apply);
            }
        }
        if (candidates.isEmpty()) {
            return ifNone;
        }
        Decision decision = done.get(candidates);
        if (decision == null) {
            decision = split(candidates);
            done.put(candidates, decision);
        }
        return decision;
    }

    private Decision split(List<Candidate> candidates) {
        List<Test> tests = candidates.stream().flatMap(Candidate::tests).toList();
        budget.spend(tests.size());
        Test first = tests.stream()
                .min(Comparator.comparingInt(test -> test.lane().source().loads()))
                .orElseThrow();
        // Narrow the mask until every test wants all of its bits or none, so that one switch settles them for good.
        long mask = first.mask();
        for (Test test : tests) {
            if (test.lane().equals(first.lane()) && (test.mask() & mask) != 0) {
                mask &= test.mask();
            }
        }
        SortedMap<Long, List<Candidate>> cases = new TreeMap<>();
        for (Test test : tests) {
            if (test.lane().equals(first.lane()) && (test.mask() & mask) != 0) {
                cases.putIfAbsent(test.value() & mask, new ArrayList<>());
            }
        }
        List<Candidate> others = new ArrayList<>();
        for (Candidate candidate : candidates) {
            Long wanted = wanted(candidate.all(), first.lane(), mask);
            for (var entry : (wanted == null ? cases : cases.tailMap(wanted)).entrySet()) {
                keep(candidate, new Test(first.lane(), mask, entry.getKey()), entry.getValue());
                if (wanted != null) {
                    break;
                }
            }
            if (wanted == null) {
                long tested = mask;
                others.add(new Candidate(
                        candidate.form(),
                        candidate.all(),
                        candidate.none().stream()
                                .filter(unlike -> wanted(unlike, first.lane(), tested) == null)
                                .toList()));
            }
        }
        List<Edge> edges = new ArrayList<>();
        for (var entry : cases.entrySet()) {
            BigInteger key = new BigInteger(Long.toUnsignedString(Long.compress(entry.getKey(), mask)));
            edges.add(new Edge(Interval.of(key), decide(entry.getValue())));
        }
        Key key = new Key.Bits(place(first.lane(), mask));
        boolean complete = key.domain().size().equals(BigInteger.valueOf(edges.size()));
        return decisions.branch(key, edges, complete ? ifNone : decide(others));
    }

    /** What some tests want the masked bits of a lane to be, if they care. */
    private static @Nullable Long wanted(List<Test> tests, Lane lane, long mask) {
        for (Test test : tests) {
            if ((test.mask() & mask) != 0 && test.lane().equals(lane)) {
                return test.value() & mask;
            }
        }
        return null;
    }

    /** Adds what is left of a candidate once {@code known} holds, unless that rules it out. */
    private static void keep(Candidate candidate, Test known, List<Candidate> kept) {
        List<List<Test>> none = new ArrayList<>();
        for (List<Test> unlike : candidate.none()) {
            Long wanted = wanted(unlike, known.lane(), known.mask());
            if (wanted == null || wanted == known.value()) {
                none.add(without(unlike, known));
                if (none.getLast().isEmpty()) {
                    return;
                }
            }
        }
        kept.add(new Candidate(candidate.form(), without(candidate.all(), known), none));
    }

    private static List<Test> without(List<Test> tests, Test known) {
        return tests.stream()
                .map(test -> test.lane().equals(known.lane())
                        ? new Test(test.lane(), test.mask() & ~known.mask(), test.value() & ~known.mask())
                        : test)
                .filter(test -> test.mask() != 0)
                .toList();
    }

    private static Place place(Lane lane, long mask) {
        List<Place.Slice> bits = new ArrayList<>();
        for (long rest = mask; rest != 0; rest &= rest - 1) {
            bits.add(new Place.Slice(lane.source(), lane.index() * Long.SIZE + Long.numberOfTrailingZeros(rest), 1));
        }
        return new Place(bits);
    }
}
