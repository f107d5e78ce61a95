package dev.inlay.samples.riscv;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.lang.foreign.MemorySegment;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Surveys the code of a RISC-V ELF file: by default {@code primes}, which ships with the sample. */
public final class Main {
    private static final int BAR = 40;

    private Main() {}

    public static void main(String[] args) {
        System.exit(run(List.of(args), System.out, System.err));
    }

    /** Returns the exit status. */
    static int run(List<String> args, PrintStream out, PrintStream err) {
        if (args.size() > 1) {
            err.println("Usage: bin/riscv [ELF-FILE]");
            return 2;
        }
        String name = args.isEmpty() ? "primes" : args.getFirst();
        try {
            survey(name, args.isEmpty() ? shipped() : Elf.text(Path.of(name)), out);
            return 0;
        } catch (NoSuchFileException | InvalidPathException _) {
            err.println(name + " does not exist");
        } catch (AccessDeniedException _) {
            err.println(name + " may not be read");
        } catch (IOException failure) {
            err.println(name + " cannot be read: " + failure.getMessage());
        } catch (BadFileException bad) {
            err.println(name + " " + bad.getMessage());
        }
        return 1;
    }

    static Text shipped() throws IOException, BadFileException {
        try (InputStream in = Objects.requireNonNull(Main.class.getResourceAsStream("primes.elf"))) {
            return Elf.text(MemorySegment.ofArray(in.readAllBytes()));
        }
    }

    private static void survey(String name, Text text, PrintStream out) {
        PackedInsn.Array code = text.instructions();
        out.println(PackedInsn.describe());
        out.printf(
                Locale.ROOT,
                "%s: %,d instructions of 32 bits, and %,d of other lengths%n",
                name,
                code.length(),
                text.skipped());
        if (code.length() == 0) {
            return;
        }
        List<Insn> program = code.stream().map(PackedInsn::unpack).toList();
        histogram(program, out);
        int count = PackedCompress.count(code);
        out.printf(
                Locale.ROOT,
                "%n%,d of them (%.1f%%) could be compressed to 16 bits%n",
                count,
                100.0 * count / code.length());
        Race.run(program, out);
    }

    private static void histogram(List<Insn> program, PrintStream out) {
        Map<String, Long> counts =
                program.stream().collect(Collectors.groupingBy(Assembly::name, TreeMap::new, Collectors.counting()));
        long most = Collections.max(counts.values());
        counts.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .forEach(row ->
                        out.printf(Locale.ROOT, "  %-9s %,9d %s%n", row.getKey(), row.getValue(), "#".repeat((int)
                                        Math.ceilDiv(row.getValue() * BAR, most))));
    }
}
