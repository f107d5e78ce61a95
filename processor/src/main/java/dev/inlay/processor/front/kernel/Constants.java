package dev.inlay.processor.front.kernel;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import dev.inlay.processor.kernel.Operator;
import dev.inlay.processor.kernel.Term;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Evaluates constant expressions (JLS 15.29) where the value itself is needed: in case labels and in strings. javac's
 * public trees give it only for literals and for variables.
 */
final class Constants {
    private final Scope scope;

    Constants(Scope scope) {
        this.scope = scope;
    }

    /** The term for what javac calls a constant value. */
    static Term of(Object value) {
        return switch (value) {
            case Boolean truth -> truth(truth);
            case Character letter -> new Term.Constant(Primitive.CHAR, letter);
            case Byte number -> new Term.Constant(Primitive.BYTE, number);
            case Short number -> new Term.Constant(Primitive.SHORT, number);
            case Integer number -> new Term.Constant(Primitive.INT, number);
            case Long number -> new Term.Constant(Primitive.LONG, number);
            case Float number -> floating(Primitive.FLOAT, number);
            case Double number -> floating(Primitive.DOUBLE, number);
            default -> new Term.Text((String) value);
        };
    }

    /** The value of an expression, if it is a constant string. */
    Optional<String> text(ExpressionTree tree) {
        return isString(tree) ? shown(tree) : Optional.empty();
    }

    private boolean isString(ExpressionTree tree) {
        return scope.syntax().types().isString(scope.syntax().mirror(tree));
    }

    /** A constant as concatenation shows it. */
    private Optional<String> shown(ExpressionTree tree) {
        if (ExpressionReader.bare(tree) instanceof BinaryTree sum && isString(sum)) {
            return shown(sum.getLeftOperand())
                    .flatMap(left -> shown(sum.getRightOperand()).map(left::concat));
        }
        return shown(scope.expressions().read(tree));
    }

    private Optional<String> shown(Term term) {
        if (term instanceof Term.Text(var text)) {
            return Optional.of(text);
        }
        if (term instanceof Term.Conditional(Type.Builtin _, var condition, var ifTrue, var ifFalse)) {
            return fold(condition).flatMap(holds -> shown(holds.bits() != 0 ? ifTrue : ifFalse));
        }
        if (!(term.type() instanceof Primitive type)) {
            return Optional.empty();
        }
        return fold(term).map(value -> switch (type) {
            case BOOLEAN -> String.valueOf(value.bits() != 0);
            case CHAR -> String.valueOf((char) value.bits());
            case BYTE, SHORT, INT, LONG -> String.valueOf(value.bits());
            case FLOAT -> String.valueOf((float) real(value));
            case DOUBLE -> String.valueOf(real(value));
        });
    }

    /** The value of a term, if it is a constant primitive or an enum constant. */
    Optional<Term.Constant> fold(Term term) {
        return switch (term) {
            case Term.Constant constant -> Optional.of(constant);
            case Term.Not(var condition) -> fold(condition).map(value -> truth(value.bits() == 0));
            case Term.Convert(var type, var value) -> fold(value).map(known -> convert(type, known));
            case Term.Junction(var left, var decisive, var right) ->
                fold(left).flatMap(value -> (value.bits() != 0) == decisive ? Optional.of(value) : fold(right));
            case Term.Conditional(var _, var condition, var ifTrue, var ifFalse) ->
                fold(condition).flatMap(holds -> fold(holds.bits() != 0 ? ifTrue : ifFalse));
            case Term.Operation operation -> operate(operation);
            default -> Optional.empty();
        };
    }

    private Optional<Term.Constant> operate(Term.Operation operation) {
        List<Term.Constant> operands = new ArrayList<>();
        operation.operands().forEach(operand -> fold(operand).ifPresent(operands::add));
        if (operands.size() < operation.operands().size()) {
            return Optional.empty();
        }
        Operator operator = operation.operator();
        Primitive type = operation.type();
        Term.Constant left = operands.getFirst();
        Term.Constant right = operands.getLast();
        if (Conversions.isFloating(left.type())) {
            // A double holds the exact result of these operations on floats closely enough to round it correctly.
            return Optional.of(onReals(operator, type, real(left), real(right)));
        }
        boolean divides = operator == Operator.DIVIDE || operator == Operator.REMAINDER;
        return divides && right.bits() == 0
                ? Optional.empty()
                : Optional.of(integral(type, onIntegers(operator, type.bits(), left.bits(), right.bits())));
    }

    private static long onIntegers(Operator operator, int width, long left, long right) {
        int count = (int) right & (width - 1);
        return switch (operator) {
            case NEGATE -> -left;
            case COMPLEMENT -> ~left;
            case ADD -> left + right;
            case SUBTRACT -> left - right;
            case MULTIPLY -> left * right;
            case DIVIDE -> left / right;
            case REMAINDER -> left % right;
            case AND -> left & right;
            case OR -> left | right;
            case XOR -> left ^ right;
            case SHIFT_LEFT -> left << count;
            case SHIFT_RIGHT -> left >> count;
            case SHIFT_RIGHT_UNSIGNED -> (left & (-1L >>> -width)) >>> count;
            case EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                onReals(operator, Primitive.BOOLEAN, Long.compare(left, right), 0)
                        .bits();
        };
    }

    private static Term.Constant onReals(Operator operator, Primitive type, double left, double right) {
        return switch (operator) {
            case NEGATE -> floating(type, -left);
            case ADD -> floating(type, left + right);
            case SUBTRACT -> floating(type, left - right);
            case MULTIPLY -> floating(type, left * right);
            case DIVIDE -> floating(type, left / right);
            case REMAINDER -> floating(type, left % right);
            case EQUAL -> truth(left == right);
            case NOT_EQUAL -> truth(left != right);
            case LESS -> truth(left < right);
            case LESS_OR_EQUAL -> truth(left <= right);
            case GREATER -> truth(left > right);
            case GREATER_OR_EQUAL -> truth(left >= right);
            case COMPLEMENT, AND, OR, XOR, SHIFT_LEFT, SHIFT_RIGHT, SHIFT_RIGHT_UNSIGNED -> throw Syntax.illTyped();
        };
    }

    private static Term.Constant convert(Primitive type, Term.Constant value) {
        if (!Conversions.isFloating(value.type())) {
            return type.isFloating()
                    ? floating(type, type == Primitive.FLOAT ? (double) (float) value.bits() : (double) value.bits())
                    : integral(type, value.bits());
        }
        double real = real(value);
        return type.isFloating()
                ? floating(type, real)
                : integral(type, type == Primitive.LONG ? (long) real : (long) (int) real);
    }

    private static Term.Constant integral(Primitive type, long value) {
        int spare = Long.SIZE - type.bits();
        return new Term.Constant(type, type.isSigned() ? (value << spare) >> spare : (value << spare) >>> spare);
    }

    private static Term.Constant floating(Primitive type, double value) {
        return new Term.Constant(
                type,
                type == Primitive.FLOAT ? Float.floatToRawIntBits((float) value) : Double.doubleToRawLongBits(value));
    }

    private static Term.Constant truth(boolean value) {
        return new Term.Constant(Primitive.BOOLEAN, value ? 1 : 0);
    }

    private static double real(Term.Constant constant) {
        return constant.type() == Primitive.FLOAT
                ? Float.intBitsToFloat((int) constant.bits())
                : Double.longBitsToDouble(constant.bits());
    }
}
