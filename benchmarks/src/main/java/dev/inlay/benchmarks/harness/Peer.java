package dev.inlay.benchmarks.harness;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.lang.invoke.MethodHandle;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * A contender in another language, compiled at the highest level for this CPU. Its file has the functions
 * {@code void *prepare(const void *input, int64_t size, int64_t *bytes)} and {@code int64_t JOB(void *prepared)}.
 */
@SuppressWarnings("restricted")
public enum Peer {
    C("c", "gcc -std=c11 -O3 -march=native -Wall -Wextra -Werror -shared -fPIC"),
    RUST("rs", "rustc --edition=2021 -Copt-level=3 -Ctarget-cpu=native -Cpanic=abort -Dwarnings --crate-type=cdylib");

    private final String extension;
    private final String command;

    Peer(String extension, String command) {
        this.extension = extension;
        this.command = command;
    }

    public Trial trial(String program, String job, MemorySegment input, long size) {
        try {
            SymbolLookup library = compile(program + "." + extension);
            MemorySegment bytes = Arena.global().allocate(JAVA_LONG);
            MemorySegment prepared = (MemorySegment)
                    function(library, "prepare", FunctionDescriptor.of(ADDRESS, ADDRESS, JAVA_LONG, ADDRESS))
                            .invokeExact(Memories.offHeap(input), size, bytes);
            MethodHandle work = function(library, job, FunctionDescriptor.of(JAVA_LONG, ADDRESS));
            return new Trial(() -> call(work, prepared), bytes.get(JAVA_LONG, 0));
        } catch (Throwable failure) {
            throw new IllegalStateException("cannot run " + program + "." + extension + ": " + failure, failure);
        }
    }

    private static long call(MethodHandle work, MemorySegment prepared) {
        try {
            return (long) work.invokeExact(prepared);
        } catch (Throwable failure) {
            throw new IllegalStateException(failure);
        }
    }

    private static MethodHandle function(SymbolLookup library, String name, FunctionDescriptor type) {
        return Linker.nativeLinker().downcallHandle(library.find(name).orElseThrow(), type);
    }

    private SymbolLookup compile(String name) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("peer");
        Path source = folder.resolve(name);
        Path library = folder.resolve(System.mapLibraryName("peer"));
        try (InputStream text = Objects.requireNonNull(Peer.class.getResourceAsStream("/peers/" + name), name)) {
            Files.copy(text, source);
            List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
            words.addAll(List.of(source.toString(), "-o", library.toString()));
            Process compiler =
                    new ProcessBuilder(words).redirectErrorStream(true).start();
            String said = new String(compiler.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (compiler.waitFor() != 0) {
                throw new IOException(said);
            }
            return SymbolLookup.libraryLookup(library, Arena.global());
        } finally {
            for (Path file : List.of(source, library, folder)) {
                Files.deleteIfExists(file);
            }
        }
    }
}
