package dev.inlay.processor.lower;

import static dev.inlay.processor.ir.Exprs.add;
import static dev.inlay.processor.ir.Exprs.apply;
import static dev.inlay.processor.ir.Exprs.int32;
import static dev.inlay.processor.ir.Exprs.mul;
import static dev.inlay.processor.ir.Exprs.sub;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.model.Encoding;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Reaches the elements of an inline sequence by an index that is known only at run time. They are then side by side in
 * the words of a wide value, also where they are stored as the digits of a number.
 */
final class InlineElements {
    private final Code code;
    private final Encoding.Inline inline;

    InlineElements(Code code, Encoding.Inline inline) {
        this.code = code;
        this.inline = inline;
    }

    /** Words that hold no element yet. One to spare lets the last element spill like any other. */
    Var empty() {
        int words = Math.ceilDiv(inline.length() * inline.element().stride(), Long.SIZE);
        return code.variable("words", new Expr.Zero(new IrType.Wide(words + 1)));
    }

    /** The words for the bits that are stored. */
    Expr spread(Place stored) {
        BigInteger radix = inline.radix();
        if (radix == null) {
            return Places.as(code, stored, new IrType.Wide(Math.max(1, Math.ceilDiv(stored.width(), Long.SIZE))));
        }
        int width = stored.width();
        Var words = empty();
        Var rest = code.variable("rest", Places.word(code, stored));
        code.repeat(int32(inline.length()), i -> {
            Place number = Place.of(code.let("number", rest), width);
            Place above = Radix.divide(code, number, radix);
            put(words, i, Radix.multiplyAdd(code, number.resize(inline.element().bits()), above, radix.negate()));
            code.assign(rest, Places.word(code, above.resize(width)));
        });
        return code.let("elements", words);
    }

    /** The bits to store for some words. A digit that was copied from bad bits must not change its neighbour. */
    Place gather(Var words, Slot slot) {
        Expr elements = code.let("elements", words);
        BigInteger radix = inline.radix();
        if (radix == null) {
            return Place.of(elements, slot.width());
        }
        int width = slot.width();
        Var sum = code.variable("sum", Places.word(code, Place.constant(BigInteger.ZERO, width)));
        code.repeat(int32(inline.length()), i -> {
            Place digit = get(elements, sub(int32(inline.length() - 1), i));
            code.require(
                    Radix.isBelow(code, digit, radix),
                    Fault.Kind.MALFORMED.saying("the bits of " + slot.element().name() + " are no value"));
            Place above = Place.of(code.let("above", sum), width);
            code.assign(sum, Places.word(code, Radix.multiplyAdd(code, digit.resize(width), above, radix)));
        });
        return Place.of(code.let("number", sum), width);
    }

    /** The bits of the element at an int index. */
    Place get(Expr words, Expr index) {
        Expr last = int32(((IrType.Wide) words.type()).words() - 1);
        Expr position = position(index);
        List<Place> chunks = new ArrayList<>();
        for (int low = 0; low < inline.element().bits(); low += Long.SIZE) {
            Expr at = code.let("at", add(apply(Op.UNSIGNED_SHR, position, int32(6)), int32(low / Long.SIZE)));
            Expr lower = apply(Op.UNSIGNED_SHR, new Expr.WordOf(words, at), position);
            // Shifting by 1 and then by 63 - position also serves a position that is a multiple of 64.
            Expr next = new Expr.WordOf(words, apply(Op.MIN, add(at, int32(1)), last));
            Expr upper = apply(Op.SHL, Exprs.shl(next, 1), Exprs.not(position));
            chunks.add(Place.of(code.let("element", Exprs.or(upper, lower)), Long.SIZE));
        }
        return Place.join(chunks).resize(inline.element().bits());
    }

    /** Adds the element at an int index to words that do not have it yet. */
    void put(Var words, Expr index, Place element) {
        List<Place> chunks = Places.chunks(element);
        Expr position = position(index);
        for (int k = 0; k < chunks.size(); k++) {
            Expr bits = code.let("bits", Places.bits(code, chunks.get(k)));
            Expr at = code.let("at", add(apply(Op.UNSIGNED_SHR, position, int32(6)), int32(k)));
            merge(words, at, apply(Op.SHL, bits, position));
            Expr spill = apply(Op.UNSIGNED_SHR, apply(Op.UNSIGNED_SHR, bits, int32(1)), Exprs.not(position));
            merge(words, add(at, int32(1)), spill);
        }
    }

    private void merge(Var words, Expr index, Expr bits) {
        code.add(new Stmt.SetWord(words, index, Exprs.or(new Expr.WordOf(words, index), bits)));
    }

    /** The lowest bit of an element. */
    private Expr position(Expr index) {
        Expr rank = inline.firstIsHigh() ? sub(int32(inline.length() - 1), index) : index;
        return code.let("position", mul(rank, int32(inline.element().stride())));
    }
}
