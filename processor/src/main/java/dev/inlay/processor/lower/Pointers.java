package dev.inlay.processor.lower;

import static dev.inlay.processor.ir.Exprs.add;
import static dev.inlay.processor.ir.Exprs.and;
import static dev.inlay.processor.ir.Exprs.eq;
import static dev.inlay.processor.ir.Exprs.int64;
import static dev.inlay.processor.ir.Exprs.le;
import static dev.inlay.processor.ir.Exprs.ne;
import static dev.inlay.processor.ir.Exprs.sub;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Source;
import dev.inlay.processor.model.Pointer;
import java.util.List;

/** Turns the bits of a pointer into a checked offset, and new bytes into the bits of a pointer. */
public final class Pointers {
    /** New bytes: where they start, and what points to them. */
    public record Allocation(Expr offset, Place pointer) {}

    private Pointers() {}

    /** The offset of the first byte, once {@code extent} bytes are known to be there. */
    public static Expr follow(Code code, Source.Address address, int extent) {
        return switch (address) {
            case Source.At at -> at.offset();
            case Source.Pointed pointed -> {
                Expr offset = code.once(pointed, () -> offset(code, pointed));
                yield code.once(List.of(offset, pointed.memory(), extent), () -> {
                    // Offset 0 is the null pointer, unless the bits hold something other than the offset.
                    Pointer pointer = pointed.pointer();
                    Expr least = int64(pointer.absolute() || pointer.lead() > 0 ? 0 : 1);
                    Expr last = sub(new Expr.Limit(pointed.memory()), int64(extent));
                    code.require(and(le(least, offset), le(offset, last)), outside(offset));
                    return offset;
                });
            }
        };
    }

    private static Expr offset(Code code, Source.Pointed pointed) {
        Pointer pointer = pointed.pointer();
        int room = Long.SIZE - pointer.shift();
        Place beyond = pointed.bits().range(room, Long.SIZE);
        if (beyond.width() > 0) {
            code.require(eq(Places.bits(code, beyond), int64(0)), outside(Places.bits(code, pointed.bits())));
        }
        Expr target = Exprs.shl(Places.bits(code, pointed.bits().range(0, room)), pointer.shift());
        Expr offset = sub(target, int64(pointer.lead()));
        return code.let("block", pointer.absolute() ? sub(offset, base(code, pointed.memory())) : offset);
    }

    private static Fault outside(Expr offset) {
        return Fault.Kind.MALFORMED.saying("the pointer to offset ", new Fault.Hex(offset), " leads outside the heap");
    }

    /** Allocates bytes that a pointer of {@code width} bits can reach. */
    public static Allocation allocate(Code code, Expr memory, Expr bytes, Pointer pointer, int width) {
        int bits = width + pointer.shift();
        long highest = bits >= Long.SIZE - 1 ? Long.MAX_VALUE : (1L << bits) - 1;
        Expr base = pointer.absolute() ? base(code, memory) : int64(0);
        Var offset = new Var("block", IrType.LONG);
        long reach = pointer.absolute() ? Long.MAX_VALUE : highest - pointer.lead();
        code.add(new Stmt.Allocate(offset, memory, bytes, pointer.align(), reach));
        Expr target = code.let("target", add(add(offset, base), int64(pointer.lead())));
        if (pointer.absolute()) {
            code.require(
                    eq(and(target, int64(~highest | (pointer.align() - 1))), int64(0)),
                    Fault.Kind.HEAP_FULL.saying(
                            "the address ",
                            new Fault.Hex(target),
                            " is out of the reach of an absolute pointer of " + width + " bits, aligned to "
                                    + pointer.align()));
        }
        return new Allocation(
                offset,
                Place.of(target, Long.SIZE).range(pointer.shift(), width).resize(width));
    }

    private static Expr base(Code code, Expr memory) {
        Expr base = new Expr.Base(memory);
        return code.once(base, () -> {
            Expr known = code.let("base", base);
            code.require(
                    ne(known, int64(0)),
                    Fault.Kind.HEAP_CAN_MOVE.saying("absolute pointers need a heap that cannot move:"
                            + " use Heap.create(capacity), or wrap native memory"));
            return known;
        });
    }
}
