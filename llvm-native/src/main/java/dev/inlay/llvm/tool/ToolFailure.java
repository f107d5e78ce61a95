package dev.inlay.llvm.tool;

/** LLVM could not be started, or has failed. The message is for the user. */
public final class ToolFailure extends Exception {
    private static final long serialVersionUID = 1;

    ToolFailure(String message) {
        super(message);
    }
}
