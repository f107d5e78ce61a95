package dev.inlay.llvm.tool;

import dev.inlay.llvm.platform.Platform;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Starts a {@link Worker} on the jars that this class loader has, and turns its failure into a message. */
final class WorkerProcess {
    /** Where JavaCPP unpacks LLVM, if not under the user's home. */
    private static final String CACHE = "org.bytedeco.javacpp.cachedir";

    private static final int MOST_LINES = 20;

    private WorkerProcess() {}

    static void run(Path folder) throws IOException, ToolFailure {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                classPath()));
        String cache = System.getProperty(CACHE);
        if (cache != null) {
            command.add("-D" + CACHE + "=" + Path.of(cache).toAbsolutePath());
        }
        command.add(Worker.class.getName());
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        try (InputStream said = process.getInputStream()) {
            String text = new String(said.readAllBytes(), Charset.forName(System.getProperty("native.encoding")));
            int status = process.waitFor();
            if (status != 0) {
                throw new ToolFailure("LLVM ended with status " + status + ":\n"
                        + text.lines().limit(MOST_LINES).collect(Collectors.joining("\n")));
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new ToolFailure("the build was interrupted while LLVM ran");
        } finally {
            process.destroy();
        }
    }

    private static String classPath() throws IOException, ToolFailure {
        String classifier = Platform.hostId().replace("macos", "macosx").replace("aarch64", "arm64");
        String binaries = " with the classifier " + classifier;
        Set<String> roots = new LinkedHashSet<>();
        roots.add(rootOf("dev/inlay/llvm/tool/Worker.class", "dev.inlay:inlay-llvm-native"));
        roots.add(rootOf("org/bytedeco/javacpp/Loader.class", "org.bytedeco:javacpp"));
        roots.add(rootOf("org/bytedeco/llvm/global/LLVM.class", "org.bytedeco:llvm"));
        roots.add(rootOf(
                "org/bytedeco/javacpp/" + classifier + "/" + System.mapLibraryName("jnijavacpp"),
                "org.bytedeco:javacpp" + binaries));
        roots.add(rootOf(
                "org/bytedeco/llvm/" + classifier + "/" + System.mapLibraryName("jniLLVM"),
                "org.bytedeco:llvm" + binaries));
        return String.join(File.pathSeparator, roots);
    }

    /** The jar or folder that has a resource. */
    private static String rootOf(String resource, String artifact) throws IOException, ToolFailure {
        URL url = WorkerProcess.class.getClassLoader().getResource(resource);
        if (url == null) {
            throw new ToolFailure("LLVM is missing: put " + artifact + " on the processor path");
        }
        try {
            if (url.openConnection() instanceof JarURLConnection inJar) {
                return Path.of(inJar.getJarFileURL().toURI()).toString();
            }
            String file = Path.of(url.toURI()).toString();
            return file.substring(0, file.length() - resource.length());
        } catch (URISyntaxException | RuntimeException notAFile) {
            throw new ToolFailure(artifact + " must be a jar or a folder on the processor path, but is at " + url);
        }
    }
}
