package dev.inlay.runtime.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the files of a native library among a class loader's resources, and loads one.
 *
 * <p>What is loaded is always a copy under a new name, as the JVM gives a file to one class loader only, and as a build
 * that rewrote the original would crash the process.
 */
final class LibraryFiles {
    /** The system property that names the only folder for the copies. */
    private static final String FOLDER = "inlay.native.dir";

    private final String platform;
    private final String file;

    LibraryFiles(String library) {
        String os = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        String cpu = System.getProperty("os.arch");
        platform = (os.startsWith("mac") ? "macos" : os.split(" ", -1)[0]) + "-" + cpu.replace("amd64", "x86_64");
        file = System.mapLibraryName(library);
    }

    private String resource() {
        return "META-INF/native/" + platform + "/" + file;
    }

    List<URL> find(@Nullable ClassLoader loader) throws IOException {
        return Collections.list(
                loader == null ? ClassLoader.getSystemResources(resource()) : loader.getResources(resource()));
    }

    /** What to say when there is no file. */
    String missing() {
        return "there is no " + resource() + " beside the class; compile with " + platform
                + " among -Ainlay.native.targets, and pack that file";
    }

    static byte[] read(URL file) throws IOException {
        URLConnection connection = file.openConnection();
        // A cached jar would stay open after its class loader is closed, and show its old content to the next.
        connection.setUseCaches(false);
        try (InputStream in = connection.getInputStream()) {
            return in.readAllBytes();
        }
    }

    static boolean contains(byte[] bytes, String ascii) {
        return new String(bytes, ISO_8859_1).contains(ascii);
    }

    /** Loads a copy from the first folder that allows it, and else says of each why it does not. */
    boolean load(byte[] bytes, Consumer<String> load, List<String> reasons) {
        for (String folder : folders()) {
            try {
                // Only this user can enter the new folder, so nobody can swap the file before it is loaded.
                Path own = Files.createTempDirectory(Path.of(folder), "inlay");
                Path copy = own.resolve(file).toAbsolutePath();
                try {
                    load.accept(Files.write(copy, bytes).toString());
                    return true;
                } finally {
                    remove(own.toFile(), copy.toFile());
                }
            } catch (IOException | InvalidPathException | UnsatisfiedLinkError refused) {
                reasons.add("in " + folder + ": " + refused);
            }
        }
        reasons.add("-D" + FOLDER + " names a folder to load it from");
        return false;
    }

    /** A temporary folder may be mounted so that nothing in it can run. */
    private static List<String> folders() {
        String chosen = System.getProperty(FOLDER);
        return chosen != null
                ? List.of(chosen)
                : Stream.of("java.io.tmpdir", "user.home", "user.dir")
                        .map(System::getProperty)
                        .filter(Objects::nonNull)
                        .distinct()
                        .toList();
    }

    /** A loaded library needs its file no more, except on Windows. */
    private static void remove(File folder, File copy) {
        if ((copy.exists() && !copy.delete()) || !folder.delete()) {
            folder.deleteOnExit();
            copy.deleteOnExit();
        }
    }
}
