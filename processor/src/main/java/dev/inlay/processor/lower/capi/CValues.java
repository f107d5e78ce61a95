package dev.inlay.processor.lower.capi;

import static dev.inlay.processor.ir.Exprs.int32;
import static dev.inlay.processor.ir.Exprs.int64;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.Places;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Type;

/**
 * How values pass between C and an export. A word is always a wide value there, also when it has 64 bits or fewer: that is
 * how the header knows a {@code uint64_t} from an {@code int64_t}.
 */
public final class CValues {
    private CValues() {}

    /** The type of a parameter or a result that is a word of a layout. */
    public static IrType.Wide wordType(Layout layout) {
        return bitsType(layout.bits());
    }

    static IrType.Wide bitsType(int bits) {
        return new IrType.Wide(Math.max(1, Math.ceilDiv(bits, Long.SIZE)));
    }

    /** The word in a parameter of {@link #wordType}, as a stable {@link IrType#word}. Bits above it are refused. */
    public static Expr wordIn(Code code, Var parameter, Layout layout) {
        Place given = Place.of(parameter, wordType(layout).words() * Long.SIZE);
        return code.let(parameter.hint(), Places.word(code, bitsIn(code, given, layout.bits())));
    }

    /** The low bits of whole longs, unless one above them is set. */
    static Place bitsIn(Code code, Place given, int bits) {
        if (bits < given.width()) {
            code.require(
                    Exprs.eq(Places.bits(code, given.range(bits, given.width() - bits)), int64(0)),
                    Fault.Kind.DOES_NOT_FIT.saying("an argument has more than " + bits + " bits"));
        }
        return given.resize(bits);
    }

    /** An {@link IrType#word} as a result of {@link #wordType}. */
    public static Expr wordOut(Code code, Expr word, Layout layout) {
        return Places.as(code, Place.of(code.let("word", word), layout.bits()), wordType(layout));
    }

    /** A stable primitive or ordinal. An ordinal that the enum does not have is refused. */
    public static Value.Scalar scalarIn(Code code, Expr given, Type type) {
        if (type instanceof Type.EnumType(var _, var constants)) {
            code.require(
                    Exprs.apply(Op.UNSIGNED_LT, given, int32(constants.size())),
                    Fault.Kind.DOES_NOT_FIT.saying(given, " is no ordinal of " + type.displayName()));
        }
        return new Value.Scalar(type, given);
    }
}
