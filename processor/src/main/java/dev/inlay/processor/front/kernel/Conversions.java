package dev.inlay.processor.front.kernel;

import dev.inlay.processor.kernel.Term;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;

/** The numeric conversions that Java implies (JLS 5.6). */
final class Conversions {
    private Conversions() {}

    /** A term as a value of {@code type}. A reference needs no conversion. */
    static Term to(Type type, Term term) {
        return type.unboxed() instanceof Primitive target && primitiveOf(term) != target
                ? new Term.Convert(target, term)
                : term;
    }

    /** The type of an operand that must be a primitive. */
    static Primitive primitiveOf(Term term) {
        if (term.type() instanceof Primitive primitive) {
            return primitive;
        }
        throw Syntax.illTyped();
    }

    /** The type in which an operator works on two operands. */
    static Primitive promoted(Primitive left, Primitive right) {
        if (left == Primitive.BOOLEAN) {
            return left;
        }
        Primitive wider = left.compareTo(right) > 0 ? left : right;
        return wider.compareTo(Primitive.INT) > 0 ? wider : Primitive.INT;
    }

    /** The type in which an operator works on one operand. */
    static Primitive promoted(Primitive operand) {
        return promoted(operand, operand);
    }

    static boolean isFloating(Type type) {
        return type instanceof Primitive primitive && primitive.isFloating();
    }
}
