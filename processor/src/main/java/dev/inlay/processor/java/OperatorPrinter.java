package dev.inlay.processor.java;

import dev.inlay.processor.ir.Effects;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import java.util.List;

/** Prints the operations on scalars, as an operator where Java has one and else as a call. */
final class OperatorPrinter {
    private final ExprPrinter expressions;

    OperatorPrinter(ExprPrinter expressions) {
        this.expressions = expressions;
    }

    Phrase print(Expr.Apply apply) {
        Expr first = apply.operands().getFirst();
        boolean isFloat = first.type().equals(IrType.FLOAT);
        boolean isInt = first.type().equals(IrType.INT);
        return switch (apply.op()) {
            case ADD -> sum(apply);
            case SUB -> infix(apply, "-");
            case MUL -> infix(apply, "*");
            case DIV -> infix(apply, "/");
            case REM -> infix(apply, "%");
            case UNSIGNED_DIV -> ofBox(apply, "divideUnsigned");
            case UNSIGNED_REM -> ofBox(apply, "remainderUnsigned");
            case MUL_HIGH -> ofMath(apply, "multiplyHigh");
            case UNSIGNED_MUL_HIGH -> ofMath(apply, "unsignedMultiplyHigh");
            case NEG -> expressions.print(first).negated();
            case ABS -> ofMath(apply, "abs");
            case MIN -> ofMath(apply, "min");
            case MAX -> ofMath(apply, "max");
            case SQRT -> ofMath(apply, "sqrt");
            case FLOOR -> ofMath(apply, "floor");
            case CEIL -> ofMath(apply, "ceil");
            case RINT -> ofMath(apply, "rint");
            case FMA -> ofMath(apply, "fma");
            case AND -> infix(apply, maySkip(apply) ? "&&" : "&");
            case OR -> infix(apply, maySkip(apply) ? "||" : "|");
            case XOR -> infix(apply, "^");
            case NOT ->
                first.type().equals(IrType.BOOLEAN)
                        ? negation(first)
                        : expressions.print(first).prefixed("~");
            case SHL -> shift(apply, "<<");
            case SHR -> shift(apply, ">>");
            case UNSIGNED_SHR -> shift(apply, ">>>");
            case ROTATE_LEFT -> ofBox(apply, "rotateLeft");
            case BIT_COUNT -> ofBox(apply, "bitCount");
            case LEADING_ZEROS -> ofBox(apply, "numberOfLeadingZeros");
            case TRAILING_ZEROS -> ofBox(apply, "numberOfTrailingZeros");
            case REVERSE -> ofBox(apply, "reverse");
            case REVERSE_BYTES -> ofBox(apply, "reverseBytes");
            case RAW_BITS -> ofBox(apply, isFloat ? "floatToRawIntBits" : "doubleToRawLongBits");
            case FROM_BITS ->
                isInt
                        ? call(Float.class, "intBitsToFloat", apply.operands())
                        : call(Double.class, "longBitsToDouble", apply.operands());
            case EQ, NE, LT, LE, UNSIGNED_LT, UNSIGNED_LE -> comparison(apply, false);
        };
    }

    /** The opposite of a condition. */
    Phrase negation(Expr condition) {
        return switch (condition) {
            case Expr.Apply(var op, var operands, var _) when op == Op.NOT -> expressions.print(operands.getFirst());
            case Expr.Apply apply when hasOpposite(apply) -> comparison(apply, true);
            case Expr.Apply apply
            when (apply.op() == Op.AND || apply.op() == Op.OR) && maySkip(apply) ->
                Phrase.binary(
                        negation(apply.operands().getFirst()),
                        apply.op() == Op.AND ? "||" : "&&",
                        negation(apply.operands().getLast()));
            case Expr.Host(var _, HostOp.Same _, var operands) ->
                Phrase.binary(expressions.print(operands.getFirst()), "!=", expressions.print(operands.getLast()));
            default -> expressions.print(condition).prefixed("!");
        };
    }

    /** NaN is neither below nor above anything, so the opposite of a floating {@code <} is not {@code >=}. */
    private static boolean hasOpposite(Expr.Apply apply) {
        IrType type = apply.operands().getFirst().type();
        boolean isOrdered = !type.equals(IrType.FLOAT) && !type.equals(IrType.DOUBLE);
        return apply.op() == Op.EQ || apply.op() == Op.NE || (apply.op().isComparison() && isOrdered);
    }

    private Phrase comparison(Expr.Apply apply, boolean opposite) {
        Expr left = apply.operands().getFirst();
        Expr right = apply.operands().getLast();
        String operator = switch (apply.op()) {
            case EQ -> opposite ? "!=" : "==";
            case NE -> opposite ? "==" : "!=";
            case LT, UNSIGNED_LT -> opposite ? ">=" : "<";
            default -> opposite ? ">" : "<=";
        };
        if (left instanceof Expr.Const) {
            operator = operator.contains("<") ? operator.replace('<', '>') : operator.replace('>', '<');
            left = right;
            right = apply.operands().getFirst();
        }
        if (apply.op() == Op.UNSIGNED_LT || apply.op() == Op.UNSIGNED_LE) {
            Phrase order = call(box(left), "compareUnsigned", List.of(left, right));
            return Phrase.binary(order, operator, Phrase.primary("0"));
        }
        if (left instanceof Expr.Convert(var type, var narrow)
                && type.equals(IrType.LONG)
                && narrow.type().equals(IrType.INT)) {
            // Java widens it by itself.
            return infix(narrow, operator, right, false);
        }
        return infix(left, operator, right, left instanceof Expr.Apply masked && masked.op() == Op.AND);
    }

    private Phrase sum(Expr.Apply apply) {
        if (apply.operands().getLast() instanceof Expr.Const(var type, var bits)
                && type.primitive().isSigned()
                && Integer.MIN_VALUE < bits
                && bits < 0) {
            return infix(apply.operands().getFirst(), "-", new Expr.Const(type, -bits), false);
        }
        return infix(apply, "+");
    }

    private static boolean maySkip(Expr.Apply apply) {
        return apply.type().equals(IrType.BOOLEAN)
                && !Effects.acts(apply.operands().getLast());
    }

    private Phrase shift(Expr.Apply apply, String operator) {
        return Phrase.binary(
                expressions.print(apply.operands().getFirst()),
                operator,
                expressions.print(apply.operands().getLast()));
    }

    private Phrase infix(Expr.Apply apply, String operator) {
        boolean isMask = apply.op() == Op.AND || apply.op() == Op.OR || apply.op() == Op.XOR;
        return infix(apply.operands().getFirst(), operator, apply.operands().getLast(), isMask);
    }

    private Phrase infix(Expr left, String operator, Expr right, boolean isMask) {
        Phrase first = left instanceof Expr.Const constant && !(right instanceof Expr.Const)
                ? Literals.beside(constant, isMask)
                : expressions.print(left);
        Phrase second =
                right instanceof Expr.Const constant ? Literals.beside(constant, isMask) : expressions.print(right);
        return Phrase.binary(first, operator, second);
    }

    private Phrase ofMath(Expr.Apply apply, String method) {
        return call(Math.class, method, apply.operands());
    }

    private Phrase ofBox(Expr.Apply apply, String method) {
        return call(box(apply.operands().getFirst()), method, apply.operands());
    }

    private static Object box(Expr value) {
        return Hosts.javaType(value.type()).box();
    }

    private Phrase call(Object owner, String method, List<Expr> arguments) {
        return Phrase.primary("$T.$L($L)", owner, method, expressions.list(arguments));
    }
}
