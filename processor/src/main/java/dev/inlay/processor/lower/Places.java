package dev.inlay.processor.lower;

import static dev.inlay.processor.ir.Exprs.add;
import static dev.inlay.processor.ir.Exprs.and;
import static dev.inlay.processor.ir.Exprs.eq;
import static dev.inlay.processor.ir.Exprs.int32;
import static dev.inlay.processor.ir.Exprs.int64;
import static dev.inlay.processor.ir.Exprs.or;
import static dev.inlay.processor.ir.Exprs.shl;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Source;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Moves bits between places, variables and memory. A load never touches a byte outside the block that it reads. */
public final class Places {
    private Places() {}

    /** A place of at most 64 bits, as a long. */
    public static Expr bits(Code code, Place place) {
        Expr result = int64(0);
        long constant = 0;
        int position = 0;
        for (Place.Slice slice : place.slices()) {
            if (slice.source() instanceof Source.Word(Expr.Const value)) {
                constant |= ((value.bits() >>> slice.low()) & (-1L >>> -slice.width())) << position;
            } else {
                result = or(shl(read(code, slice), position), result);
            }
            position += slice.width();
        }
        return or(result, int64(constant));
    }

    /** A place of 1 to 64 bits, as a long that is extended with its top bit. */
    public static Expr signed(Code code, Place place) {
        if (place.slices().size() == 1
                && place.slices().getFirst() instanceof Place.Slice(Source.Word word, int low, int width)) {
            return Exprs.extract(word.value(), low, width, true);
        }
        return Exprs.extract(bits(code, place), 0, place.width(), true);
    }

    /** A place as a value of {@link IrType#word}. */
    public static Expr word(Code code, Place place) {
        return as(code, place, IrType.word(place.width()));
    }

    /** A place as a long or a wide value that has room for it. */
    public static Expr as(Code code, Place place, IrType type) {
        if (!(type instanceof IrType.Wide wide)) {
            return bits(code, place);
        }
        if (!place.slices().isEmpty()
                && place.slices().getFirst().source() instanceof Source.Word(Expr.WordOf(var whole, var _))
                && whole.type().equals(type)
                && place.equals(Place.of(whole, wide.words() * Long.SIZE))) {
            return whole;
        }
        Var words = code.variable("words", new Expr.Zero(wide));
        List<Place> chunks = chunks(place);
        for (int i = 0; i < chunks.size(); i++) {
            Expr chunk = bits(code, chunks.get(i));
            if (!chunk.equals(int64(0))) {
                code.add(new Stmt.SetWord(words, int32(i), chunk));
            }
        }
        return code.let("word", words);
    }

    /** A place cut into runs of 64 bits, least significant first. */
    static List<Place> chunks(Place place) {
        List<Place> chunks = new ArrayList<>();
        for (int low = 0, width = place.width(); low < width; low += Long.SIZE) {
            chunks.add(place.range(low, Long.SIZE));
        }
        return chunks;
    }

    /** Whether two places of one width hold the same bits. */
    public static Expr same(Code code, Place left, Place right) {
        Expr same = Exprs.TRUE;
        for (int low = 0, width = left.width(); low < width; low += Long.SIZE) {
            Expr chunk = eq(bits(code, left.range(low, Long.SIZE)), bits(code, right.range(low, Long.SIZE)));
            same = and(low == 0 ? same : code.let("same", same), chunk);
        }
        return same;
    }

    /** Whether a place holds a constant. */
    static Expr holds(Code code, Place place, BigInteger value) {
        return same(code, place, Place.constant(value, place.width()));
    }

    /** Reads now, for good, an integer of {@code bits} bits from whole bytes that are known to be in bounds. */
    public static Place load(Code code, Expr memory, Expr offset, int bits, boolean bigEndian) {
        // A variable of its own keeps these loads apart from earlier ones at the same offset, before a store.
        Var start = new Var("at", IrType.LONG);
        code.add(new Stmt.Let(start, offset));
        int bytes = Math.ceilDiv(bits, Byte.SIZE);
        Place place = Place.of(new Source.Bytes(new Source.At(memory, start), bigEndian, bytes), bytes);
        return Place.join(chunks(place.resize(bits)).stream()
                .map(chunk -> Place.of(code.let("word", bits(code, chunk)), chunk.width()))
                .toList());
    }

    /** Writes an integer to whole bytes that are known to be in bounds. */
    public static void store(Code code, Expr memory, Expr offset, Place content, boolean bigEndian) {
        Expr start = code.let("at", offset);
        int bytes = Math.ceilDiv(content.width(), Byte.SIZE);
        for (int done = 0; done < bytes; ) {
            int size = Math.min(Long.BYTES, Integer.highestOneBit(bytes - done));
            int low = bigEndian ? bytes - done - size : done;
            Expr value = bits(code, content.range(low * Byte.SIZE, size * Byte.SIZE));
            code.add(new Stmt.Store(memory, add(start, int64(done)), size, bigEndian && size > 1, value));
            done += size;
        }
    }

    /** The same bits, with whatever they need from memory read and checked now. */
    static Place fetch(Code code, Place place) {
        return Place.join(place.slices().stream()
                .map(slice -> slice.source() instanceof Source.Word
                        ? new Place(List.of(slice))
                        : Place.join(chunks(new Place(List.of(slice))).stream()
                                .map(chunk -> Place.of(code.let("bits", bits(code, chunk)), chunk.width()))
                                .toList()))
                .toList());
    }

    private static Expr read(Code code, Place.Slice slice) {
        return switch (slice.source()) {
            case Source.Word(var value) -> Exprs.extract(value, slice.low(), slice.width(), false);
            case Source.Bytes bytes -> read(code, bytes, slice.low(), slice.width());
            case Source.Digit digit -> {
                Expr whole = code.once(digit, () -> code.let("digit", word(code, Radix.digit(code, digit))));
                yield bits(code, Place.of(whole, digit.radix().bitLength()).range(slice.low(), slice.width()));
            }
        };
    }

    private static Expr read(Code code, Source.Bytes source, int low, int width) {
        int high = low + width - 1;
        int first = (source.bigEndian() ? ~high : low) / Byte.SIZE;
        int end = (source.bigEndian() ? ~low : high) / Byte.SIZE + 1;
        int extent = Math.max(source.extent(), end);
        // The widest aligned load comes first, as the other fields of the same word will find it already done.
        for (int size = Long.BYTES; size >= end - first; size /= 2) {
            int start = first - first % size;
            if (end <= start + size && start + size <= extent) {
                return window(code, source, extent, start, size, low, width);
            }
        }
        int size = Integer.highestOneBit(2 * (end - first) - 1);
        if (size <= Math.min(Long.BYTES, extent)) {
            return window(code, source, extent, Math.min(first, extent - size), size, low, width);
        }
        int lower = Integer.highestOneBit(end - first) * Byte.SIZE - Math.floorMod(low, Byte.SIZE);
        return or(shl(read(code, source, low + lower, width - lower), lower), read(code, source, low, lower));
    }

    private static Expr window(Code code, Source.Bytes source, int extent, int start, int size, int low, int width) {
        Expr offset = add(Pointers.follow(code, source.address(), extent), int64(start));
        Expr load = new Expr.Load(source.address().memory(), offset, size, source.bigEndian() && size > 1);
        Expr word = code.once(load, () -> code.let("word", load));
        int lowest = (source.bigEndian() ? -(start + size) : start) * Byte.SIZE;
        return Exprs.extract(word, low - lowest, width, false);
    }
}
