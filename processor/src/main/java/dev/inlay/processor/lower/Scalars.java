package dev.inlay.processor.lower;

import static dev.inlay.processor.ir.Exprs.add;
import static dev.inlay.processor.ir.Exprs.and;
import static dev.inlay.processor.ir.Exprs.apply;
import static dev.inlay.processor.ir.Exprs.convert;
import static dev.inlay.processor.ir.Exprs.eq;
import static dev.inlay.processor.ir.Exprs.int32;
import static dev.inlay.processor.ir.Exprs.int64;
import static dev.inlay.processor.ir.Exprs.sub;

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
import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.math.BigInteger;

/** Reads and writes primitives and enums. Each direction checks exactly the cases that the other cannot produce. */
public final class Scalars {
    private final Lowering lowering;

    Scalars(Lowering lowering) {
        this.lowering = lowering;
    }

    /** Whether a type is a primitive, boxed or not, or an enum. */
    public static boolean includes(Type type) {
        return type.unboxed() instanceof Primitive || type instanceof Type.EnumType;
    }

    /** What holds such a type: the primitive, or an int for an enum's ordinal. */
    public static IrType.Scalar irType(Type type) {
        return type.unboxed() instanceof Primitive primitive ? new IrType.Scalar(primitive) : IrType.INT;
    }

    /** A primitive, or the ordinal of an enum constant. */
    public Expr read(Code code, Value value) {
        IrType.Scalar type = irType(value.type());
        return switch (value) {
            case Value.Scalar scalar -> scalar.expr();
            case Value.Plain plain
            when value.type() instanceof Type.EnumType ->
                code.let("ordinal", Hosts.call(type, plain.object(), "ordinal"));
            case Value.Plain plain -> code.let("value", Hosts.cast(type, plain.object()));
            case Value.Choice choice -> lowering.matching().resolve(code, choice, type, each -> read(code, each));
            case Value.Stored stored -> decode(code, stored, type);
            case Value.Built _ -> throw new IllegalArgumentException(value.type() + " is no scalar");
        };
    }

    private Expr decode(Code code, Value.Stored stored, IrType.Scalar type) {
        return switch (stored.encoding()) {
            case Encoding.Numeric numeric -> decode(code, stored, numeric, type.primitive());
            case Encoding.Codes codes -> new EnumCodes(lowering, codes).decode(code, stored);
            default ->
                lowering.matching()
                        .evaluate(
                                code,
                                lowering.matching().forms(stored),
                                type,
                                (form, _) -> read(code, Forms.open(stored, form)));
        };
    }

    private static Expr decode(Code code, Value.Stored stored, Encoding.Numeric numeric, Primitive type) {
        Place place = stored.place();
        int width = place.width();
        boolean signed = numeric.signed() && !type.isFloating() && width > 0;
        Expr step = sub(signed ? Places.signed(code, place) : Places.bits(code, place), int64(numeric.bias()));
        if (type.isFloating() && numeric.bias() != 0) {
            step = Exprs.extract(step, 0, width, false);
        }
        Interval steps = numeric.steps(type, width);
        if (!steps.size().equals(BigInteger.ONE.shiftLeft(width))) {
            step = code.let("step", step);
            code.when(Exprs.not(within(step, steps)), () -> code.fail(malformed(code, stored)));
        }
        Expr value = Exprs.shl(step, numeric.shift());
        return switch (type) {
            case FLOAT -> apply(Op.FROM_BITS, convert(IrType.INT, value));
            case DOUBLE -> apply(Op.FROM_BITS, value);
            default -> convert(new IrType.Scalar(type), value);
        };
    }

    /** The bits for a scalar, which is refused with a fault of the kind {@code misfit} unless it fits. */
    Place encode(Code code, Expr scalar, Slot slot, Fault.Kind misfit) {
        Expr value = code.let("value", scalar);
        if (slot.encoding() instanceof Encoding.Codes codes) {
            return Place.of(new EnumCodes(lowering, codes).encode(code, value, slot, misfit), slot.width());
        }
        Encoding.Numeric numeric = (Encoding.Numeric) slot.encoding();
        Primitive type = (Primitive) slot.type().unboxed();
        Expr bits = convert(IrType.LONG, type.isFloating() ? apply(Op.RAW_BITS, value) : value);
        bits = code.let("bits", type == Primitive.FLOAT ? Exprs.extract(bits, 0, Float.SIZE, false) : bits);

        int shift = numeric.shift();
        Interval steps = numeric.steps(type, slot.width());
        Interval values =
                new Interval(steps.low().shiftLeft(shift), steps.high().shiftLeft(shift));
        Expr fits = steps.equals(numeric.stepsWithin(type.range())) ? Exprs.TRUE : within(bits, values);
        if (shift > 0) {
            fits = and(fits, eq(Exprs.extract(bits, 0, shift, false), int64(0)));
        }
        String held = (shift > 0 ? "the multiples of " + BigInteger.ONE.shiftLeft(shift) + " in " : "") + values;
        code.require(
                fits,
                misfit.saying(
                        slot.name() + " is ",
                        type == Primitive.CHAR ? bits : value,
                        ", but its field holds only " + (type.isFloating() ? "raw bits among " : "") + held));

        Expr step = shift == 0 ? bits : apply(type.isFloating() ? Op.UNSIGNED_SHR : Op.SHR, bits, int32(shift));
        return Place.of(code.let("bits", add(step, int64(numeric.bias()))), slot.width());
    }

    /** A float or a double, with every NaN made the canonical one. */
    public static Expr oneNaN(Code code, Expr floating) {
        Expr value = code.let("value", floating);
        Expr nan = value.type().equals(IrType.FLOAT)
                ? new Expr.Const(IrType.FLOAT, Float.floatToRawIntBits(Float.NaN))
                : new Expr.Const(IrType.DOUBLE, Double.doubleToRawLongBits(Double.NaN));
        return new Expr.Select(eq(value, value), value, nan);
    }

    static Expr within(Expr value, Interval interval) {
        return interval.isEmpty()
                ? Exprs.FALSE
                : Exprs.within(
                        value, interval.low().longValue(), interval.high().longValue());
    }

    /** The fault for bits that are no value. */
    static Fault malformed(Code code, Value.Stored bits) {
        String what = bits.encoding() instanceof Encoding.Nested(var layout)
                ? layout.name()
                : bits.type().displayName();
        return bits.place().width() <= Long.SIZE
                ? Fault.Kind.MALFORMED.saying(
                        "the bits ", new Fault.Hex(Places.bits(code, bits.place())), " are no value of " + what)
                : Fault.Kind.MALFORMED.saying("the bits are no value of " + what);
    }
}
