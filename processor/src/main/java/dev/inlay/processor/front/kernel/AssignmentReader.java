package dev.inlay.processor.front.kernel;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.kernel.Term;
import dev.inlay.processor.kernel.Variable;
import dev.inlay.processor.model.Primitive;
import java.util.function.Function;

/**
 * Reads assignments, increments and decrements, in Java's order of evaluation (JLS 15.26). {@code a[f()] += g()} becomes
 *
 * <pre>{@code
 * let array = a in let index = f() in array[index] = (T) (array[index] + g())
 * }</pre>
 *
 * so a bad index throws before {@code g} runs, where in {@code a[f()] = g()} it throws after.
 */
final class AssignmentReader {
    private final Scope scope;
    private final Syntax syntax;

    AssignmentReader(Scope scope) {
        this.scope = scope;
        this.syntax = scope.syntax();
    }

    /** Whether the operator is {@code ++} or {@code --}. */
    static boolean isStep(UnaryTree tree) {
        return isPostfix(tree)
                || tree.getKind() == Tree.Kind.PREFIX_INCREMENT
                || tree.getKind() == Tree.Kind.PREFIX_DECREMENT;
    }

    private static boolean isPostfix(UnaryTree tree) {
        return tree.getKind() == Tree.Kind.POSTFIX_INCREMENT || tree.getKind() == Tree.Kind.POSTFIX_DECREMENT;
    }

    Term simple(AssignmentTree tree) {
        Term target = scope.expressions().read(tree.getVariable());
        return assign(tree, target, scope.expressions().read(tree.getExpression()));
    }

    Term compound(CompoundAssignmentTree tree) {
        if (syntax.types().isString(syntax.mirror(tree))) {
            throw new OperatorReader(scope).concatenation(tree);
        }
        return located(tree.getVariable(), target -> {
            Term operand = scope.expressions().read(tree.getExpression());
            return assign(tree, target, OperatorReader.apply(OperatorReader.operatorOf(tree), target, operand));
        });
    }

    Term step(UnaryTree tree) {
        Origin origin = syntax.origin(tree);
        return located(
                tree.getExpression(),
                target -> let("old", target, origin, old -> {
                    Term one = new Term.Constant(Primitive.INT, 1);
                    Term change = assign(tree, target, OperatorReader.apply(OperatorReader.operatorOf(tree), old, one));
                    return isPostfix(tree) ? let("changed", change, origin, _ -> old) : change;
                }));
    }

    /** Gives {@code use} a variable or an element that can be named twice. */
    private Term located(ExpressionTree tree, Function<Term, Term> use) {
        Term target = scope.expressions().read(tree);
        if (!(ExpressionReader.bare(tree) instanceof ArrayAccessTree && target instanceof Term.Element element)) {
            return use.apply(target);
        }
        Origin origin = syntax.origin(tree);
        return let(
                "array",
                element.sequence(),
                origin,
                array -> let("index", element.index(), origin, index -> use.apply(new Term.Element(array, index))));
    }

    private Term assign(Tree tree, Term target, Term value) {
        Term converted = Conversions.to(target.type(), value);
        return switch (target) {
            case Term.Read(var variable) when variable.mutable() -> new Term.Assign(variable, converted);
            case Term.Element(var array, var index) -> new Term.Store(array, index, converted, syntax.origin(tree));
            default -> throw Syntax.illTyped();
        };
    }

    private static Term let(String name, Term value, Origin origin, Function<Term, Term> body) {
        Variable temporary = Variable.temporary(name, value.type(), origin);
        return new Term.Let(temporary, value, body.apply(new Term.Read(temporary)));
    }
}
