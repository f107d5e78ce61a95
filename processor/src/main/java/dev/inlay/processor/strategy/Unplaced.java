package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Bits;
import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.declaration.Marks;
import dev.inlay.processor.declaration.Ptr;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A hierarchy as a strategy sees it: its records in the order of the variants, with nothing that says where bits go. Such
 * annotations are an error, unless they belong to an explicit layout that the type also has. Of that layout, only what
 * limits the values is kept: the widths of numbers, and fixed lengths.
 */
final class Unplaced {
    private Unplaced() {}

    static Case of(Case root) {
        List<Case.Leaf> leaves = new ArrayList<>();
        collect(root, null, leaves);
        leaves.sort(Comparator.comparingInt(Subject::indexOf));
        return new Case.Group(root.name(), Marks.NONE, List.of(), List.copyOf(leaves), root.origin());
    }

    /** Whether a record says where any of its bits go. */
    static boolean isPlaced(Case record) {
        return placement(record) != null
                || record.leaves().getFirst().fields().stream().anyMatch(field -> placement(field) != null);
    }

    private static void collect(Case node, @Nullable Ptr above, List<Case.Leaf> leaves) {
        boolean borrowed = node.marks().inExplicitLayout();
        if (!borrowed) {
            refuse(placement(node), node.name().simpleName(), node.origin());
        }
        Ptr ptr = borrowed || node.marks().ptr() == null ? above : node.marks().ptr();
        switch (node) {
            case Case.Group group -> group.members().forEach(member -> collect(member, ptr, leaves));
            case Case.Leaf leaf -> {
                List<Field> fields = leaf.fields().stream()
                        .map(borrowed ? Unplaced::narrowed : Unplaced::checked)
                        .toList();
                Marks marks = new Marks(null, List.of(), ptr, false);
                leaves.add(new Case.Leaf(leaf.name(), marks, leaf.variant(), null, fields, leaf.origin()));
            }
        }
    }

    private static Field checked(Field field) {
        refuse(placement(field), field.name(), field.origin());
        if (field.isCounted() && field.bits().width().isPresent()) {
            throw new Refusal(
                    ErrorCode.BAD_WIDTH,
                    field.origin(),
                    field.name() + " is a pointer, and the strategy picks its width; remove @Bits, or give @Length");
        }
        return field;
    }

    private static Field narrowed(Field field) {
        Bits bits = field.bits();
        OptionalInt width = field.valueWidth();
        boolean limitsValues = switch (field.type().unboxed()) {
            case Primitive type when type.isFloating() -> bits.shift() > 0;
            case Primitive type -> bits.isArithmetic() || width.orElse(type.bits()) < type.bits();
            case Type.Sequence sequence -> sequence.element().unboxed() instanceof Primitive;
            default -> field.type() == Type.Builtin.BIG_INTEGER;
        };
        Bits kept = limitsValues ? new Bits(width, null, bits.signed(), bits.shift(), bits.bias(), false) : Bits.NONE;
        return new Field(field.name(), field.type(), kept, null, field.length(), field.layouts(), field.origin());
    }

    private static @Nullable String placement(Case node) {
        Marks marks = node.marks();
        if (node instanceof Case.Group group && !group.split().isEmpty()) {
            return "@Split";
        }
        if (marks.tag() != null) {
            return "@Tag";
        }
        return marks.fixed().isEmpty() ? placement(marks.ptr()) : "@Fixed";
    }

    private static @Nullable String placement(Field field) {
        if (field.bits().at() != null) {
            return "@Bits(at)";
        }
        return field.bits().stolen() ? "@Bits(stolen)" : placement(field.ptr());
    }

    private static @Nullable String placement(@Nullable Ptr ptr) {
        return ptr == null || ptr.at() == null ? null : "@Ptr(at)";
    }

    private static void refuse(@Nullable String annotation, String name, Origin origin) {
        if (annotation != null) {
            throw new Refusal(
                    ErrorCode.MISPLACED_ANNOTATION,
                    origin,
                    annotation + " on " + name + " says where bits go, but its layout is automatic; remove it, or give"
                            + " the type @Layout(bits = ...)");
        }
    }
}
