package dev.inlay.tests.harness;

import com.google.testing.compile.JavaFileObjects;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * One file of a user's program.
 *
 * @param name the file's name without {@code .java}; it may start with folders
 */
public record Source(String name, String text) {
    private static final Pattern PACKAGE = Pattern.compile("^package ([^;\\s]+);", Pattern.MULTILINE);

    /** The imports that {@link #inPackage} gives a program. */
    private static final String IMPORTS = "import dev.inlay.annotations.*; import dev.inlay.runtime.*;"
            + " import java.lang.foreign.*; import java.math.*; import java.nio.file.*; import java.util.*; ";

    /** Declarations in a package of their own, with the usual imports. Their lines keep their numbers. */
    public static Source inPackage(String packageName, String declarations) {
        return new Source(packageName.replace('.', '_'), "package " + packageName + "; " + IMPORTS + declarations);
    }

    public static Source read(Path file) {
        try {
            return new Source(file.getFileName().toString().replaceFirst("\\.java$", ""), Files.readString(file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The binary name of a top-level class of this file. */
    public String qualify(String simpleName) {
        Matcher declared = PACKAGE.matcher(text);
        return declared.find() ? declared.group(1) + "." + simpleName : simpleName;
    }

    /** Whether a message of the compiler is about this file. */
    public boolean has(Diagnostic<? extends JavaFileObject> message) {
        return message.getSource() != null
                && message.getSource().toUri().equals(toFileObject().toUri());
    }

    JavaFileObject toFileObject() {
        return JavaFileObjects.forSourceString(name, text);
    }
}
