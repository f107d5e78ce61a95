package dev.inlay.processor.front.kernel;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.kernel.Selection;
import dev.inlay.processor.kernel.Statement;
import dev.inlay.processor.kernel.Term;
import dev.inlay.processor.kernel.Test;
import dev.inlay.processor.kernel.Variable;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Reads the components of records, and makes sure that a record is no more than those, as packed code runs neither its constructor nor its accessors.
 * A class file does not say who wrote a member, so a record from a jar is taken on trust.
 */
final class Records {
    private final Scope scope;
    private final Syntax syntax;

    Records(Scope scope) {
        this.scope = scope;
        this.syntax = scope.syntax();
    }

    /** The record that is the type of a tree. */
    Variant variant(Tree tree) {
        if (syntax.type(tree) instanceof DataType type && type.kind() == DataType.Kind.RECORD) {
            return type.variants().getFirst();
        }
        throw Syntax.illTyped();
    }

    /** A record's own field, which the classes nested with it can name. */
    Term field(MemberSelectTree select) {
        Variant variant = variant(select.getExpression());
        int index = indexOf(variant, select.getIdentifier().toString());
        return new Term.Component(scope.expressions().read(select.getExpression()), variant, index);
    }

    /** A call with no arguments, if it is that of an accessor: for a sealed interface, in each of its records. */
    Optional<Term> accessor(Tree call, ExpressionTree receiver, String name) {
        if (!syntax.types().isRecordOrSealed(syntax.mirror(receiver))
                || !(syntax.type(receiver) instanceof DataType type)
                || type.variants().stream().anyMatch(variant -> indexOf(variant, name) < 0)) {
            return Optional.empty();
        }
        type.variants().forEach(variant -> requirePlainAccessor(call, variant, indexOf(variant, name)));
        Term value = scope.expressions().read(receiver);
        if (type.kind() == DataType.Kind.RECORD) {
            Variant only = type.variants().getFirst();
            return Optional.of(new Term.Component(value, only, indexOf(only, name)));
        }
        List<Selection.Case> cases = type.variants().stream()
                .map(variant -> yielding(variant, indexOf(variant, name), syntax.origin(call)))
                .toList();
        return Optional.of(new Term.Switch(syntax.type(call), new Selection(value, cases)));
    }

    private static Selection.Case yielding(Variant variant, int index, Origin origin) {
        Variant.Component component = variant.components().get(index);
        Variable part = Variable.temporary(component.name(), component.type().unboxed(), origin);
        List<Test> tests =
                new ArrayList<>(Collections.nCopies(variant.components().size(), Test.ANY));
        tests.set(index, new Test.Bind(part, Test.ANY));
        return new Selection.Case(
                List.of(new Test.Components(variant, tests)),
                Term.TRUE,
                new Statement.Yield(new Term.Read(part)),
                false);
    }

    private static int indexOf(Variant variant, String name) {
        return variant.components().stream()
                .map(Variant.Component::name)
                .toList()
                .indexOf(name);
    }

    void requirePlainAccessor(Tree use, Variant variant, int index) {
        TypeElement type = syntax.front().element(variant.record(), syntax.origin(use));
        ExecutableElement accessor = type.getRecordComponents().get(index).getAccessor();
        if (syntax.trees().getTree(accessor) != null) {
            throw syntax.outside(
                    use,
                    type.getSimpleName() + " has a hand-written accessor " + accessor
                            + ", which packed code would skip; give that method another name");
        }
    }

    void requirePlainConstructor(NewClassTree use) {
        ExecutableElement constructor = (ExecutableElement) syntax.element(use);
        Element type = KernelTypes.ownerOf(constructor);
        if (!syntax.types().isImplicitConstructor(constructor, syntax.trees().getTree(type) != null)) {
            throw syntax.outside(
                    use,
                    type.getSimpleName() + " has a hand-written constructor, which packed code would skip;"
                            + " move its work to a static method of the kernel");
        }
    }
}
