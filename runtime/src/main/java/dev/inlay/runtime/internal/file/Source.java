package dev.inlay.runtime.internal.file;

import dev.inlay.runtime.MalformedValueException;

/** What is being read, as a message calls it. */
record Source(String name) {
    static final Source BYTES = new Source("the byte array");

    MalformedValueException is(String cause) {
        return new MalformedValueException(name + " is " + cause);
    }

    MalformedValueException damaged(String how) {
        return is("damaged: " + how);
    }
}
