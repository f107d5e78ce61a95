package dev.inlay.samples.nanbox;

import dev.inlay.annotations.Bits;
import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Ptr;
import dev.inlay.annotations.Split;
import dev.inlay.annotations.Tag;

/**
 * A JavaScript value in one word. A double is moved up by 2<sup>49</sup>, which frees the top 16 bits 0x0000 for
 * pointers and constants, and 0xfffe for integers.
 */
@Layout(bits = 64)
@Split("63:48")
public sealed interface JsValue {
    @Tag(0xfffe)
    record Int32(@Bits(at = "31:0") int value) implements JsValue {}

    @Tag(otherwise = true)
    record Real(@Bits(at = "63:0", bias = 1L << 49) double value) implements JsValue {}

    /** What is no number. */
    @Tag(0)
    @Split("47:0")
    sealed interface Other extends JsValue {}

    @Tag(2)
    record Null() implements Other {}

    @Tag(6)
    record False() implements Other {}

    @Tag(7)
    record True() implements Other {}

    @Tag(10)
    record Undefined() implements Other {}

    @Tag(otherwise = true)
    @Ptr(at = "47:3")
    record Cell(String text) implements Other {}
}
