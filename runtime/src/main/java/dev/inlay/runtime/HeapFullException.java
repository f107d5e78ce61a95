package dev.inlay.runtime;

/** A heap has no room for a block, or none within the reach of the pointer that must lead to it. */
public final class HeapFullException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /**
     * Makes the exception.
     *
     * @param message what did not fit, and why
     */
    public HeapFullException(String message) {
        super(message);
    }
}
