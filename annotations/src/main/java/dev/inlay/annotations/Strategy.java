package dev.inlay.annotations;

/**
 * A rule that makes an automatic {@link Layout}. Stored data depends on its result, so a rule never changes.
 */
public enum Strategy {
    /** Small and quick to read: tags go into unused codes and pointer bits, and small variants into the word. */
    COMPACT,
    /** Every value is a pointer to a block, which holds its tag and components. */
    BOXED,
    /** OCaml's values, with block headers. A {@code long} is OCaml's 63-bit {@code int}. */
    OCAML,
    /** Rust's default: components ordered by alignment, tags in niches, and recursive variants boxed. */
    RUST,
    /** A C struct or tagged union: declaration order, natural alignment and an {@code int} tag. */
    C,
    /** One word a value, with tags in the low or the high bits of pointers where the type allows it. */
    DOUBLE_ENDED,
    /** The fewest bits that can number all values, for types without recursion. */
    DENSE
}
