package dev.inlay.processor.lower.handle;

import dev.inlay.processor.ir.Signature;

/**
 * A method, whose parameters and body are those of an entry of the program.
 *
 * @param doc plain text; empty for an override
 * @param doesIo whether it throws {@code IOException}
 */
public record Member(Kind kind, String name, String doc, Signature function, boolean doesIo) {
    Member(Kind kind, String name, String doc, Signature function) {
        this(kind, name, doc, function, false);
    }

    /** How it is declared. */
    public enum Kind {
        STATIC,
        INSTANCE,
        OVERRIDE,
        /** A protected override, which only the runtime calls. */
        HOOK
    }
}
