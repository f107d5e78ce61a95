package dev.inlay.processor.front.kernel;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.front.Deferred;
import dev.inlay.processor.front.Front;
import dev.inlay.processor.model.Type;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** What javac knows of the trees in one method. */
record Syntax(Front front, Trees trees, KernelTypes types, TreePath method) {
    private static final int LONGEST_QUOTE = 60;

    /** Ends the work on code that javac refuses itself. */
    static Refusal illTyped() {
        return new Refusal(List.of());
    }

    Origin origin(Tree tree) {
        return front.origin(tree, method.getCompilationUnit());
    }

    /** What a name refers to or a declaration declares. */
    Element element(Tree tree) {
        Element element = trees.getElement(path(tree));
        if (element == null || element.asType().getKind() == TypeKind.ERROR) {
            throw illTyped();
        }
        return element;
    }

    TypeMirror mirror(Tree tree) {
        TypeMirror mirror = trees.getTypeMirror(path(tree));
        if (mirror == null || mirror.getKind() == TypeKind.ERROR) {
            throw illTyped();
        }
        return mirror;
    }

    /** Waits a round for what may be a class that is still to be generated, or a constant of one. */
    void awaitIfMissing(IdentifierTree tree) {
        String name = tree.getName().toString();
        Element element = trees.getElement(path(tree));
        if (element != null
                && element.asType().getKind() == TypeKind.ERROR
                && element.getKind().isClass()
                && Character.isUpperCase(name.codePointAt(0))) {
            throw new Deferred(name, origin(tree));
        }
    }

    Type type(Tree tree) {
        return types.of(mirror(tree), origin(tree));
    }

    TreePath path(Tree tree) {
        return new TreePath(method, tree);
    }

    /** Refuses a tree, and quotes it. */
    Refusal outside(Tree tree, String reason) {
        String text = tree.toString().strip().lines().findFirst().orElse("");
        String quote = text.length() <= LONGEST_QUOTE ? text : text.substring(0, LONGEST_QUOTE) + " ...";
        return new Refusal(ErrorCode.OUTSIDE_SUBSET, origin(tree), "a kernel cannot have `" + quote + "`: " + reason);
    }
}
