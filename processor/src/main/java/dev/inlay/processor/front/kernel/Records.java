package dev.inlay.processor.front.kernel;

import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Variant;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/**
 * Makes sure that a record is no more than its components, as packed code runs neither its constructor nor its accessors.
 * A class file does not say who wrote a member, so a record from a jar is taken on trust.
 */
final class Records {
    private final Syntax syntax;

    Records(Syntax syntax) {
        this.syntax = syntax;
    }

    /** The record that is the type of a tree. */
    Variant variant(Tree tree) {
        if (syntax.type(tree) instanceof DataType type && type.kind() == DataType.Kind.RECORD) {
            return type.variants().getFirst();
        }
        throw Syntax.illTyped();
    }

    void requirePlainAccessor(Tree use, TypeMirror record, int index) {
        TypeElement type = (TypeElement) ((DeclaredType) syntax.types().upperBound(record)).asElement();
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
