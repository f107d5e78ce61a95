package dev.inlay.processor.lower;

import static dev.inlay.processor.ir.Exprs.add;
import static dev.inlay.processor.ir.Exprs.apply;
import static dev.inlay.processor.ir.Exprs.convert;
import static dev.inlay.processor.ir.Exprs.int32;
import static dev.inlay.processor.ir.Exprs.int64;
import static dev.inlay.processor.ir.Exprs.le;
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
import dev.inlay.processor.model.Type;
import java.math.BigInteger;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes arrays, lists and strings, from their length and a way to get the bits of each element. */
public final class SequenceWriting {
    private SequenceWriting() {}

    /**
     * The bits of a slot for a sequence.
     *
     * @param length a stable int
     * @param element gives the bits of {@link Slot#element} at an int index; the indexes come in order
     */
    public static Place write(
            Code code,
            Slot slot,
            Expr length,
            Function<Expr, Place> element,
            @Nullable Expr memory,
            Fault.Kind misfit) {
        return slot.encoding() instanceof Encoding.Inline inline
                ? inline(code, slot, inline, length, element, misfit)
                : counted(code, slot, length, element, Objects.requireNonNull(memory), misfit);
    }

    private static Place counted(
            Code code, Slot slot, Expr length, Function<Expr, Place> element, Expr memory, Fault.Kind misfit) {
        Encoding.Counted counted = (Encoding.Counted) slot.encoding();
        Encoding.Header header = counted.header();
        int countBits = counted.countBytes() * Byte.SIZE - header.shift();
        if (countBits < Integer.SIZE) {
            long most = (1L << countBits) - 1;
            most = header.granule() == 0 ? most : most * header.granule() - 1;
            code.require(le(convert(IrType.LONG, length), int64(most)), tooLong(slot, length, "0.." + most, misfit));
        }
        Expr count = code.let("count", convert(IrType.LONG, length));
        Expr size = code.let("size", Sequences.blockBytes(counted, length));
        Pointers.Allocation block = Pointers.allocate(code, memory, size, counted.pointer(), slot.width());
        Expr content = code.let("content", Sequences.contentBytes(counted, length));
        Expr stated =
                header.granule() == 0 ? count : code.let("granules", apply(Op.DIV, content, int64(header.granule())));
        Place tag = Place.constant(BigInteger.valueOf(header.tag()), header.shift());
        Places.store(
                code,
                memory,
                block.offset(),
                Place.join(List.of(tag, Place.of(stated, countBits))),
                counted.bigEndian());
        zero(
                code,
                memory,
                add(block.offset(), int64(counted.countBytes())),
                int64(counted.start() - counted.countBytes()));

        Expr first = code.let("first", add(block.offset(), int64(counted.start())));
        int stride = counted.element().stride();
        code.repeat(length, i -> {
            Expr at = add(first, mul(convert(IrType.LONG, i), int64(stride / Byte.SIZE)));
            Places.store(code, memory, at, element.apply(i).resize(stride), counted.bigEndian());
        });
        if (stride / Byte.SIZE % counted.pointer().align() != 0
                || counted.start() % counted.pointer().align() != 0) {
            Expr end = code.let("end", add(first, mul(count, int64(stride / Byte.SIZE))));
            zero(code, memory, end, sub(add(block.offset(), size), end));
        }
        if (header.granule() > 0) {
            Expr last = sub(content, int64(1));
            code.add(new Stmt.Store(memory, add(first, last), 1, false, sub(last, count)));
        }
        return block.pointer();
    }

    private static void zero(Code code, Expr memory, Expr offset, Expr bytes) {
        if (!bytes.equals(int64(0))) {
            code.repeat(bytes, i -> code.add(new Stmt.Store(memory, add(offset, i), 1, false, int64(0))));
        }
    }

    private static Place inline(
            Code code,
            Slot slot,
            Encoding.Inline inline,
            Expr length,
            Function<Expr, Place> element,
            Fault.Kind misfit) {
        boolean text = slot.type() == Type.Builtin.STRING;
        Expr most = int32(inline.length());
        code.require(
                text ? le(length, most) : Exprs.eq(length, most),
                tooLong(slot, length, (text ? "0.." : "") + inline.length(), misfit));
        InlineElements elements = new InlineElements(code, inline);
        Var words = elements.empty();
        code.repeat(length, i -> {
            Place bits = element.apply(i);
            if (text) {
                code.require(
                        Exprs.or(Exprs.ne(Places.bits(code, bits), int64(0)), Exprs.lt(i, sub(length, int32(1)))),
                        misfit.saying(slot.name() + " ends in U+0000, which would read back as padding"));
            }
            elements.put(words, i, bits);
        });
        return elements.gather(words, slot);
    }

    private static Fault tooLong(Slot slot, Expr length, String held, Fault.Kind misfit) {
        String unit = slot.type() == Type.Builtin.STRING ? " bytes" : " elements";
        return misfit.saying(slot.name() + " has ", length, unit + ", but its field holds only " + held);
    }
}
