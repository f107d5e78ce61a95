package dev.inlay.processor.diagnostic;

/**
 * One error.
 *
 * @param message names both sides of a clash, or shows a value that is lost, and says how to mend it
 */
public record Problem(ErrorCode code, Origin origin, String message) {}
