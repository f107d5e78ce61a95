package dev.inlay.processor.front.kernel;

import com.sun.source.tree.AnyPatternTree;
import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.DeconstructionPatternTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.PatternTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.inlay.processor.kernel.Term;
import dev.inlay.processor.kernel.Test;
import dev.inlay.processor.kernel.Variable;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;

/** Reads patterns and constant labels. */
final class PatternReader {
    private final Scope scope;
    private final Syntax syntax;

    PatternReader(Scope scope) {
        this.scope = scope;
        this.syntax = scope.syntax();
    }

    /** Reads a pattern for values of {@code tested}. */
    Test read(PatternTree tree, Type tested) {
        return switch (tree) {
            case AnyPatternTree _ -> Test.ANY;
            case BindingPatternTree binding -> binding(binding.getVariable(), tested);
            case DeconstructionPatternTree record -> components(record);
            default -> throw syntax.outside(tree, "its patterns are type patterns and record patterns");
        };
    }

    /** The test for the type that {@code tree} names. */
    Test ofType(Tree tree, TypeMirror mirror, Type tested) {
        Type type = syntax.types().of(mirror, syntax.origin(tree));
        if (type.equals(tested.unboxed())) {
            return Test.ANY;
        }
        if (type instanceof DataType data && tested instanceof DataType) {
            return new Test.Is(data);
        }
        throw syntax.outside(tree, "only records and sealed interfaces are told apart by their type");
    }

    Test constant(ExpressionTree tree) {
        Constants constants = new Constants(scope);
        return new Test.Constant(
                constants.text(tree).<Pattern>map(Pattern.Text::new).orElseGet(() -> integral(tree, constants)));
    }

    private Pattern integral(ExpressionTree tree, Constants constants) {
        Term.Constant label = constants.fold(scope.expressions().read(tree)).orElseThrow(Syntax::illTyped);
        if (Conversions.isFloating(label.type())) {
            throw syntax.outside(tree, "its constant labels are integers, enum constants and strings");
        }
        return Pattern.literal(label.bits());
    }

    private Test binding(VariableTree tree, Type tested) {
        Element element = syntax.element(tree);
        Test test = ofType(tree, element.asType(), tested);
        if (!scope.uses().isNamed(element)) {
            return test;
        }
        Variable variable = scope.declare(tree);
        if (variable.mutable()) {
            scope.hoist(variable);
        }
        return new Test.Bind(variable, test);
    }

    private Test components(DeconstructionPatternTree tree) {
        Records records = new Records(scope);
        Variant variant = records.variant(tree);
        if (variant.components().size() != tree.getNestedPatterns().size()) {
            throw Syntax.illTyped();
        }
        List<Test> components = new ArrayList<>();
        for (PatternTree nested : tree.getNestedPatterns()) {
            int index = components.size();
            records.requirePlainAccessor(tree, variant, index);
            components.add(read(nested, variant.components().get(index).type()));
        }
        return new Test.Components(variant, components);
    }
}
