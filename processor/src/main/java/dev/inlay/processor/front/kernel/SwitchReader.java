package dev.inlay.processor.front.kernel;

import com.sun.source.tree.CaseLabelTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ConstantCaseLabelTree;
import com.sun.source.tree.DefaultCaseLabelTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.PatternCaseLabelTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.VariableTree;
import dev.inlay.processor.kernel.Selection;
import dev.inlay.processor.kernel.Statement;
import dev.inlay.processor.kernel.Term;
import dev.inlay.processor.kernel.Test;
import dev.inlay.processor.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads switch statements and switch expressions, with arrows or with colons. */
final class SwitchReader {
    private final Scope scope;

    SwitchReader(Scope scope) {
        this.scope = scope;
    }

    Statement statement(SwitchTree tree) {
        return scope.jumps().breakable(() -> new Statement.Switch(selection(tree.getExpression(), tree.getCases())));
    }

    Term expression(SwitchExpressionTree tree) {
        Type type = scope.expressions().typeOfBranches(tree);
        return new Term.Switch(
                type, scope.jumps().yielding(type, () -> selection(tree.getExpression(), tree.getCases())));
    }

    private Selection selection(ExpressionTree selector, List<? extends CaseTree> trees) {
        Term value = scope.expressions().read(selector);
        List<Selection.Case> cases = new ArrayList<>();
        for (CaseTree tree : trees) {
            List<Test> labels = new ArrayList<>();
            for (CaseLabelTree label : tree.getLabels()) {
                labels.addAll(label(label, value.type()));
            }
            Term guard =
                    tree.getGuard() == null ? Term.TRUE : scope.expressions().read(tree.getGuard());
            Selection.Case next = tree.getCaseKind() == CaseTree.CaseKind.RULE
                    ? new Selection.Case(labels, guard, rule(tree), false)
                    : new Selection.Case(labels, guard, group(tree.getStatements()), canComplete(tree));
            cases.add(!cases.isEmpty() && onlyLabels(cases.getLast(), next) ? joined(cases.removeLast(), next) : next);
        }
        return new Selection(value, cases);
    }

    /** Whether two cases are as {@code case 1: case 2: ...}, which is one with two labels. */
    private static boolean onlyLabels(Selection.Case first, Selection.Case next) {
        return first.fallsThrough()
                && first.body().equals(Statement.NOTHING)
                && Stream.of(first, next)
                        .allMatch(
                                each -> !each.labels().isEmpty() && each.guard().equals(Term.TRUE));
    }

    private static Selection.Case joined(Selection.Case first, Selection.Case next) {
        List<Test> labels = new ArrayList<>(first.labels());
        labels.addAll(next.labels());
        return new Selection.Case(labels, Term.TRUE, next.body(), next.fallsThrough());
    }

    private List<Test> label(CaseLabelTree label, Type type) {
        PatternReader patterns = new PatternReader(scope);
        return switch (label) {
            case DefaultCaseLabelTree _ -> List.of();
            case PatternCaseLabelTree pattern -> List.of(patterns.read(pattern.getPattern(), type));
            case ConstantCaseLabelTree constant -> List.of(patterns.constant(constant.getConstantExpression()));
            default -> throw scope.syntax().outside(label, "its labels are constants and patterns");
        };
    }

    /** Only in a switch expression is the body of a rule an expression. */
    private Statement rule(CaseTree tree) {
        return scope.statement(() -> tree.getBody() instanceof ExpressionTree value
                ? scope.statements().yielding(value)
                : scope.statements().read((StatementTree) tree.getBody()));
    }

    /** A variable that a group declares is in scope in the later groups too, which must assign it before they read it. */
    private Statement group(List<? extends StatementTree> trees) {
        List<Statement> statements = new ArrayList<>();
        for (StatementTree tree : trees) {
            Statement statement = scope.statement(() -> scope.statements().read(tree));
            statements.add(tree instanceof VariableTree ? hoisting(statement) : statement);
        }
        return new Statement.Sequence(statements);
    }

    private Statement hoisting(Statement statement) {
        return switch (statement) {
            case Statement.Sequence(var parts) ->
                new Statement.Sequence(parts.stream().map(this::hoisting).toList());
            case Statement.Declare(var variable, var value)
            when variable.mutable() -> {
                scope.hoist(variable);
                yield value == null ? Statement.NOTHING : new Statement.Evaluate(new Term.Assign(variable, value));
            }
            default -> statement;
        };
    }

    /** It is safe to say yes of a group that cannot complete. */
    private static boolean canComplete(CaseTree group) {
        return group.getStatements().isEmpty()
                || switch (group.getStatements().getLast().getKind()) {
                    case BREAK, CONTINUE, RETURN, THROW, YIELD -> false;
                    default -> true;
                };
    }
}
