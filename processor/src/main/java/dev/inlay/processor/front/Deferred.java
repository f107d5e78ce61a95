package dev.inlay.processor.front;

import dev.inlay.processor.diagnostic.Origin;

/** Puts off a declaration that names a type which does not exist yet. Another processor may still write it. */
public final class Deferred extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Origin origin;

    /** Takes the name of the type as the user wrote it, or words that stand for it. */
    public Deferred(String missing, Origin origin) {
        super("cannot find " + missing);
        this.origin = origin;
    }

    /** Where the type is named. */
    public Origin origin() {
        return origin;
    }
}
