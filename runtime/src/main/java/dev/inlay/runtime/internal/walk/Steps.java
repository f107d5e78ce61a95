package dev.inlay.runtime.internal.walk;

/** The steps for the words of a declared layout, through which other generated classes walk into it. */
public record Steps(Step pack, Step unpack, Step copy, Step survey, Step read) {}
