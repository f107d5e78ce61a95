package dev.inlay.processor.front.kernel;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import dev.inlay.processor.kernel.Operator;
import dev.inlay.processor.kernel.Term;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.util.List;

/** Reads the unary and binary operators. */
final class OperatorReader {
    private final Scope scope;
    private final Syntax syntax;

    OperatorReader(Scope scope) {
        this.scope = scope;
        this.syntax = scope.syntax();
    }

    Term unary(UnaryTree tree) {
        Term operand = scope.expressions().read(tree.getExpression());
        Primitive type = Conversions.promoted(Conversions.primitiveOf(operand));
        Term promoted = Conversions.to(type, operand);
        return switch (tree.getKind()) {
            case LOGICAL_COMPLEMENT -> new Term.Not(operand);
            case UNARY_PLUS -> promoted;
            default -> new Term.Operation(type, operatorOf(tree), List.of(promoted));
        };
    }

    Term binary(BinaryTree tree) {
        if (syntax.types().isString(syntax.mirror(tree))) {
            return new Term.Text(new Constants(scope).text(tree).orElseThrow(() -> concatenation(tree)));
        }
        Term left = scope.expressions().read(tree.getLeftOperand());
        Term right = scope.expressions().read(tree.getRightOperand());
        if (tree.getKind() == Tree.Kind.CONDITIONAL_AND || tree.getKind() == Tree.Kind.CONDITIONAL_OR) {
            return new Term.Junction(left, tree.getKind() == Tree.Kind.CONDITIONAL_OR, right);
        }
        Operator operator = operatorOf(tree);
        if (operator != Operator.EQUAL && operator != Operator.NOT_EQUAL) {
            return apply(operator, left, right);
        }
        if (left.type() instanceof Type.EnumType) {
            return new Term.Operation(Primitive.BOOLEAN, operator, List.of(left, right));
        }
        if (!isPrimitive(tree.getLeftOperand()) && !isPrimitive(tree.getRightOperand())) {
            throw syntax.outside(
                    tree,
                    "== and != compare objects by identity, which packed values do not have;"
                            + " compare their parts, and unbox a number first");
        }
        return apply(operator, left, right);
    }

    /** A binary operator on primitives, with the promotions that it implies. */
    static Term apply(Operator operator, Term left, Term right) {
        Primitive first = Conversions.primitiveOf(left);
        Primitive type = operator.isShift()
                ? Conversions.promoted(first)
                : Conversions.promoted(first, Conversions.primitiveOf(right));
        return new Term.Operation(
                operator.isComparison() ? Primitive.BOOLEAN : type,
                operator,
                List.of(Conversions.to(type, left), Conversions.to(operator.isShift() ? Primitive.INT : type, right)));
    }

    RuntimeException concatenation(Tree tree) {
        return syntax.outside(tree, "it joins only constant strings");
    }

    /** The operator of an expression, of a compound assignment, or of an increment or decrement. */
    static Operator operatorOf(Tree tree) {
        return switch (tree.getKind()) {
            case UNARY_MINUS -> Operator.NEGATE;
            case BITWISE_COMPLEMENT -> Operator.COMPLEMENT;
            case PLUS, PLUS_ASSIGNMENT, PREFIX_INCREMENT, POSTFIX_INCREMENT -> Operator.ADD;
            case MINUS, MINUS_ASSIGNMENT, PREFIX_DECREMENT, POSTFIX_DECREMENT -> Operator.SUBTRACT;
            case MULTIPLY, MULTIPLY_ASSIGNMENT -> Operator.MULTIPLY;
            case DIVIDE, DIVIDE_ASSIGNMENT -> Operator.DIVIDE;
            case REMAINDER, REMAINDER_ASSIGNMENT -> Operator.REMAINDER;
            case AND, AND_ASSIGNMENT -> Operator.AND;
            case OR, OR_ASSIGNMENT -> Operator.OR;
            case XOR, XOR_ASSIGNMENT -> Operator.XOR;
            case LEFT_SHIFT, LEFT_SHIFT_ASSIGNMENT -> Operator.SHIFT_LEFT;
            case RIGHT_SHIFT, RIGHT_SHIFT_ASSIGNMENT -> Operator.SHIFT_RIGHT;
            case UNSIGNED_RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT_ASSIGNMENT -> Operator.SHIFT_RIGHT_UNSIGNED;
            case EQUAL_TO -> Operator.EQUAL;
            case NOT_EQUAL_TO -> Operator.NOT_EQUAL;
            case LESS_THAN -> Operator.LESS;
            case LESS_THAN_EQUAL -> Operator.LESS_OR_EQUAL;
            case GREATER_THAN -> Operator.GREATER;
            case GREATER_THAN_EQUAL -> Operator.GREATER_OR_EQUAL;
            default -> throw new IllegalArgumentException(tree.getKind() + " is no operator");
        };
    }

    private boolean isPrimitive(ExpressionTree operand) {
        return syntax.mirror(operand).getKind().isPrimitive();
    }
}
