package dev.inlay.samples.patricia;

import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Strategy;

/** The other automatic layouts of {@link Patricia}. */
public interface Layouts {
    /** {@code COMPACT}, with pointers of 32 bits. */
    @Layout(of = Patricia.class, name = "NarrowPatricia", pointerBits = 32)
    interface Narrow {}

    /** A pointer to the components, with the tag in its high bits. */
    @Layout(of = Patricia.class, name = "DoubleEndedPatricia", strategy = Strategy.DOUBLE_ENDED)
    interface DoubleEnded {}

    /** As Rust has it. */
    @Layout(of = Patricia.class, name = "RustPatricia", strategy = Strategy.RUST)
    interface Rust {}

    /** A tagged union. */
    @Layout(of = Patricia.class, name = "CPatricia", strategy = Strategy.C)
    interface C {}

    /** As OCaml has it, with integers of 63 bits. */
    @Layout(of = Patricia.class, name = "OcamlPatricia", strategy = Strategy.OCAML)
    interface Ocaml {}

    /** A pointer to a tag and the components. */
    @Layout(of = Patricia.class, name = "BoxedPatricia", strategy = Strategy.BOXED)
    interface Boxed {}
}
