package dev.inlay.processor.spi;

import java.io.IOException;
import java.util.Optional;

/** Where the compiler puts class files. A path has {@code /} between its parts, and can be written once. */
public interface ClassOutput {
    /** What an earlier compilation has left at a path. */
    Optional<byte[]> read(String path);

    void write(String path, byte[] bytes) throws IOException;

    /** Whether a type still exists, as source or as a class file, and still names that library. */
    boolean isMember(String canonicalName, String library);
}
