package dev.inlay.processor.front.matcher;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeVariableName;
import dev.inlay.annotations.Match;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.front.Annotation;
import dev.inlay.processor.front.Front;
import dev.inlay.processor.matcher.Matcher;
import dev.inlay.processor.matcher.Scrutinee;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Reads a type that bears {@code @Match}. An arm that names a handle which is not generated yet defers it. */
public final class MatcherReader {
    /** A method has 255 slots for parameters: a long takes two, and the arms one. */
    private static final int MOST_SCRUTINEES = 127;

    private final Front front;

    public MatcherReader(Front front) {
        this.front = front;
    }

    public Matcher read(TypeElement type) {
        Origin origin = front.origin(type);
        if (type.getKind() != ElementKind.INTERFACE) {
            throw new Refusal(
                    ErrorCode.MISPLACED_ANNOTATION,
                    origin,
                    "@Match belongs on an interface; declare the arms in one, and let " + type.getSimpleName()
                            + " implement it");
        }
        ClassName name = front.nameOf(type);
        front.requireNameable(type, name.packageName(), origin);
        List<Scrutinee> scrutinees = literals(type, origin).stream()
                .map(literal -> scrutinee(literal, name.packageName(), origin))
                .toList();
        TypeNames typeNames = new TypeNames(front, name.packageName());
        List<TypeVariableName> variables = type.getTypeParameters().stream()
                .map(variable -> typeNames.of(variable, origin))
                .toList();
        ArmReader.Arms arms = new ArmReader(front, typeNames, type).read();
        return new Matcher(name, isPublic(type), variables, scrutinees, arms.arms(), arms.result(), origin);
    }

    private static List<TypeMirror> literals(TypeElement type, Origin origin) {
        List<TypeMirror> literals =
                Annotation.find(type, Match.class, origin).orElseThrow().list("value", TypeMirror.class);
        if (literals.isEmpty()) {
            throw new Refusal(
                    ErrorCode.MISPLACED_ANNOTATION,
                    origin,
                    "@Match needs at least one class, as in @Match(Tree.class)");
        }
        if (literals.size() > MOST_SCRUTINEES) {
            throw new Refusal(
                    ErrorCode.LIMIT,
                    origin,
                    "@Match lists " + literals.size() + " classes, but the limit is " + MOST_SCRUTINEES
                            + "; match records of them");
        }
        return literals;
    }

    /** An enum is passed as its constant even if it has a layout, as accessors give it so. */
    private Scrutinee scrutinee(TypeMirror literal, String packageName, Origin origin) {
        if (literal.getKind().isPrimitive()) {
            return new Scrutinee.Scalar(front.type(literal, origin));
        }
        if (literal.getKind() == TypeKind.DECLARED
                && ((DeclaredType) literal).asElement() instanceof TypeElement type) {
            front.requireNameable(type, packageName, origin);
            if (type.getKind() == ElementKind.ENUM
                    && front.furtherLayoutOf(type, origin).isEmpty()) {
                return new Scrutinee.Scalar(front.type(literal, origin));
            }
        }
        return new Scrutinee.Packed(front.layoutNamedBy(literal, origin)
                .orElseThrow(() -> new Refusal(
                        ErrorCode.WRONG_LAYOUT,
                        origin,
                        literal + " cannot be matched; list a type that has @Layout, an enum or a primitive")));
    }

    private static boolean isPublic(@Nullable Element element) {
        return !(element instanceof TypeElement type)
                || (type.getModifiers().contains(Modifier.PUBLIC) && isPublic(type.getEnclosingElement()));
    }
}
