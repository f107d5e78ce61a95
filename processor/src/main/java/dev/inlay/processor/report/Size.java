package dev.inlay.processor.report;

import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Layout;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.Map;

/**
 * The bytes that one value takes, in its smallest and in its largest form: the word, its blocks, and those of its
 * components' anonymous layouts. Where the type recurs, or a component has a declared layout or is a sequence behind a
 * pointer, only the word or the pointer counts.
 */
record Size(BigInteger least, BigInteger most) {
    private static final Size NONE = exactly(0);

    static Size of(Layout layout) {
        return exactly(layout.bytes()).plus(blocksOf(layout, new HashMap<>()));
    }

    private static Size blocksOf(Layout layout, Map<Layout, Size> known) {
        Size earlier = known.putIfAbsent(layout, NONE);
        if (earlier != null) {
            return earlier;
        }
        Size size = layout.forms().stream()
                .map(form -> blocksOf(form, known))
                .reduce((a, b) -> new Size(a.least.min(b.least), a.most.max(b.most)))
                .orElseThrow();
        known.put(layout, size);
        return size;
    }

    private static Size blocksOf(Form form, Map<Layout, Size> known) {
        Size size = exactly(form.blocks().stream().mapToLong(Block::bytes).sum());
        for (Fragment fragment : form.fragments()) {
            size = size.plus(blocksOf(fragment.encoding(), known));
        }
        return size;
    }

    private static Size blocksOf(Encoding encoding, Map<Layout, Size> known) {
        return switch (encoding) {
            case Encoding.Nested(var inner) -> inner.declared() == null ? blocksOf(inner, known) : NONE;
            case Encoding.Inline inline ->
                blocksOf(inline.element().encoding(), known).times(inline.length());
            case Encoding.Numeric _, Encoding.Codes _, Encoding.Digit _, Encoding.Counted _ -> NONE;
        };
    }

    private static Size exactly(long bytes) {
        return new Size(BigInteger.valueOf(bytes), BigInteger.valueOf(bytes));
    }

    private Size plus(Size other) {
        return new Size(least.add(other.least), most.add(other.most));
    }

    private Size times(int count) {
        return new Size(least.multiply(BigInteger.valueOf(count)), most.multiply(BigInteger.valueOf(count)));
    }

    @Override
    public String toString() {
        return least.equals(most) ? most.toString() : least + " to " + most;
    }
}
