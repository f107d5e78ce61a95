package dev.inlay.processor.ir;

/** Names a block or a loop, for jumps out of it. A label is equal only to itself; its name is a hint. */
public final class Label {
    private final String hint;

    public Label(String hint) {
        this.hint = hint;
    }

    public String hint() {
        return hint;
    }

    @Override
    public String toString() {
        return hint;
    }
}
