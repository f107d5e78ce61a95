package dev.inlay.processor.ir;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one kernel, layout or matcher adds to a native library.
 *
 * @param program has no host operation
 * @param facade the class through which Java calls it: each function that the facade's program calls and does not
 *     define is an entry of {@code program}
 * @param exports what C can call
 */
public record NativeUnit(Program program, @Nullable Facade facade, List<Export> exports) {
    public NativeUnit {
        exports = List.copyOf(exports);
    }

    /**
     * A function of the C API.
     *
     * @param name the words of its name, which follow the library's
     * @param function an entry of the program, whose first parameter is its only memory
     */
    public record Export(List<String> name, String doc, Signature function) {
        public Export {
            name = List.copyOf(name);
        }
    }
}
