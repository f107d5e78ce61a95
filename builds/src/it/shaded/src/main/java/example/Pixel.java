package example;

import dev.inlay.annotations.*;

@Layout(bits = 16)
record Pixel(@Bits(5) int blue, @Bits(6) int green, @Bits(5) int red) {}
