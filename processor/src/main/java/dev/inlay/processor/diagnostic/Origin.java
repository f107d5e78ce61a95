package dev.inlay.processor.diagnostic;

/** A place in the user's source. Only the front end can look inside one. */
public interface Origin {}
