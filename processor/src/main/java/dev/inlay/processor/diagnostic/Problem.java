package dev.inlay.processor.diagnostic;

import java.util.Arrays;
import java.util.stream.Collectors;

/**
 * One error.
 *
 * @param message names both sides of a clash, or shows a value that is lost, and says how to mend it
 */
public record Problem(ErrorCode code, Origin origin, String message) {
    /** Enough to say where a crash was. */
    private static final int FRAMES_SHOWN = 5;

    /** A fault of Inlay's own, as one error at the place that it was working on. */
    public static Problem crash(Origin origin, Throwable fault) {
        String where = Arrays.stream(fault.getStackTrace())
                .limit(FRAMES_SHOWN)
                .map(frame -> "\nin " + frame)
                .collect(Collectors.joining());
        return new Problem(
                ErrorCode.INTERNAL, origin, "Inlay has failed on this type, which is its own fault: " + fault + where);
    }
}
