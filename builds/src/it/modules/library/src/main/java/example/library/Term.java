package example.library;

import dev.inlay.annotations.*;

@Layout
public sealed interface Term {
    record Zero() implements Term {}
    record Digit(@Bits(4) int value) implements Term {}
    record Add(Term left, Term right) implements Term {}
}
