package dev.inlay.samples.interpreter;

import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Strategy;

/** The other automatic layouts of {@link Expr}. */
public interface Layouts {
    /** {@code COMPACT}, with pointers of 32 bits. */
    @Layout(of = Expr.class, name = "NarrowExpr", pointerBits = 32)
    interface Narrow {}

    /** Every variant's argument is a pointer, which has the tag in its high bits. */
    @Layout(of = Expr.class, name = "DoubleEndedExpr", strategy = Strategy.DOUBLE_ENDED)
    interface DoubleEnded {}

    /** As Rust has it. */
    @Layout(of = Expr.class, name = "RustExpr", strategy = Strategy.RUST)
    interface Rust {}

    /** A tagged union. */
    @Layout(of = Expr.class, name = "CExpr", strategy = Strategy.C)
    interface C {}

    /** As OCaml has it, with integers of 63 bits. */
    @Layout(of = Expr.class, name = "OcamlExpr", strategy = Strategy.OCAML)
    interface Ocaml {}

    /** A pointer to a tag and the components. */
    @Layout(of = Expr.class, name = "BoxedExpr", strategy = Strategy.BOXED)
    interface Boxed {}
}
