package dev.inlay.samples.sizes;

import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Strategy;
import dev.inlay.samples.redblack.Tree;

/** The strategies for the red-black tree, whose sample has an explicit layout. */
interface Layouts {
    @Layout(of = Tree.class, name = "CompactTree", strategy = Strategy.COMPACT)
    interface CompactTree {}

    @Layout(of = Tree.class, name = "NarrowTree", pointerBits = 32)
    interface NarrowTree {}

    @Layout(of = Tree.class, name = "BoxedTree", strategy = Strategy.BOXED)
    interface BoxedTree {}

    @Layout(of = Tree.class, name = "OcamlTree", strategy = Strategy.OCAML)
    interface OcamlTree {}

    @Layout(of = Tree.class, name = "RustTree", strategy = Strategy.RUST)
    interface RustTree {}

    @Layout(of = Tree.class, name = "CTree", strategy = Strategy.C)
    interface CTree {}

    @Layout(of = Tree.class, name = "DoubleEndedTree", strategy = Strategy.DOUBLE_ENDED)
    interface DoubleEndedTree {}
}
