package dev.inlay.processor.kernel;

/** Names the end of a statement. An exit is equal only to itself; its name is a hint for the reader. */
public final class Exit {
    private final String name;

    public Exit(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    @Override
    public String toString() {
        return name;
    }
}
