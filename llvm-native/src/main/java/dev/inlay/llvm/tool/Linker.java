package dev.inlay.llvm.tool;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.llvm.global.LLVM;

/** Runs the {@code lld} in LLVM's jar. Only a worker may load this class. */
final class Linker {
    private Linker() {}

    static void run(List<String> arguments) throws IOException, InterruptedException, ToolFailure {
        Path lld = unpack();
        List<String> command = new ArrayList<>(arguments);
        command.addFirst(lld.toString());
        ProcessBuilder process = new ProcessBuilder(command).inheritIO();

        // On Linux lld asks for LLVM under a name with the version, which the jar does not have.
        Path shared = lld.resolveSibling("libLLVM.so");
        if (Files.exists(shared)) {
            Path versioned = Path.of("libLLVM.so." + version());
            Files.deleteIfExists(versioned);
            Files.createSymbolicLink(versioned, shared);
            process.environment().merge("LD_LIBRARY_PATH", ".", (others, here) -> here + File.pathSeparator + others);
        }
        if (process.start().waitFor() != 0) {
            throw new ToolFailure("lld could not link the library");
        }
    }

    /** Unpacks this one file, where {@code Loader.load} would unpack every program of the jar. */
    private static Path unpack() throws IOException, ToolFailure {
        String platform = Loader.getPlatform();
        String resource = "/org/bytedeco/llvm/" + platform + (platform.startsWith("windows") ? "/lld.exe" : "/lld");
        File lld = Loader.cacheResource(LLVM.class, resource);
        if (lld == null || !(lld.canExecute() || lld.setExecutable(true, false))) {
            throw new ToolFailure("LLVM's jar gave no " + resource + " that can be run");
        }
        return lld.toPath();
    }

    private static String version() {
        int[] major = new int[1];
        int[] minor = new int[1];
        LLVM.LLVMGetVersion(major, minor, new int[1]);
        return major[0] + "." + minor[0];
    }
}
