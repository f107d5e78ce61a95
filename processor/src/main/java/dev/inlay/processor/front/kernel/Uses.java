package dev.inlay.processor.front.kernel;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreeScanner;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** How the variables in a tree are used, which must be known where each is declared. */
final class Uses {
    private final Set<Element> named = new HashSet<>();
    private final Set<Element> assigned = new HashSet<>();
    private final Set<Element> escaping = new HashSet<>();

    private Uses() {}

    static Uses in(Syntax syntax, Tree tree) {
        Uses uses = new Uses();
        uses.new Scanner(syntax).scan(tree, null);
        return uses;
    }

    boolean isNamed(Element variable) {
        return named.contains(variable);
    }

    boolean isAssigned(Element variable) {
        return assigned.contains(variable);
    }

    /** Whether a pattern's variable outlives its statement, as after {@code if (!(t instanceof Node n)) return;}. */
    boolean escapes(Element variable) {
        return escaping.contains(variable);
    }

    private final class Scanner extends TreeScanner<@Nullable Void, @Nullable Void> {
        private final Syntax syntax;
        private final List<Element> open = new ArrayList<>();
        private final Set<Element> closed = new HashSet<>();

        Scanner(Syntax syntax) {
            this.syntax = syntax;
        }

        @Override
        public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
            int before = open.size();
            super.scan(tree, null);
            switch (tree) {
                case IdentifierTree name -> {
                    syntax.awaitIfMissing(name);
                    elementOf(name).forEach(this::name);
                }
                case BindingPatternTree binding -> open.addAll(elementOf(binding.getVariable()));
                case AssignmentTree assignment -> assign(assignment.getVariable());
                case CompoundAssignmentTree assignment -> assign(assignment.getVariable());
                case UnaryTree unary when AssignmentReader.isStep(unary) -> assign(unary.getExpression());
                case StatementTree _ -> {
                    closed.addAll(open.subList(before, open.size()));
                    open.subList(before, open.size()).clear();
                }
                case null, default -> {}
            }
            return null;
        }

        private void name(Element element) {
            named.add(element);
            if (closed.contains(element)) {
                escaping.add(element);
            }
        }

        private void assign(ExpressionTree target) {
            if (ExpressionReader.bare(target) instanceof IdentifierTree name) {
                assigned.addAll(elementOf(name));
            }
        }

        /** Nothing, where javac has found an error. */
        private List<Element> elementOf(Tree tree) {
            Element element = syntax.trees().getElement(syntax.path(tree));
            return element == null ? List.of() : List.of(element);
        }
    }
}
