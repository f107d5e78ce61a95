package dev.inlay.processor.ir;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.List;

/**
 * Why a function fails.
 *
 * @param exception what Java throws; its constructor takes the message, or nothing when the message has no parts
 */
public record Fault(Kind kind, ClassName exception, List<Part> message) {
    public Fault {
        message = List.copyOf(message);
    }

    /** The values that the message shows. */
    public List<Expr> values() {
        List<Expr> values = new ArrayList<>();
        for (Part part : message) {
            switch (part) {
                case Text _ -> {}
                case Shown(var value) -> values.add(value);
                case Hex(var value) -> values.add(value);
            }
        }
        return values;
    }

    /** The kinds that a C caller can tell apart. */
    public enum Kind {
        MALFORMED("dev.inlay.runtime", "MalformedValueException"),
        DOES_NOT_FIT("java.lang", "IllegalArgumentException"),
        WRONG_VARIANT("java.lang", "IllegalStateException"),
        HEAP_FULL("dev.inlay.runtime", "HeapFullException"),
        HEAP_CAN_MOVE("java.lang", "IllegalArgumentException"),
        READ_ONLY("java.lang", "IllegalArgumentException"),
        BAD_INDEX("java.lang", "IndexOutOfBoundsException"),
        ARITHMETIC("java.lang", "ArithmeticException"),
        TOO_DEEP("java.lang", "StackOverflowError"),
        THROWN("java.lang", "RuntimeException");

        private final String packageName;
        private final String className;

        Kind(String packageName, String className) {
            this.packageName = packageName;
            this.className = className;
        }

        /** What Java throws, unless a fault names something else. */
        public ClassName exception() {
            return ClassName.get(packageName, className);
        }

        /** A fault of this kind. Each part is a {@link Part}, an {@link Expr} to be shown, or else text. */
        public Fault saying(Object... parts) {
            List<Part> message = new ArrayList<>();
            for (Object part : parts) {
                message.add(
                        switch (part) {
                            case Part ready -> ready;
                            case Expr value -> new Shown(value);
                            default -> new Text(part.toString());
                        });
            }
            return new Fault(this, exception(), message);
        }
    }

    /** A part of a message. */
    public sealed interface Part {}

    /** Text as it stands. */
    public record Text(String text) implements Part {}

    /** A value as string concatenation shows it: a scalar, or an object in a function with host operations. */
    public record Shown(Expr value) implements Part {}

    /** A long as {@code 0x} and unsigned hexadecimal digits. */
    public record Hex(Expr value) implements Part {}
}
