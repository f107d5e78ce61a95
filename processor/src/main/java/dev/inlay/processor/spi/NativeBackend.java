package dev.inlay.processor.spi;

import dev.inlay.processor.ir.NativeUnit;
import java.util.Map;

/**
 * Compiles native libraries. Java sources must be written before the last round of processing, and only then are all
 * members of a library known; so a unit's fingerprint is asked for first, and its code later.
 */
public interface NativeBackend {
    /** The option that lists the platforms to compile for, with commas between them. */
    String TARGETS = "inlay.native.targets";

    /** The option that keeps intermediate code and assembly for reading. */
    String KEEP = "inlay.native.keep";

    /** The option that names a folder for what one compilation leaves to the next. */
    String CACHE = "inlay.native.cache";

    /** Hexadecimal digits that depend on the unit's code alone, and change whenever it does. */
    String fingerprint(NativeUnit unit);

    /**
     * Brings a library and its header up to date in the class output, or throws a {@code Refusal}. Members that an earlier
     * compilation put there, and that this one has not seen, stay in the library.
     */
    void build(Library library, Map<String, String> options, Outputs outputs);
}
