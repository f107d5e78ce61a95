package dev.inlay.processor.front.kernel;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EmptyStatementTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import dev.inlay.annotations.Layout;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.kernel.Statement;
import dev.inlay.processor.kernel.Term;
import dev.inlay.processor.kernel.Variable;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads statements. */
final class StatementReader {
    private final Scope scope;
    private final Syntax syntax;

    StatementReader(Scope scope) {
        this.scope = scope;
        this.syntax = scope.syntax();
    }

    Statement read(@Nullable StatementTree tree) {
        return read(tree, Jumps.NO_LABEL);
    }

    Statement readAll(List<? extends StatementTree> trees) {
        return new Statement.Sequence(
                trees.stream().map(tree -> scope.statement(() -> read(tree))).toList());
    }

    /** Reads a statement that stands directly behind a label. */
    private Statement read(@Nullable StatementTree tree, String label) {
        ExpressionReader expressions = scope.expressions();
        return switch (tree) {
            case null -> Statement.NOTHING;
            case EmptyStatementTree _ -> Statement.NOTHING;
            case ClassTree local
            when local.getKind() == Tree.Kind.RECORD || local.getKind() == Tree.Kind.ENUM -> localType(local);
            case BlockTree block -> readAll(block.getStatements());
            case VariableTree declaration -> declaration(declaration);
            case ExpressionStatementTree statement ->
                new Statement.Evaluate(expressions.read(statement.getExpression()));
            case IfTree branch ->
                new Statement.If(
                        expressions.read(branch.getCondition()),
                        read(branch.getThenStatement()),
                        read(branch.getElseStatement()));
            case WhileLoopTree loop -> new LoopReader(scope, label).whileLoop(loop);
            case DoWhileLoopTree loop -> new LoopReader(scope, label).doLoop(loop);
            case ForLoopTree loop -> new LoopReader(scope, label).forLoop(loop);
            case EnhancedForLoopTree loop -> new LoopReader(scope, label).forEach(loop);
            case SwitchTree choice -> new SwitchReader(scope).statement(choice);
            case LabeledStatementTree labelled -> labelled(labelled);
            case BreakTree jump -> scope.jumps().jump(Jumps.Kind.BREAK, jump.getLabel());
            case ContinueTree jump -> scope.jumps().jump(Jumps.Kind.CONTINUE, jump.getLabel());
            case YieldTree result -> yielding(result.getValue());
            case ReturnTree result -> returning(result.getExpression());
            case ThrowTree thrown -> throwing(thrown.getExpression());
            default ->
                throw syntax.outside(
                        tree,
                        "its statements are declarations, assignments, calls, if, switch, loops, jumps and throw");
        };
    }

    private Statement localType(ClassTree tree) {
        if (syntax.element(tree).getAnnotation(Layout.class) != null) {
            throw new Refusal(
                    ErrorCode.MISPLACED_ANNOTATION,
                    syntax.origin(tree),
                    "no class can be generated for the @Layout of " + tree.getSimpleName()
                            + "; declare it outside the method");
        }
        return Statement.NOTHING;
    }

    private Statement declaration(VariableTree tree) {
        ExpressionTree initial = tree.getInitializer();
        if (initial == null) {
            return new Statement.Declare(scope.declare(tree, true), null);
        }
        // An error in the value says more than one in the type, and only a variable that is assigned can name itself.
        boolean mutable = scope.uses().isAssigned(syntax.element(tree));
        Term early = mutable ? null : scope.expressions().read(initial);
        Variable variable = scope.declare(tree);
        Term value = early != null ? early : scope.expressions().read(initial);
        return new Statement.Declare(variable, Conversions.to(variable.type(), value));
    }

    private Statement labelled(LabeledStatementTree tree) {
        String label = tree.getLabel().toString();
        return scope.jumps().target(Jumps.Kind.BREAK, List.of(label), label, () -> read(tree.getStatement(), label));
    }

    Statement yielding(ExpressionTree value) {
        return new Statement.Yield(
                scope.expressions().readAs(value, scope.jumps().yielded()));
    }

    private Statement returning(@Nullable ExpressionTree value) {
        TypeMirror result = ((ExecutableElement) syntax.element(syntax.method().getLeaf())).getReturnType();
        if ((value == null) != (result.getKind() == TypeKind.VOID)) {
            throw Syntax.illTyped();
        }
        return new Statement.Return(
                value == null
                        ? null
                        : scope.expressions().readAs(value, syntax.types().of(result, syntax.origin(value))));
    }

    private Statement throwing(ExpressionTree tree) {
        String form = "it throws only a new exception, with a constant message or none";
        if (!(ExpressionReader.bare(tree) instanceof NewClassTree made)
                || made.getClassBody() != null
                || made.getEnclosingExpression() != null
                || made.getArguments().size() > 1) {
            throw syntax.outside(tree, form);
        }
        Element constructor = syntax.element(made);
        syntax.types().requireVisible(constructor, syntax.origin(made));
        String message = null;
        for (ExpressionTree argument : made.getArguments()) {
            message = new Constants(scope).text(argument).orElseThrow(() -> syntax.outside(argument, form));
        }
        return new Statement.Throw(syntax.types().nameOf(KernelTypes.ownerOf(constructor)), message);
    }
}
