package dev.inlay.benchmarks.measure;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Measures what the processor adds to a fresh {@code javac}, the compiling of generated classes included. */
public final class BuildTime {
    private static final String COLOR = "enum Color { RED, GREEN, BLUE }";

    /** Taken in turn; {@code #} stands for the type's name. */
    private static final List<String> LAYOUTS = List.of(
            "@Layout(bits = 64) record #(@Bits(12) int a, @Bits(value = 20, signed = true) int b, boolean c, Color d) {}",
            "@Layout(bits = 128) record #(long id, int x, short y, byte z, boolean w) {}",
            """
            @Layout(bits = 32) @Split("1:0") sealed interface # {
                @Tag(0) record A(@Bits(at = "11:2") int x, @Bits(at = "31:20", signed = true) int y) implements # {}
                @Tag(1) record B(@Bits(at = "3:2") Color c, @Bits(at = "31:25, 11:7") int z) implements # {}
                @Tag(2) record C() implements # {}
            }""",
            """
            @Layout(bits = 64) @Split("63:3") sealed interface # {
                @Tag(0) record Empty() implements # {}
                @Tag(otherwise = true) @Ptr
                record Node(@Bits(at = "1:0", stolen = true) Color color, long value, # left, # right) implements # {}
            }""");

    private BuildTime() {}

    public static void main(String[] args) throws IOException, InterruptedException {
        for (int count : List.of(100, 1000)) {
            measure(count + " layouts", layouts(count));
        }
        for (int size = 2; size < 8; size++) {
            measure(
                    "lists unrolled by " + size + " and " + (size + 1),
                    Map.of(
                            "Ints",
                            "sealed interface Ints { record Nil() implements Ints {} record Cons(int head, Ints tail) implements Ints {} }",
                            "By" + size,
                            unrolled(size, "By" + (size + 1) + ".class"),
                            "By" + (size + 1),
                            unrolled(size + 1, "")));
        }
        measure(
                "a native library",
                Map.of(
                        "Color",
                        COLOR,
                        "Tree",
                        "@NativeLibrary(\"trees\") " + LAYOUTS.getLast().replace("#", "Tree"),
                        "Sums",
                        """
                        @Kernel @NativeLibrary("trees") final class Sums {
                            static long sum(Tree t) { return t instanceof Tree.Node n ? n.value() + sum(n.left()) + sum(n.right()) : 0; }
                        }"""));
    }

    private static Map<String, String> layouts(int count) {
        Map<String, String> types = new TreeMap<>(Map.of("Color", COLOR));
        for (int i = 0; i < count; i++) {
            types.put("T" + i, LAYOUTS.get(i % LAYOUTS.size()).replace("#", "T" + i));
        }
        return types;
    }

    /** A list with {@code size} elements in a block, and a form for each shorter end. */
    private static String unrolled(int size, String converts) {
        StringBuilder text =
                new StringBuilder("@Layout(bits = 64, of = Ints.class, converts = {" + converts + "}) @Split(\"3:0\")");
        text.append(" sealed interface # { @Tag(0) record Nil() implements # {}");
        for (int count = 1; count <= size; count++) {
            List<String> names =
                    IntStream.range(0, count).mapToObj(i -> "x" + i).toList();
            String pattern =
                    "Cons(" + String.join(", Cons(", names) + (count == size ? ", rest" : ", Nil") + ")".repeat(count);
            text.append(String.format(
                    Locale.ROOT,
                    " @Tag(%1$d) @Ptr(align = 16) @From(\"%2$s\") record Of%1$d(int %3$s) implements # {}",
                    count,
                    pattern,
                    String.join(", int ", names) + (count == size ? ", # rest" : "")));
        }
        return text.append(" }").toString().replace("#", "By" + size);
    }

    private static void measure(String what, Map<String, String> types) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("build");
        try {
            List<String> sources = new ArrayList<>();
            for (Map.Entry<String, String> type : types.entrySet()) {
                sources.add(type.getKey() + ".java");
                Files.writeString(
                        folder.resolve(sources.getLast()),
                        "package p;\nimport dev.inlay.annotations.*;\n" + type.getValue());
            }
            double plain = seconds(folder, "-proc:none", sources);
            System.out.printf(
                    Locale.ROOT,
                    "%s: %.1f s without Inlay, %.1f s more with it%n",
                    what,
                    plain,
                    seconds(folder, "-proc:full", sources) - plain);
        } finally {
            try (Stream<Path> files = Files.walk(folder)) {
                for (Path file : files.toList().reversed()) {
                    Files.delete(file);
                }
            }
        }
    }

    private static double seconds(Path folder, String processing, List<String> sources)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                processing,
                "-processor",
                "dev.inlay.processor.InlayProcessor",
                "-cp",
                Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                        .filter(entry -> entry.matches(".*(inlay-(?!samples)|bytedeco).*"))
                        .collect(Collectors.joining(File.pathSeparator)),
                "-d",
                Files.createTempDirectory(folder, "classes").toAbsolutePath().toString()));
        command.addAll(sources);
        long start = System.nanoTime();
        int status = new ProcessBuilder(command)
                .directory(folder.toFile())
                .inheritIO()
                .start()
                .waitFor();
        if (status != 0) {
            throw new IllegalStateException("javac ended with status " + status);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
