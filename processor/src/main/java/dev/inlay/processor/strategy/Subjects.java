package dev.inlay.processor.strategy;

import com.palantir.javapoet.ClassName;
import dev.inlay.annotations.Strategy;
import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Declaration;
import dev.inlay.processor.declaration.Declarations;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.declaration.Marks;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Decides which layout a component has: the one that it picks, or its type's own, or else an anonymous one. An anonymous
 * layout follows the strategy around it. Inside an explicit layout a record is its components in order, and anything else
 * is {@code COMPACT}.
 */
final class Subjects {
    private record Anonymous(DataType type, Style style) {}

    private final Declarations declarations;
    private final Map<ClassName, Subject> declared = new HashMap<>();
    private final Map<Anonymous, Subject> anonymous = new HashMap<>();

    Subjects(Declarations declarations) {
        this.declarations = declarations;
    }

    Declarations declarations() {
        return declarations;
    }

    Declaration declarationOn(ClassName annotated, Origin use) {
        return declarations
                .layoutOn(annotated, use)
                .orElseThrow(() -> new Refusal(
                        ErrorCode.WRONG_LAYOUT,
                        use,
                        annotated.simpleName() + " is no layout; name a type that has @Layout"));
    }

    Subject declaredBy(Declaration declaration) {
        return declared.computeIfAbsent(declaration.name(), name -> {
            Type type = declaration.type();
            Origin origin = declaration.origin();
            Style style = Style.of(declaration.mode());
            boolean isFurther = !type.javaType().equals(name);
            if (isFurther
                    && (declaration.role() != Declaration.Role.FORMS
                            || (type instanceof DataType
                                    && declarations.ownLayout(type, origin).isEmpty()))) {
                style = style.picking(type, name);
            }
            Case cases = null;
            if (declaration.role() == Declaration.Role.FORMS) {
                cases = declarations.formsOf(name, origin);
            } else if (type instanceof DataType data) {
                Case written = casesOf(data, origin);
                cases = style.strategy() == null ? written : Unplaced.of(written);
            }
            return new Subject(type, declaration, cases, style, origin);
        });
    }

    /** The declaration in force for the type of a component, if there is one. */
    Optional<Declaration> declarationOf(Field field, Style around) {
        ClassName picked = styleOf(field, around).picks().get(field.type());
        return picked == null
                ? declarations.ownLayout(field.type(), field.origin())
                : Optional.of(declarationOn(picked, field.origin()));
    }

    /** The subject of a component whose type is a data type, or has a declaration. */
    Subject of(Field field, Style around) {
        return declarationOf(field, around)
                .map(this::declaredBy)
                .orElseGet(() -> anonymous((DataType) field.type(), styleOf(field, around), field.origin()));
    }

    /** The subject of a component, or of its innermost elements, if that is a data type. */
    Optional<Subject> inside(Field field, Style around) {
        return switch (field.type()) {
            case Type.Sequence _ -> inside(Parts.element(field, OptionalInt.empty()), around);
            case DataType _ -> Optional.of(of(field, around));
            default -> Optional.empty();
        };
    }

    private Subject anonymous(DataType type, Style around, Origin use) {
        Subject known = anonymous.get(new Anonymous(type, around));
        if (known != null) {
            return known;
        }
        Case written = casesOf(type, use);
        boolean isRecord = type.kind() == DataType.Kind.RECORD;
        boolean placesItself = isRecord
                && !written.marks().inExplicitLayout()
                && (around.strategy() == null || Unplaced.isPlaced(written));
        Style style = around;
        if (placesItself) {
            style = around.with(null);
        } else if (around.strategy() == null && !isRecord) {
            style = around.with(Strategy.COMPACT);
        }
        // Two styles around it may come to the same one inside, and must then share the layout.
        Subject subject = anonymous.computeIfAbsent(
                new Anonymous(type, style),
                key -> new Subject(
                        type, null, placesItself ? written : Unplaced.of(written), key.style(), written.origin()));
        anonymous.put(new Anonymous(type, around), subject);
        return subject;
    }

    private Style styleOf(Field field, Style around) {
        Style style = around;
        Map<Type, ClassName> picked = new HashMap<>();
        for (ClassName name : field.layouts()) {
            Type type = declarationOn(name, field.origin()).type();
            ClassName earlier = picked.put(type, name);
            if (!mentions(field.type(), type) || (earlier != null && !earlier.equals(name))) {
                throw new Refusal(
                        ErrorCode.WRONG_LAYOUT,
                        field.origin(),
                        earlier == null
                                ? name.simpleName() + " is a layout of " + type.displayName() + ", but " + field.name()
                                        + " is a " + field.type().displayName() + "; pick a layout of that"
                                : field.name() + " picks both " + earlier.simpleName() + " and " + name.simpleName()
                                        + " for " + type.displayName() + "; keep one");
            }
            style = style.picking(type, name);
        }
        return style;
    }

    private static boolean mentions(Type type, Type sought) {
        return type.equals(sought)
                || (type instanceof Type.Sequence sequence && mentions(sequence.element(), sought))
                || (type instanceof DataType data
                        && data.arguments().stream().anyMatch(argument -> mentions(argument, sought)));
    }

    private Case casesOf(DataType type, Origin use) {
        if (type.kind() != DataType.Kind.OPTIONAL) {
            return declarations.casesOf(type, use);
        }
        List<Case> leaves =
                type.variants().stream().map(variant -> leafOf(variant, use)).toList();
        return new Case.Group(type.name(), Marks.NONE, List.of(), leaves, use);
    }

    private static Case leafOf(Variant variant, Origin use) {
        List<Field> fields = variant.components().stream()
                .map(component -> Field.plain(component.name(), component.type(), use))
                .toList();
        return new Case.Leaf(
                variant.owner().name().nestedClass(variant.name()), Marks.NONE, variant, null, fields, use);
    }
}
