package dev.inlay.processor.picture;

import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Pointer;
import dev.inlay.processor.model.Type;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.Consumer;

/** Puts encodings, pointers and constants into words. */
final class Labels {
    private final Consumer<Layout> mentioned;

    Labels(Consumer<Layout> mentioned) {
        this.mentioned = mentioned;
    }

    /** What follows the name of a fragment in its cell. */
    String suffix(Encoding encoding) {
        return switch (encoding) {
            case Encoding.Numeric(var signed, var shift, var bias) ->
                (signed ? " signed" : "") + (shift == 0 ? "" : " shift " + shift) + (bias == 0 ? "" : " bias " + bias);
            case Encoding.Codes _ -> "";
            case Encoding.Nested(var layout) -> {
                mentioned.accept(layout);
                yield ": " + layout.name();
            }
            case Encoding.Digit digit -> suffix(digit.encoding());
            case Encoding.Inline _ -> "";
            case Encoding.Counted _ -> " pointer";
        };
    }

    /** A line that says how the elements of a sequence lie. */
    Optional<String> detail(Fragment fragment) {
        boolean isText = fragment.type() == Type.Builtin.STRING;
        String name = fragment.variable() + ": ";
        return switch (fragment.encoding() instanceof Encoding.Digit digit ? digit.encoding() : fragment.encoding()) {
            case Encoding.Inline(var length, var element, var firstIsHigh, var radix) ->
                Optional.of(name + length + " "
                        + (radix == null
                                ? elements(isText, element)
                                : "digits in radix " + radix + suffix(element.encoding()))
                        + ", the first is the "
                        + (firstIsHigh ? "most" : "least") + " significant");
            case Encoding.Counted counted ->
                Optional.of(name + (counted.header().equals(Encoding.Header.PLAIN) ? "a count" : "a header") + " of "
                        + counted.countBytes() + " bytes, then " + elements(isText, counted.element()) + "; "
                        + of(counted.pointer()));
            default -> Optional.empty();
        };
    }

    private String elements(boolean isText, Encoding.Element element) {
        return isText ? "bytes of WTF-8" : "elements of " + element.stride() + " bits" + suffix(element.encoding());
    }

    static String of(Pointer pointer) {
        return "at " + (pointer.absolute() ? "the address " : "the offset ") + pointer.align() + " * pointer"
                + (pointer.lead() == 0 ? "" : " - " + pointer.lead());
    }

    static String of(BigInteger constant) {
        return constant.compareTo(BigInteger.TEN) < 0 ? constant.toString() : "0x" + constant.toString(16);
    }

    static String formula(Encoding.Digit digit) {
        return (digit.base().signum() == 0 ? "n" : "(n - " + digit.base() + ")")
                + (digit.weight().equals(BigInteger.ONE) ? "" : " / " + digit.weight()) + " % " + digit.radix();
    }
}
