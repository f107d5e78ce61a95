package dev.inlay.processor.front;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.Trees;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Problem;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import javax.annotation.processing.Messager;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Prints each problem once, as its code in brackets and its message, on the user's own line. */
final class Reporter {
    /** A declaration. */
    record OnElement(Element element) implements Origin {}

    /** A part of a method body. */
    record OnTree(Tree tree, CompilationUnitTree unit) implements Origin {}

    private final Messager messager;
    private final @Nullable Trees trees;
    private final Set<Problem> reported = new HashSet<>();

    Reporter(Messager messager, @Nullable Trees trees) {
        this.messager = messager;
        this.trees = trees;
    }

    void report(Problem problem) {
        if (!reported.add(problem)) {
            return;
        }
        String text = "[" + problem.code() + "] " + problem.message();
        switch (problem.origin()) {
            case OnElement(var element) -> messager.printMessage(Diagnostic.Kind.ERROR, text, located(element));
            case OnTree(var tree, var unit) ->
                Objects.requireNonNull(trees).printMessage(Diagnostic.Kind.ERROR, text, tree, unit);
            default -> messager.printMessage(Diagnostic.Kind.ERROR, text);
        }
    }

    /** Compilers know no line for a record component, but give its field the same one. */
    private static Element located(Element element) {
        if (element.getKind() != ElementKind.RECORD_COMPONENT) {
            return element;
        }
        Element record = Objects.requireNonNull(element.getEnclosingElement());
        for (Element field : ElementFilter.fieldsIn(record.getEnclosedElements())) {
            if (field.getSimpleName().contentEquals(element.getSimpleName())) {
                return field;
            }
        }
        return record;
    }
}
