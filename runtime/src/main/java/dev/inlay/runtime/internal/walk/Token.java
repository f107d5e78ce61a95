package dev.inlay.runtime.internal.walk;

/** One call to a {@link Reader}. */
sealed interface Token permits Token.Variant, Token.Sequence, Token.End, Token.Whole, Leaf, Tokens.Child {
    record Variant(int index, String template) implements Token {}

    record Sequence(int length) implements Token {}

    record End() implements Token {}

    record Whole(long value) implements Token {}
}
