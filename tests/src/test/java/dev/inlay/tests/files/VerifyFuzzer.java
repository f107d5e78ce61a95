package dev.inlay.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.runtime.Heap;
import dev.inlay.runtime.MalformedValueException;
import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What {@code verify} accepts, every accessor reads, and both back ends give the kernel's own result for it. On other bytes
 * they may throw {@code MalformedValueException} and nothing else. An input is a subject and a heap that ends with a word.
 */
public final class VerifyFuzzer {
    private static final int DEPTH = 6;

    /** How many objects are looked into, since sharing lets a few bytes stand for very many. */
    private static final int LOOKS = 60;

    private static final List<String> WHOLE = List.of("unpack", "hashCode", "toString", "footprint");

    /** No accessors. {@code bits} builds a part that has no word, and for that a wrapped heap has no room. */
    private static final Set<String> OTHERS =
            Set.of("unpack", "hashCode", "toString", "footprint", "verify", "toBytes", "heap", "bits");

    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            return Arrays.stream(type.getDeclaredMethods())
                    .filter(method -> method.getModifiers() == Modifier.PUBLIC && method.getParameterCount() == 0)
                    .filter(method -> !OTHERS.contains(method.getName())
                            && !method.getName().matches("as[A-Z].*"))
                    .sorted(Comparator.comparing(Method::getName))
                    .toList();
        }
    };

    private static List<Subject> subjects = List.of();

    private VerifyFuzzer() {}

    public static void fuzzerInitialize() {
        subjects = Subject.all(VerifyFuzzer.class.getClassLoader());
    }

    static List<byte[]> seeds(List<Subject> all) {
        List<byte[]> seeds = new ArrayList<>();
        for (int index = 0; index < all.size(); index++) {
            byte[] file = all.get(index).sample(false);
            int start = Checksums.heapStart(file);
            seeds.add(ByteBuffer.allocate(1 + file.length - start)
                    .put((byte) index)
                    .put(file, start, file.length - start)
                    .array());
        }
        return seeds;
    }

    public static void fuzzerTestOneInput(byte[] input) {
        Subject subject = subjects.get(input.length == 0 ? 0 : Math.floorMod(input[0], subjects.size()));
        long root = input.length - 1L - subject.bytes();
        if (root < 0) {
            return;
        }
        try (Arena arena = Arena.ofConfined()) {
            MemorySegment bytes = arena.allocate(input.length - 1L)
                    .copyFrom(MemorySegment.ofArray(input).asSlice(1));
            Object handle = Subject.call(subject.handle(), "read", Heap.wrap(bytes), root);
            boolean isGood = isGood(() -> Subject.call(handle, "verify"));
            List<Runnable> readers = new ArrayList<>(List.of(() -> readAll(handle)));
            WHOLE.forEach(method -> readers.add(() -> Subject.call(handle, method)));
            subject.kernels().forEach(kernel -> readers.add(() -> Subject.call(kernel, "digest", handle, DEPTH)));
            if (isGood) {
                readers.forEach(Runnable::run);
                Object expected = Subject.call(subject.source(), "digest", Subject.call(handle, "unpack"), DEPTH);
                subject.kernels()
                        .forEach(kernel -> assertEquals(expected, Subject.call(kernel, "digest", handle, DEPTH)));
            } else {
                readers.forEach(VerifyFuzzer::isGood);
            }
        }
    }

    private static boolean isGood(Runnable reader) {
        try {
            reader.run();
            return true;
        } catch (MalformedValueException refused) {
            return false;
        }
    }

    private static void readAll(Object root) {
        Deque<Object> pending = new ArrayDeque<>(List.of(root));
        for (int looks = 0; looks < LOOKS && !pending.isEmpty(); looks++) {
            switch (pending.remove()) {
                case List<?> list -> list.stream().limit(LOOKS).forEach(pending::add);
                case Optional<?> optional -> optional.ifPresent(pending::add);
                case Object packed
                when packed.getClass().getName().startsWith("saved.Packed") -> {
                    for (Method accessor : ACCESSORS.get(packed.getClass())) {
                        Object part = Subject.invoke(accessor, packed);
                        if (!accessor.getReturnType().isPrimitive()) {
                            pending.add(part);
                        }
                    }
                }
                default -> {}
            }
        }
    }
}
