package dev.inlay.processor.lower;

import static dev.inlay.processor.ir.Exprs.apply;
import static dev.inlay.processor.ir.Exprs.convert;
import static dev.inlay.processor.ir.Exprs.int32;
import static dev.inlay.processor.ir.Exprs.int64;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.match.Key;
import dev.inlay.processor.match.Literals;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Variant;
import java.math.BigInteger;
import java.util.List;

/** Computes the key of a switch, as a long. */
final class Keys {
    private record VariantOf(DataType type) {}

    private final Lowering lowering;

    Keys(Lowering lowering) {
        this.lowering = lowering;
    }

    Expr evaluate(Code code, Key key) {
        return switch (key) {
            case Key.Bits(var place) -> Places.bits(code, place);
            case Key.Of(Value.Choice choice) -> choice.selector();
            case Key.Of(Value.Plain plain)
            when plain.type() instanceof DataType type -> convert(IrType.LONG, variantOf(code, plain, type));
            case Key.Of(var value) -> scalar(code, value);
            case Key.Below(var number, var bound) -> convert(IrType.LONG, Radix.isBelow(code, number, bound));
            case Key.Matches(var value, var literal) -> convert(IrType.LONG, equal(code, value, literal));
        };
    }

    private Expr scalar(Code code, Value value) {
        Expr scalar = lowering.scalars().read(code, value);
        if (!(value.type().unboxed() instanceof Primitive type && type.isFloating())) {
            return convert(IrType.LONG, scalar);
        }
        Expr bits = code.let("bits", convert(IrType.LONG, apply(Op.RAW_BITS, Scalars.oneNaN(code, scalar))));
        Expr magnitude = int64(type.range().high().shiftRight(1).longValue());
        return apply(Op.XOR, bits, Exprs.and(apply(Op.SHR, bits, int32(Long.SIZE - 1)), magnitude));
    }

    private Expr equal(Code code, Value value, Pattern literal) {
        return switch (literal) {
            case Pattern.Text(var text) -> lowering.sequences().sameText(code, value, Literals.text(text));
            case Pattern.Range(var keys) when keys.isSingle() -> Exprs.eq(order(code, value, keys.low()), int32(0));
            case Pattern.Range(var keys) ->
                Exprs.and(
                        Exprs.le(int32(0), order(code, value, keys.low())),
                        Exprs.le(order(code, value, keys.high()), int32(0)));
            default -> throw new IllegalStateException(literal + " is no literal");
        };
    }

    /** {@code value.compareTo(number)}. */
    private static Expr order(Code code, Value value, BigInteger number) {
        if (value instanceof Value.Plain plain) {
            Expr other = Hosts.construct(plain.type().javaType(), List.of(Hosts.text(number.toString())));
            return Hosts.call(IrType.INT, Plains.evaluate(code, plain), "compareTo", other);
        }
        return BigIntegers.compare(code, (Value.Stored) value, Literals.bigInteger(number));
    }

    private Expr variantOf(Code code, Value.Plain plain, DataType type) {
        Expr object = Plains.evaluate(code, plain);
        if (type.kind() == DataType.Kind.OPTIONAL) {
            return Hosts.call(IrType.BOOLEAN, object, "isPresent");
        }
        Var value = new Var("value", Hosts.typeOf(type.javaType()));
        String name = "variantOf" + type.name().simpleName();
        Signature function = lowering.program().helper(new VariantOf(type), name, List.of(value), IrType.INT, body -> {
            List<Variant> variants = type.variants();
            for (Variant variant : variants.subList(0, variants.size() - 1)) {
                Expr test = new Expr.Host(IrType.BOOLEAN, new HostOp.InstanceOf(variant.javaType()), List.of(value));
                body.when(test, () -> body.returning(int32(variant.index())));
            }
            body.returning(int32(variants.getLast().index()));
        });
        return code.call("variant", function, List.of(object));
    }
}
