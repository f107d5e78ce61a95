package dev.inlay.processor.front;

import dev.inlay.processor.declaration.Limits;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SequencedMap;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;

/** Walks sealed hierarchies, which may have diamonds, and refuses those with anything but records at their leaves. */
public final class Hierarchies {
    private final Front front;
    private final VariantOrder order;

    Hierarchies(Front front, VariantOrder order) {
        this.front = front;
        this.order = order;
    }

    /** Whether a type is a record or a sealed interface. */
    public static boolean isData(TypeElement type) {
        return type.getKind() == ElementKind.RECORD
                || (type.getKind() == ElementKind.INTERFACE
                        && type.getModifiers().contains(Modifier.SEALED));
    }

    /** A record or a sealed interface and the types under it, each once and depth first, with their direct subtypes. */
    public SequencedMap<TypeElement, List<TypeElement>> of(TypeElement root, Origin use) {
        SequencedMap<TypeElement, List<TypeElement>> found = new LinkedHashMap<>();
        visit(root, 0, found, front.origin(root, use));
        long variants = found.values().stream().filter(List::isEmpty).count();
        if (variants > Limits.VARIANTS) {
            throw new Refusal(
                    ErrorCode.LIMIT,
                    front.origin(root, use),
                    root.getSimpleName() + " has " + variants + " variants, but the limit is " + Limits.VARIANTS
                            + "; make groups of them the components of a few variants");
        }
        long components = found.keySet().stream()
                .mapToLong(type -> type.getRecordComponents().size())
                .sum();
        if (components + Limits.VARIANT_WEIGHT * variants > Limits.MEMBERS) {
            throw new Refusal(
                    ErrorCode.LIMIT,
                    front.origin(root, use),
                    root.getSimpleName() + " has " + components + " components, but with " + variants
                            + " variants the limit is " + (Limits.MEMBERS - Limits.VARIANT_WEIGHT * variants)
                            + "; give groups of them a @Layout of their own");
        }
        return found;
    }

    private void visit(TypeElement type, int depth, Map<TypeElement, List<TypeElement>> found, Origin use) {
        if (depth > Limits.NESTING) {
            throw new Refusal(
                    ErrorCode.LIMIT,
                    use,
                    type.getSimpleName() + " lies under more than " + Limits.NESTING
                            + " sealed interfaces; flatten the hierarchy");
        }
        List<TypeElement> members = new ArrayList<>();
        if (found.putIfAbsent(type, members) != null || type.getKind() == ElementKind.RECORD) {
            return;
        }
        members.addAll(order.subtypesOf(type, use));
        if (members.isEmpty()) {
            throw new Deferred("a variant of " + type.getSimpleName(), use);
        }
        for (TypeElement member : members) {
            Origin origin = front.origin(member, use);
            if (!isData(member)) {
                throw new Refusal(
                        ErrorCode.UNSUPPORTED_TYPE,
                        origin,
                        member.getSimpleName() + " cannot be a variant of " + type.getSimpleName()
                                + ": a variant is a record or a sealed interface; "
                                + (member.getKind() == ElementKind.ENUM
                                        ? "make the enum the component of a record"
                                        : "make it one of those"));
            }
            visit(member, depth + 1, found, origin);
        }
    }
}
