package dev.inlay.llvm.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Carries out the job in its working directory. It prints why if it fails, and then exits with a status other than 0. */
final class Worker {
    /** The file that lists the steps, one a line: its kind, and then its arguments. */
    static final String STEPS = "steps";

    static final String SEPARATOR = "\t";
    static final String COMPILE = "compile";
    static final String LINK = "link";

    /** LLVM recurses as deep as expressions nest. */
    private static final long STACK_BYTES = 256L << 20;

    private Worker() {}

    public static void main(String[] args) throws InterruptedException {
        try {
            List<String> steps = Files.readAllLines(Path.of(STEPS), UTF_8);
            Compiler.load();
            compileAll(arguments(steps, COMPILE));
            for (List<String> link : arguments(steps, LINK)) {
                Linker.run(link);
            }
        } catch (ExecutionException failure) {
            fail(failure.getCause() instanceof ToolFailure known ? known.getMessage() : failure.toString());
        } catch (ToolFailure failure) {
            fail(failure.getMessage());
        } catch (IOException failure) {
            fail(failure.toString());
        } catch (LinkageError failure) {
            fail("LLVM does not load on this machine: " + failure
                    + (failure.getCause() == null ? "" : "\n" + failure.getCause()));
        }
    }

    private static List<List<String>> arguments(List<String> steps, String kind) {
        return steps.stream()
                .map(step -> List.of(step.split(SEPARATOR, -1)))
                .filter(step -> step.getFirst().equals(kind))
                .map(step -> step.subList(1, step.size()))
                .toList();
    }

    private static void compileAll(List<List<String>> modules) throws InterruptedException, ExecutionException {
        try (ExecutorService threads = Executors.newFixedThreadPool(
                Runtime.getRuntime().availableProcessors(),
                Thread.ofPlatform().stackSize(STACK_BYTES).factory())) {
            List<Future<?>> running = new ArrayList<>();
            for (List<String> module : modules) {
                running.add(threads.submit(() -> {
                    new Compiler(module.get(1), module.get(2), module.get(3), module.get(4))
                            .compile(module.get(0), Boolean.parseBoolean(module.get(5)));
                    return null;
                }));
            }
            for (Future<?> each : running) {
                each.get();
            }
        }
    }

    private static void fail(String reason) {
        System.err.println(reason);
        System.exit(1);
    }
}
