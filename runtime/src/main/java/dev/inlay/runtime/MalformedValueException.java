package dev.inlay.runtime;

/** Some bytes are no value of the layout through which they are read. */
public final class MalformedValueException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * Makes the exception.
     *
     * @param message what is wrong with the bytes
     */
    public MalformedValueException(String message) {
        super(message);
    }
}
