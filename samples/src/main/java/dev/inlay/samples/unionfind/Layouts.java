package dev.inlay.samples.unionfind;

import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Strategy;

/** The other automatic layouts of {@link Cell}. */
public interface Layouts {
    /** The tag in the high bits, above a pointer to a root's components or a link's index. */
    @Layout(of = Cell.class, name = "DoubleEndedCell", strategy = Strategy.DOUBLE_ENDED)
    interface DoubleEnded {}

    /** As Rust has it. */
    @Layout(of = Cell.class, name = "RustCell", strategy = Strategy.RUST)
    interface Rust {}

    /** A tagged union. */
    @Layout(of = Cell.class, name = "CCell", strategy = Strategy.C)
    interface C {}

    /** As OCaml has it, with integers of 63 bits. */
    @Layout(of = Cell.class, name = "OcamlCell", strategy = Strategy.OCAML)
    interface Ocaml {}

    /** A pointer to a tag and the components. */
    @Layout(of = Cell.class, name = "BoxedCell", strategy = Strategy.BOXED)
    interface Boxed {}

    /** The number of the cell among all cells. */
    @Layout(of = Cell.class, name = "DenseCell", strategy = Strategy.DENSE)
    interface Dense {}
}
