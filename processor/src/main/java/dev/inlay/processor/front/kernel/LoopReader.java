package dev.inlay.processor.front.kernel;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import dev.inlay.processor.kernel.Statement;
import dev.inlay.processor.kernel.Term;
import dev.inlay.processor.kernel.Variable;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;

/** Reads one loop. A {@code for} that only counts upwards stays recognisable, as only such loops are vectorised. */
final class LoopReader {
    private final Scope scope;
    private final Syntax syntax;
    private final List<String> labels;

    LoopReader(Scope scope, String label) {
        this.scope = scope;
        this.syntax = scope.syntax();
        this.labels = List.of(label, Jumps.NO_LABEL);
    }

    Statement whileLoop(WhileLoopTree loop) {
        return scope.jumps()
                .breakable(() ->
                        new Statement.While(scope.expressions().read(loop.getCondition()), body(loop.getStatement())));
    }

    Statement doLoop(DoWhileLoopTree loop) {
        return scope.jumps().breakable(() -> {
            Statement body = body(loop.getStatement());
            Term again = scope.expressions().read(loop.getCondition());
            Statement leave = scope.jumps().jump(Jumps.Kind.BREAK, null);
            return new Statement.While(
                    Term.TRUE, Statement.of(body, new Statement.If(again, Statement.NOTHING, leave)));
        });
    }

    Statement forLoop(ForLoopTree loop) {
        return scope.jumps().breakable(() -> counted(loop).orElseGet(() -> general(loop)));
    }

    Statement forEach(EnhancedForLoopTree loop) {
        Term sequence = scope.expressions().read(loop.getExpression());
        if (!(sequence.type() instanceof Type.Sequence(var type, var _))) {
            throw Syntax.illTyped();
        }
        Variable variable = scope.declare(loop.getVariable());
        Variable element = Variable.temporary(variable.name(), type.unboxed(), variable.origin());
        Statement take = new Statement.Declare(variable, Conversions.to(variable.type(), new Term.Read(element)));
        return scope.jumps()
                .breakable(
                        () -> new Statement.ForEach(element, sequence, Statement.of(take, body(loop.getStatement()))));
    }

    private Statement body(StatementTree tree) {
        return scope.jumps()
                .target(
                        Jumps.Kind.CONTINUE,
                        labels,
                        "round",
                        () -> scope.statements().read(tree));
    }

    private Statement general(ForLoopTree loop) {
        Statement start = scope.statements().readAll(loop.getInitializer());
        Term condition =
                loop.getCondition() == null ? Term.TRUE : scope.expressions().read(loop.getCondition());
        Statement round =
                Statement.of(body(loop.getStatement()), scope.statements().readAll(loop.getUpdate()));
        return Statement.of(start, new Statement.While(condition, round));
    }

    /** Reads {@code for (int i = from; i < to; i++)}, if the body changes neither {@code i} nor {@code to}. */
    private Optional<Statement> counted(ForLoopTree loop) {
        if (loop.getInitializer().size() != 1
                || loop.getUpdate().size() != 1
                || !(loop.getInitializer().getFirst() instanceof VariableTree declaration)
                || declaration.getInitializer() == null
                || !(loop.getCondition() instanceof BinaryTree test && test.getKind() == Tree.Kind.LESS_THAN)) {
            return Optional.empty();
        }
        Element element = syntax.element(declaration);
        Uses inBody = Uses.in(syntax, loop.getStatement());
        if (!names(test.getLeftOperand(), element)
                || !addsOne(loop.getUpdate().getFirst().getExpression(), element)
                || inBody.isAssigned(element)
                || Uses.in(syntax, declaration).isNamed(element)
                || Uses.in(syntax, test.getRightOperand()).isNamed(element)) {
            return Optional.empty();
        }
        Variable index = scope.declare(declaration, false);
        Term to = scope.expressions().read(test.getRightOperand());
        if (!(index.type() instanceof Primitive type && !type.isFloating())
                || Conversions.promoted(type, Conversions.primitiveOf(to)) != type
                || !isInvariant(to, inBody)) {
            return Optional.empty();
        }
        Term from = Conversions.to(type, scope.expressions().read(declaration.getInitializer()));
        return Optional.of(new Statement.Count(index, from, Conversions.to(type, to), body(loop.getStatement())));
    }

    private boolean addsOne(ExpressionTree update, Element index) {
        return switch (update.getKind()) {
            case PREFIX_INCREMENT, POSTFIX_INCREMENT -> names(((UnaryTree) update).getExpression(), index);
            case PLUS_ASSIGNMENT ->
                update instanceof CompoundAssignmentTree sum
                        && names(sum.getVariable(), index)
                        && sum.getExpression() instanceof LiteralTree step
                        && Integer.valueOf(1).equals(step.getValue());
            default -> false;
        };
    }

    private boolean names(ExpressionTree tree, Element variable) {
        return tree instanceof IdentifierTree && syntax.element(tree).equals(variable);
    }

    /** Whether a term has no effect, and gives the same in every round. It may throw: the first test would too. */
    private boolean isInvariant(Term term, Uses inBody) {
        return switch (term) {
            case Term.Constant _ -> true;
            case Term.Read(var variable) -> !scope.isAssignedIn(inBody, variable);
            case Term.Length(var sequence) -> isInvariant(sequence, inBody);
            case Term.Convert(var _, var value) -> isInvariant(value, inBody);
            case Term.Component component -> isInvariant(component.record(), inBody);
            case Term.Operation(var _, var _, var operands) ->
                operands.stream().allMatch(each -> isInvariant(each, inBody));
            case Term.Library(var _, var _, var arguments) ->
                arguments.stream().allMatch(each -> isInvariant(each, inBody));
            default -> false;
        };
    }
}
