package dev.inlay.samples.riscv;

/** The file is not what the sample reads. The message completes a sentence that starts with the file's name. */
public final class BadFileException extends Exception {
    private static final long serialVersionUID = 1;

    BadFileException(String message) {
        super(message);
    }
}
