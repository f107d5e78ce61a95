package dev.inlay.tests.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Measures what the processor adds to a fresh {@code javac}, the compiling of generated classes included. It is no test:
 * run it on the test class path, with a folder to work in and then each number of layouts to try.
 */
final class BuildTime {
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
        for (String count : List.of(args).subList(1, args.length)) {
            Path folder = Files.createTempDirectory(Path.of(args[0]), "layouts");
            List<String> sources = write(folder, Integer.parseInt(count));
            double plain = seconds(folder, "-proc:none", sources);
            double processed = seconds(folder, "-proc:full", sources);
            System.out.printf(
                    Locale.ROOT,
                    "%s layouts: %.1f s without Inlay, %.1f s more with it%n",
                    count,
                    plain,
                    processed - plain);
        }
    }

    private static List<String> write(Path folder, int count) throws IOException {
        List<String> sources = new ArrayList<>();
        for (int i = 0; i <= count; i++) {
            String name = i == count ? "Color" : "T" + i;
            String type = i == count
                    ? "enum Color { RED, GREEN, BLUE }"
                    : LAYOUTS.get(i % LAYOUTS.size()).replace("#", name);
            Files.writeString(folder.resolve(name + ".java"), "package p;\nimport dev.inlay.annotations.*;\n" + type);
            sources.add(name + ".java");
        }
        return sources;
    }

    private static double seconds(Path folder, String processing, List<String> sources)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "javac").toString(),
                processing,
                "-processor",
                "dev.inlay.processor.InlayProcessor",
                "-cp",
                System.getProperty("java.class.path"),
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
