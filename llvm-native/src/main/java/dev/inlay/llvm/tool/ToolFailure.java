package dev.inlay.llvm.tool;

import java.util.Objects;

/** LLVM could not be started, or has failed. The message is for the user. */
public final class ToolFailure extends Exception {
    private static final long serialVersionUID = 1;

    ToolFailure(String message) {
        super(message);
    }

    @Override
    public String getMessage() {
        return Objects.requireNonNull(super.getMessage());
    }
}
