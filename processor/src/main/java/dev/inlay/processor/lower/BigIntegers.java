package dev.inlay.processor.lower;

import static dev.inlay.processor.ir.Exprs.and;
import static dev.inlay.processor.ir.Exprs.int32;
import static dev.inlay.processor.ir.Exprs.le;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.match.Forms;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Type;
import java.util.ArrayList;
import java.util.List;

/** Reads, writes and compares {@code BigInteger}s. A stored one needs no Java object for any of that. */
public final class BigIntegers {
    private BigIntegers() {}

    /** {@code left.compareTo(right)}. */
    public static Expr compare(Code code, Value.Stored left, Value.Stored right) {
        int words = Math.max(bare(left).place().width(), bare(right).place().width()) / Long.SIZE + 1;
        Place a = extend(code, left, words * Long.SIZE);
        Place b = extend(code, right, words * Long.SIZE);
        Expr order = int32(0);
        for (int i = 0; i < words; i++) {
            Expr x = code.let("left", Places.bits(code, a.range(i * Long.SIZE, Long.SIZE)));
            Expr y = code.let("right", Places.bits(code, b.range(i * Long.SIZE, Long.SIZE)));
            Expr less = Exprs.apply(i == words - 1 ? Op.LT : Op.UNSIGNED_LT, x, y);
            order = code.let(
                    "order", new Expr.Select(Exprs.eq(x, y), order, new Expr.Select(less, int32(-1), int32(1))));
        }
        return order;
    }

    /** The two's complement of a stored value in {@code width} bits, which are at least as many as it has. */
    public static Place extend(Code code, Value.Stored number, int width) {
        Value.Stored value = bare(number);
        Place place = value.place();
        if (!isSigned(value.encoding())) {
            return place.resize(width);
        }
        Place sign = Place.of(code.let("sign", Places.signed(code, place.range(place.width() - 1, 1))), Long.SIZE);
        List<Place> parts = new ArrayList<>(List.of(place));
        for (int have = place.width(); have < width; have += Long.SIZE) {
            parts.add(sign);
        }
        return Place.join(parts).resize(width);
    }

    static Place encode(Code code, Value value, Slot slot, Fault.Kind misfit) {
        boolean signed = isSigned(slot.encoding());
        int digits = signed ? slot.width() - 1 : slot.width();
        String held = "its field holds only " + (signed ? "-2^" + digits : "0") + "..2^" + digits + "-1";
        if (value instanceof Value.Plain plain) {
            Expr number = Plains.evaluate(code, plain);
            Expr fits = le(Hosts.call(IrType.INT, number, "bitLength"), int32(digits));
            code.require(
                    signed ? fits : and(fits, le(int32(0), Hosts.call(IrType.INT, number, "signum"))),
                    misfit.saying(slot.name() + " is ", number, ", but " + held));
            IrType.Wide wide = new IrType.Wide(Math.ceilDiv(slot.width(), Long.SIZE));
            Expr words = Hosts.callStatic(wide, Hosts.internal("Words"), "of", number, int32(wide.words()));
            return Place.of(code.let("words", words), slot.width());
        }
        Value.Stored stored = (Value.Stored) value;
        int width = Math.max(stored.place().width(), slot.width()) + 1;
        Place all = extend(code, stored, width);
        Place kept = all.resize(slot.width());
        Place back = extend(code, new Value.Stored(slot.type(), slot.encoding(), kept, null), width);
        code.require(Places.same(code, all, back), misfit.saying(slot.name() + " does not fit: " + held));
        return kept;
    }

    static Expr toObject(Code code, Value.Stored number) {
        Value.Stored value = bare(number);
        IrType.Wide wide = new IrType.Wide(Math.ceilDiv(value.place().width(), Long.SIZE));
        return Hosts.callStatic(
                Hosts.typeOf(Type.Builtin.BIG_INTEGER.javaType()),
                Hosts.internal("Words"),
                "toBigInteger",
                Places.as(code, extend(code, value, wide.words() * Long.SIZE), wide),
                isSigned(value.encoding()) ? Exprs.TRUE : Exprs.FALSE);
    }

    private static Value.Stored bare(Value.Stored number) {
        return (Value.Stored) Forms.unwrapped(number);
    }

    private static boolean isSigned(Encoding encoding) {
        return ((Encoding.Numeric) encoding).signed();
    }
}
