package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.kernel.Operator;
import java.util.List;

/** Java's operators. The IR's mean the same, but for the check of a divisor. */
final class Operators {
    private Operators() {}

    static Expr apply(Code code, Operator operator, List<Expr> operands) {
        Expr left = operands.getFirst();
        Expr right = operands.getLast();
        return switch (operator) {
            case NEGATE -> Exprs.apply(Op.NEG, left);
            case COMPLEMENT -> Exprs.apply(Op.NOT, left);
            case ADD -> Exprs.apply(Op.ADD, left, right);
            case SUBTRACT -> Exprs.apply(Op.SUB, left, right);
            case MULTIPLY -> Exprs.apply(Op.MUL, left, right);
            case DIVIDE -> divide(code, Op.DIV, left, right);
            case REMAINDER -> divide(code, Op.REM, left, right);
            case AND -> Exprs.apply(Op.AND, left, right);
            case OR -> Exprs.apply(Op.OR, left, right);
            case XOR -> Exprs.apply(Op.XOR, left, right);
            case SHIFT_LEFT -> Exprs.apply(Op.SHL, left, right);
            case SHIFT_RIGHT -> Exprs.apply(Op.SHR, left, right);
            case SHIFT_RIGHT_UNSIGNED -> Exprs.apply(Op.UNSIGNED_SHR, left, right);
            case EQUAL -> Exprs.eq(left, right);
            case NOT_EQUAL -> Exprs.ne(left, right);
            case LESS -> Exprs.lt(left, right);
            case LESS_OR_EQUAL -> Exprs.le(left, right);
            case GREATER -> Exprs.lt(right, left);
            case GREATER_OR_EQUAL -> Exprs.le(right, left);
        };
    }

    /** A quotient or a remainder, which for integers throws as Java's does. */
    static Expr divide(Code code, Op division, Expr dividend, Expr divisor) {
        if (((IrType.Scalar) divisor.type()).primitive().isFloating()) {
            return Exprs.apply(division, dividend, divisor);
        }
        Expr checked = code.let("divisor", divisor);
        code.require(Exprs.ne(checked, Exprs.zero(checked.type())), Fault.Kind.ARITHMETIC.saying("/ by zero"));
        return Exprs.apply(division, dividend, checked);
    }
}
