package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the shortest shifts and masks that put given {@link Bits} together from their sources. */
final class BitMoves {
    private final Knowledge knowledge;

    BitMoves(Knowledge knowledge) {
        this.knowledge = knowledge;
    }

    /** An int or a long with these low bits, or null if a sign is spread anywhere but to the top. */
    @Nullable
    Expr write(Bits bits, IrType type) {
        int full = Constants.width(type);
        int width = Math.min(full, bits.signExtend(full).signedWidth());
        Bits field = bits.and(Bits.low(width));
        List<Bits.Shifted> runs = new ArrayList<>();
        for (Bits.Run run : field.runs()) {
            if (!(run instanceof Bits.Shifted shifted)) {
                return null;
            }
            runs.add(shifted);
        }
        if (width < full && runs.size() == 1 && runs.getFirst().mask() == Bits.low(width)) {
            return signedField(runs.getFirst(), width, type);
        }
        runs.sort((a, b) -> Long.compareUnsigned(b.mask(), a.mask()));
        Expr result = Exprs.zero(type);
        for (Bits.Shifted run : runs) {
            result = Exprs.or(result, write(run, type));
        }
        result = Exprs.or(result, Constants.of(type, field.ones()));
        return width < full ? new Expr.Extract(result, 0, width, true) : result;
    }

    private Expr signedField(Bits.Shifted run, int width, IrType type) {
        Expr word = widened(run.source(), type);
        boolean isWhole = run.shift() == 0 && knowledge.range(word).signedWidth() <= width;
        return convert(type, isWhole ? word : new Expr.Extract(word, -run.shift(), width, true));
    }

    private Expr write(Bits.Shifted run, IrType type) {
        Expr word = widened(run.source(), type);
        int shift = run.shift();
        long present = knowledge.bits(word).possible() & Bits.low(Constants.width(word.type()));
        long arriving = Bits.move(present, shift) & Bits.low(Constants.width(type));
        long wanted = Bits.move(run.mask(), -shift);
        Expr moved;
        if ((arriving & ~run.mask()) == 0) {
            moved = shifted(word, shift);
        } else if (run.mask() == Bits.low(Long.bitCount(run.mask()))) {
            moved = new Expr.Extract(word, -shift, Long.bitCount(run.mask()), false);
        } else {
            moved = shifted(Exprs.and(word, Constants.of(word.type(), wanted)), shift);
        }
        return convert(type, moved);
    }

    private static Expr shifted(Expr word, int shift) {
        return shift >= 0 ? Exprs.shl(word, shift) : Exprs.apply(Op.UNSIGNED_SHR, word, Exprs.int32(-shift));
    }

    /** The source, in a type that has room for its own bits and for the result's. */
    private static Expr widened(Expr source, IrType type) {
        return source.type().equals(IrType.LONG) ? source : convert(type, source);
    }

    private static Expr convert(IrType type, Expr value) {
        return Exprs.convert((IrType.Scalar) type, value);
    }
}
