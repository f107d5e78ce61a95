package dev.inlay.llvm.tool;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.llvm.platform.Platform;
import dev.inlay.llvm.platform.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Work for LLVM, in a temporary folder. All names are relative to it, so that no path gets into what is made. */
public final class Job implements AutoCloseable {
    /** What {@link #compile} makes beside the object when it is to keep things. */
    public static final List<String> READABLE = List.of(".opt.ll", ".s");

    private final Path folder = Files.createTempDirectory("inlay");
    private final List<String> steps = new ArrayList<>();

    public Job() throws IOException {}

    /** The file that the module of this name is compiled to. */
    public static String object(String name) {
        return name + ".o";
    }

    /** Has a module compiled to its {@link #object}. */
    public void compile(String name, String module, Platform platform, boolean keep) throws IOException {
        Files.writeString(folder.resolve(name + ".ll"), module, UTF_8);
        Platform.Cpu cpu = platform.cpu();
        add(Worker.COMPILE, List.of(name, platform.triple(), cpu.model(), cpu.features(), cpu.abi(), "" + keep));
    }

    /** Provides the {@link #object} of a module ready-made. */
    public void provide(String name, byte[] object) throws IOException {
        Files.write(folder.resolve(object(name)), object);
    }

    /** Has objects linked, after all compiling. The {@link #linkedFiles} go to a new folder, {@code into}. */
    public void link(String into, String library, Platform platform, List<String> names) throws IOException {
        String file = platform.libraryFile(library);
        String out = into + "/" + file;
        Files.createDirectories(folder.resolve(into));
        // No undefined symbol is allowed: a call that LLVM has made to some library fails here, and not at run time.
        String flags = switch (platform.os()) {
            case LINUX ->
                "-flavor gnu -shared -z defs -z now -z noexecstack --eh-frame-hdr -soname " + file + " -o " + out;
            case MACOS -> {
                Files.writeString(folder.resolve("System.tbd"), Resources.text(Job.class, "System.tbd"), UTF_8);
                String arch = platform.cpu() == Platform.Cpu.X86_64 ? "x86_64" : "arm64";
                // The UUID is a hash that depends on the number of threads.
                yield "-flavor darwin -dylib -arch " + arch + " -platform_version macos 11.0 11.0 --threads=1"
                        + " System.tbd -install_name @rpath/" + file + " -o " + out;
            }
            case WINDOWS -> "-flavor link -dll -noentry -nodefaultlib -Brepro -out:" + out;
        };
        List<String> arguments = new ArrayList<>(List.of(flags.split(" ")));
        names.forEach(name -> arguments.add(object(name)));
        add(Worker.LINK, arguments);
    }

    /** What linking gives: the library, and on Windows the import library that C programs link against. */
    public static List<String> linkedFiles(String library, Platform platform) {
        String file = platform.libraryFile(library);
        return platform.os() == Platform.Os.WINDOWS ? List.of(file, library + ".lib") : List.of(file);
    }

    private void add(String kind, List<String> arguments) {
        steps.add(kind + Worker.SEPARATOR + String.join(Worker.SEPARATOR, arguments));
    }

    /** Carries out the steps. With none, no process is started. */
    public void run() throws IOException, ToolFailure {
        if (!steps.isEmpty()) {
            Files.write(folder.resolve(Worker.STEPS), steps, UTF_8);
            WorkerProcess.run(folder);
        }
    }

    public byte[] read(String file) throws IOException {
        return Files.readAllBytes(folder.resolve(file));
    }

    @Override
    public void close() throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
