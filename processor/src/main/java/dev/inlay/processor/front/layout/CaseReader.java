package dev.inlay.processor.front.layout;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.inlay.annotations.As;
import dev.inlay.annotations.From;
import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Split;
import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.declaration.Marks;
import dev.inlay.processor.declaration.Ranges;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.front.Annotation;
import dev.inlay.processor.front.Front;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Reads a hierarchy into a tree of cases. Where a type has several parents, its one {@code @Tag} can answer only one
 * split, so it stands under the parent with the most layout annotations above it, and under the first of equals. An
 * interface that only groups variants for the user's own switches thus changes nothing.
 */
final class CaseReader {
    private final Front front;
    private final TypeElement root;
    private final boolean readsForms;
    private final Origin use;
    private final Map<TypeName, Variant> variants = new HashMap<>();
    private final Map<TypeElement, List<TypeElement>> members;
    private final Map<TypeElement, TypeElement> parents = new HashMap<>();
    private final Map<TypeElement, Integer> depths = new HashMap<>();
    private final Map<TypeElement, Boolean> inExplicitLayout = new HashMap<>();

    /** Takes the type whose variants the records are, or null if they are forms. */
    CaseReader(Front front, TypeElement root, @Nullable DataType type, Origin use) {
        this.front = front;
        this.root = root;
        this.readsForms = type == null;
        this.use = front.origin(root, use);
        this.members = front.hierarchies().of(root, use);
        for (Variant variant : type == null ? List.<Variant>of() : type.variants()) {
            TypeName record = variant.javaType();
            variants.put(record instanceof ParameterizedTypeName generic ? generic.rawType() : record, variant);
        }
    }

    Case read() {
        chooseParents(root, 0);
        return read(root).orElseThrow();
    }

    private void chooseParents(TypeElement type, int depthAbove) {
        boolean isMarked = !split(type).isEmpty() || MarkReader.isMarked(type, use);
        int depth = depthAbove + (isMarked ? 1 : 0);
        for (TypeElement member : Objects.requireNonNull(members.get(type))) {
            if (depths.getOrDefault(member, -1) < depth) {
                depths.put(member, depth);
                parents.put(member, type);
                chooseParents(member, depth);
            }
        }
    }

    /** The case of a type, unless none of the records under it is left. */
    private Optional<Case> read(TypeElement type) {
        Origin origin = front.origin(type, use);
        ClassName name = front.nameOf(type);
        Marks marks = MarkReader.marks(type, isInExplicitLayout(type), origin);
        if (marks.tag() != null && type.getInterfaces().isEmpty()) {
            throw misplaced(
                    origin,
                    name.simpleName() + " is no variant of anything, so its @Tag answers no @Split; for constant bits,"
                            + " use @Fixed");
        }
        String from = Annotation.find(type, From.class, origin)
                .map(annotation -> annotation.get("value", String.class))
                .orElse(null);
        List<TypeElement> subtypes = Objects.requireNonNull(members.get(type));
        if (from != null && !(readsForms && subtypes.isEmpty())) {
            throw misplaced(origin, "@From on " + name.simpleName() + " belongs on a record of a @Layout(of = ...)");
        }
        if (!subtypes.isEmpty()) {
            List<Case> cases = subtypes.stream()
                    .filter(member -> type.equals(parents.get(member)))
                    .flatMap(member -> read(member).stream())
                    .toList();
            return cases.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Case.Group(name, marks, split(type), cases, origin));
        }
        if (!split(type).isEmpty()) {
            throw misplaced(
                    origin,
                    "the record " + name.simpleName() + " has no variants for @Split to tell apart; for constant bits,"
                            + " use @Fixed");
        }
        Variant variant = variants.get(name);
        return variant == null && !readsForms
                ? Optional.empty()
                : Optional.of(new Case.Leaf(name, marks, variant, from, fields(type, variant), origin));
    }

    private List<Field> fields(TypeElement record, @Nullable Variant variant) {
        List<Field> fields = new ArrayList<>();
        for (RecordComponentElement component : record.getRecordComponents()) {
            Origin origin = front.origin(component, use);
            List<ClassName> layouts = new ArrayList<>();
            Type type = variant == null
                    ? front.formType(component.asType(), origin, layouts::add)
                    : variant.components().get(fields.size()).type();
            Annotation.find(component, As.class, origin)
                    .ifPresent(as -> layouts.add(front.layoutClass(as.get("value", TypeMirror.class), origin)));
            fields.add(MarkReader.field(component, type, layouts, origin));
        }
        return fields;
    }

    private List<Ranges> split(TypeElement type) {
        Origin origin = front.origin(type, use);
        return Annotation.find(type, Split.class, origin).stream()
                .flatMap(split -> split.list("value", String.class).stream())
                .map(place -> Ranges.parse(place, origin))
                .toList();
    }

    private boolean isInExplicitLayout(TypeElement type) {
        Boolean known = inExplicitLayout.get(type);
        if (known == null) {
            known = Annotation.find(type, Layout.class, use)
                            .filter(layout -> layout.has("bits"))
                            .isPresent()
                    || type.getInterfaces().stream()
                            .anyMatch(parent -> parent instanceof DeclaredType declared
                                    && isInExplicitLayout((TypeElement) declared.asElement()));
            inExplicitLayout.put(type, known);
        }
        return known;
    }

    private static Refusal misplaced(Origin origin, String message) {
        return new Refusal(ErrorCode.MISPLACED_ANNOTATION, origin, message);
    }
}
