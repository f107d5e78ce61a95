package dev.inlay.processor.front.kernel;

import com.sun.source.tree.VariableTree;
import dev.inlay.processor.kernel.Statement;
import dev.inlay.processor.kernel.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.lang.model.element.Element;

/** What the readers of one method share: its variables and the targets of its jumps. */
final class Scope {
    private final Syntax syntax;
    private final Methods methods;
    private final Uses uses;
    private final Jumps jumps = new Jumps();
    private final Map<Element, Variable> variables = new HashMap<>();
    private final Refusals refusals;
    private List<Statement> hoisted = new ArrayList<>();

    Scope(Syntax syntax, Methods methods, Refusals refusals) {
        this.refusals = refusals;
        this.syntax = syntax;
        this.methods = methods;
        this.uses = Uses.in(syntax, syntax.method().getLeaf());
    }

    Syntax syntax() {
        return syntax;
    }

    Methods methods() {
        return methods;
    }

    Uses uses() {
        return uses;
    }

    Jumps jumps() {
        return jumps;
    }

    ExpressionReader expressions() {
        return new ExpressionReader(this);
    }

    StatementReader statements() {
        return new StatementReader(this);
    }

    /** The variable of a declaration. */
    Variable declare(VariableTree tree) {
        Element element = syntax.element(tree);
        return declare(tree, uses.isAssigned(element) || uses.escapes(element));
    }

    Variable declare(VariableTree tree, boolean mutable) {
        Element element = syntax.element(tree);
        Variable variable = new Variable(
                tree.getName().isEmpty() ? "unnamed" : tree.getName().toString(),
                syntax.types().of(element.asType(), syntax.origin(tree)),
                mutable,
                syntax.types().pickedLayout(element, syntax.origin(tree)),
                syntax.origin(tree));
        variables.put(element, variable);
        return variable;
    }

    /** The variable that a name refers to. It has none only if its declaration was refused. */
    Variable variable(Element element) {
        Variable variable = variables.get(element);
        if (variable == null) {
            throw Syntax.illTyped();
        }
        return variable;
    }

    /** Whether the tree that {@code inner} describes assigns a variable. */
    boolean isAssignedIn(Uses inner, Variable variable) {
        return variable.mutable()
                && variables.entrySet().stream()
                        .anyMatch(each -> each.getValue().equals(variable) && inner.isAssigned(each.getKey()));
    }

    /** Declares a mutable variable ahead of the statement that is being read. */
    void hoist(Variable variable) {
        hoisted.add(new Statement.Declare(variable, null));
    }

    /** Reads one statement of a block. If it is refused, the next is still read, so that all errors come at once. */
    Statement statement(Supplier<Statement> reader) {
        List<Statement> outer = hoisted;
        List<Statement> statements = new ArrayList<>();
        hoisted = statements;
        refusals.attempt(() -> statements.add(reader.get()));
        hoisted = outer;
        return statements.size() == 1 ? statements.getFirst() : new Statement.Sequence(statements);
    }
}
