package dev.inlay.processor.front.kernel;

import com.palantir.javapoet.ClassName;
import com.sun.source.tree.VariableTree;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.kernel.Term;
import dev.inlay.processor.model.Type;
import java.math.BigInteger;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;

/**
 * Finds the values of the constants that javac does not know as such: static final fields whose initializer is made of
 * constants alone, as in {@code EMPTY = new Leaf()}. The initializer stands for each use.
 */
final class Fields {
    private static final Map<String, Long> BIG_INTEGERS = Map.of("ZERO", 0L, "ONE", 1L, "TWO", 2L, "TEN", 10L);

    private final Set<Element> read = new LinkedHashSet<>();
    private final Set<Element> open = new HashSet<>();

    /** The fields whose initializers have been read. */
    Set<Element> elements() {
        return read;
    }

    /** The value of a field, if it is a constant. {@code use} is the scope that names it. */
    Optional<Term> constant(Element field, Scope use) {
        Syntax syntax = use.syntax();
        if (syntax.types().is(KernelTypes.ownerOf(field).asType(), ClassName.get(BigInteger.class))) {
            return Optional.ofNullable(BIG_INTEGERS.get(field.getSimpleName().toString()))
                    .map(value -> new Term.BigOf(Constants.of(value)));
        }
        if (!field.getModifiers().containsAll(List.of(Modifier.STATIC, Modifier.FINAL))
                || !(syntax.trees().getTree(field) instanceof VariableTree declaration)
                || declaration.getInitializer() == null
                || !open.add(field)) {
            return Optional.empty();
        }
        read.add(field);
        try {
            Scope scope = use.methods().scopeOf(field, declaration.getInitializer());
            Type type = syntax.types().of(field.asType(), scope.syntax().origin(declaration));
            return Optional.of(scope.expressions().readAs(declaration.getInitializer(), type))
                    .filter(Fields::isConstant);
        } catch (Refusal refusal) {
            // Nothing is wrong with a field that is outside the subset, only with its use.
            if (refusal.problems().isEmpty()) {
                throw refusal;
            }
            return Optional.empty();
        } finally {
            open.remove(field);
        }
    }

    private static boolean isConstant(Term term) {
        return switch (term) {
            case Term.Constant _, Term.Text _ -> true;
            case Term.Convert convert -> isConstant(convert.value());
            case Term.BigOf big -> isConstant(big.value());
            case Term.Operation operation -> operation.operands().stream().allMatch(Fields::isConstant);
            case Term.Library call -> call.arguments().stream().allMatch(Fields::isConstant);
            case Term.New made -> made.components().stream().allMatch(Fields::isConstant);
            default -> false;
        };
    }
}
