package dev.inlay.testing;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.function.Executable;

/** Assertions that JUnit lacks. */
public final class Expect {
    private Expect() {}

    /** The action must throw {@code type}, with each word in the message. */
    public static void thrown(Class<? extends Throwable> type, Executable action, String... words) {
        String message = String.valueOf(assertThrows(type, action).getMessage());
        for (String word : words) {
            assertTrue(message.contains(word), () -> "\"" + message + "\" does not name " + word);
        }
    }
}
