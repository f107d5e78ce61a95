package dev.inlay.processor.match;

import static java.util.stream.Collectors.joining;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.model.BitRange;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * An unsigned integer made of ranges of bits of other integers. A field of a nested layout that is itself scattered is
 * still just a place, so however layouts nest, each bit is read and tested where it lies.
 *
 * @param slices least significant first; neighbours that continue each other are joined
 */
public record Place(List<Slice> slices) {
    /** {@code width} bits of a source, from bit {@code low} upwards. */
    public record Slice(Source source, int low, int width) {
        @Override
        public String toString() {
            String bits = "[" + bitsFrom(low) + "]";
            return switch (source) {
                case Source.Word(Expr.WordOf(var wide, Expr.Const index)) ->
                    wide + "[" + bitsFrom(low + Long.SIZE * index.bits()) + "]";
                case Source.Word(var value) -> value + bits;
                case Source.Digit digit ->
                    "(" + digit.number() + " - " + digit.base() + ") / " + digit.weight() + " % " + digit.radix()
                            + bits;
                case Source.Bytes bytes ->
                    (bytes.address() instanceof Source.Pointed pointed ? pointed.bits() : "") + "->" + bits;
            };
        }

        private String bitsFrom(long start) {
            return width == 1 ? Long.toString(start) : (start + width - 1) + ":" + start;
        }
    }

    public Place {
        List<Slice> joined = new ArrayList<>();
        for (Slice slice : slices) {
            Slice last = joined.isEmpty() ? null : joined.getLast();
            if (last != null && last.low + last.width == slice.low && last.source.equals(slice.source)) {
                joined.set(joined.size() - 1, new Slice(last.source, last.low, last.width + slice.width));
            } else if (slice.width > 0) {
                joined.add(slice);
            }
        }
        slices = List.copyOf(joined);
    }

    /** The low {@code width} bits of a stable long or wide value. */
    public static Place of(Expr word, int width) {
        if (!(word.type() instanceof IrType.Wide)) {
            return new Place(List.of(new Slice(new Source.Word(word), 0, width)));
        }
        List<Slice> slices = new ArrayList<>();
        for (int low = 0; low < width; low += Long.SIZE) {
            Expr part = new Expr.WordOf(word, Exprs.int32(low / Long.SIZE));
            slices.add(new Slice(new Source.Word(part), 0, Math.min(Long.SIZE, width - low)));
        }
        return new Place(slices);
    }

    /** The integer that fills {@code size} bytes. */
    public static Place of(Source.Bytes bytes, int size) {
        int width = size * Byte.SIZE;
        return new Place(List.of(new Slice(bytes, bytes.bigEndian() ? -width : 0, width)));
    }

    /** The low {@code width} bits of a constant. */
    public static Place constant(BigInteger value, int width) {
        List<Slice> slices = new ArrayList<>();
        for (int low = 0; low < width; low += Long.SIZE) {
            Source word = new Source.Word(Exprs.int64(value.shiftRight(low).longValue()));
            slices.add(new Slice(word, 0, Math.min(Long.SIZE, width - low)));
        }
        return new Place(slices);
    }

    /** The places side by side, least significant first. */
    public static Place join(List<Place> places) {
        return new Place(places.stream().flatMap(place -> place.slices.stream()).toList());
    }

    public int width() {
        return slices.stream().mapToInt(Slice::width).sum();
    }

    /** The most loads that any of its bits needs. */
    public int loads() {
        return slices.stream().mapToInt(slice -> slice.source.loads()).max().orElse(0);
    }

    /** Some neighbouring bits of it. */
    public Place range(int low, int width) {
        List<Slice> kept = new ArrayList<>();
        int start = 0;
        for (Slice slice : slices) {
            int from = Math.max(low, start);
            int to = Math.min(low + width, start + slice.width);
            if (from < to) {
                kept.add(new Slice(slice.source, slice.low + from - start, to - from));
            }
            start += slice.width;
        }
        return new Place(kept);
    }

    /** Some of its bits, given most significant first. */
    public Place select(List<BitRange> pieces) {
        return join(pieces.reversed().stream()
                .map(piece -> range(piece.low(), piece.width()))
                .toList());
    }

    /** It, cut or extended with zeros. */
    public Place resize(int newWidth) {
        int width = width();
        return newWidth <= width
                ? range(0, newWidth)
                : join(List.of(this, constant(BigInteger.ZERO, newWidth - width)));
    }

    /** It, with {@code content} in the pieces, which are given most significant first. */
    public Place with(List<BitRange> pieces, Place content) {
        Place result = this;
        int width = width();
        int taken = 0;
        for (BitRange piece : pieces.reversed()) {
            int end = piece.high() + 1;
            result = join(List.of(
                    result.range(0, piece.low()), content.range(taken, piece.width()), result.range(end, width - end)));
            taken += piece.width();
        }
        return result;
    }

    @Override
    public String toString() {
        return slices.reversed().stream().map(Slice::toString).collect(joining(" "));
    }
}
