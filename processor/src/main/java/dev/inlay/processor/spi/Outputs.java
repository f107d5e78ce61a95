package dev.inlay.processor.spi;

import java.io.IOException;
import java.util.Optional;

/** What the compiler has made, in this compilation and in earlier ones. */
public interface Outputs {
    /** A tree of files. A path has {@code /} between its parts, and can be written once. */
    interface Folder {
        /** What an earlier compilation has left at a path. */
        Optional<byte[]> read(String path);

        void write(String path, byte[] bytes) throws IOException;
    }

    /** Where class files go, and all that is shipped with them. */
    Folder classes();

    /** Where generated sources go. */
    Folder sources();

    /** Whether a type still exists, as source or as a class file, and still names that library. */
    boolean isMember(String canonicalName, String library);
}
