package dev.inlay.processor.optimise;

/** The back end that will print a program. */
public enum Target {
    JAVA,
    NATIVE
}
