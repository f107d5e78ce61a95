package dev.inlay.runtime.internal.walk;

import dev.inlay.runtime.Heap;
import dev.inlay.runtime.internal.Lists;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;

/**
 * The operations on whole values. Each takes a root with the step for that operation, uses little of the JVM's stack, and
 * spends time and memory in step with the blocks that it reaches. A cycle is a {@code MalformedValueException}.
 */
public final class Graphs {
    /** How much of two values {@link #equal} compares directly, before it pays for tables. */
    private static final int GLANCE = 256;

    private Graphs() {}

    /** The word for a root, whose blocks are built in {@code target}: this packs, copies and converts. */
    public static long buildWord(Start root, Heap target) {
        return buildWords(root, target)[0];
    }

    /** As {@link #buildWord}, for a word of any width. */
    public static long[] buildWords(Start root, Heap target) {
        Builder builder = new Builder(root, target);
        return builder.wordsOf(builder.build(List.of(root)).get(0));
    }

    /** The words for plain objects, which may share parts with each other. */
    public static List<long[]> packAll(Step step, List<?> values, Heap target) {
        List<Start> roots = values.stream()
                .map(value -> Start.ofObject(step, Objects.requireNonNull(value, "an element is null")))
                .toList();
        if (roots.isEmpty()) {
            return List.of();
        }
        Builder builder = new Builder(roots.getFirst(), target);
        Ints numbers = builder.build(roots);
        return Lists.view(numbers.size(), index -> builder.wordsOf(numbers.get(index)));
    }

    /** The plain object for a root. */
    public static Object unpack(Start root) {
        Graph graph = new Graph(root);
        return graph.objectOf(graph.explore(root));
    }

    /** Checks all that a root reaches. */
    public static void verify(Start root) {
        verifyAll(1, _ -> root);
    }

    /** Verifies roots in one heap, and what they share only once. */
    public static void verifyAll(long count, LongFunction<Start> roots) {
        if (count > 0) {
            try (Survey survey = new Survey(roots.apply(0), true)) {
                for (long index = 0; index < count; index++) {
                    survey.traverse(roots.apply(index));
                }
            }
        }
    }

    /** The size of all the blocks that a root reaches. */
    public static long blockBytes(Start root) {
        try (Survey survey = new Survey(root, false)) {
            survey.traverse(root);
            return survey.total();
        }
    }

    /** A hash that agrees with {@link #equal}, and is the same in every run. */
    public static int hash(Start root) {
        return Long.hashCode(Digest.of(root, Digest.HASH));
    }

    /** Whether two values of one type are equal. */
    public static boolean equal(Start left, Start right) {
        Tokens first = new Tokens(left, false, GLANCE);
        Tokens second = new Tokens(right, false, GLANCE);
        for (long read = 0; first.hasNext(); read++) {
            if (read >= GLANCE) {
                Interner numbers = new Interner();
                long number = Digest.of(left, numbers);
                numbers.rewind();
                return number == Digest.of(right, numbers);
            }
            Token token = first.next();
            if (!token.equals(second.next())) {
                return false;
            }
            read += token instanceof Leaf leaf ? leaf.size() / GLANCE : 0;
        }
        return true;
    }

    /** The value as its record would print it, cut short if it is huge. */
    public static String text(Start root) {
        return Printer.print(root);
    }
}
