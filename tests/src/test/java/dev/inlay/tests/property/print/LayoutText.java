package dev.inlay.tests.property.print;

import static java.util.stream.Collectors.joining;

import dev.inlay.tests.property.draw.World;
import dev.inlay.tests.property.model.Case;
import dev.inlay.tests.property.model.Data;
import dev.inlay.tests.property.model.Field;
import dev.inlay.tests.property.model.Kind;
import dev.inlay.tests.property.model.Layout;
import dev.inlay.tests.property.model.Order;
import dev.inlay.tests.property.model.Pointer;
import dev.inlay.tests.property.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One declaration with its annotations, a case on each line. */
final class LayoutText {
    private final World world;
    private final Layout layout;
    private final Order order;

    LayoutText(World world, Layout layout) {
        this.world = world;
        this.layout = layout;
        this.order = layout.orderIn(Order.PLAIN);
    }

    String print() {
        if (layout.isFurther() && layout.mode() instanceof Layout.Automatic) {
            return "\n" + header() + "interface " + layout + " {}\n";
        }
        Case root = layout.root();
        return "\n" + header() + head(root) + " {" + (root instanceof Case.Group ? "\n" : "") + members(root) + "}\n";
    }

    private String header() {
        String converts = world.layoutsOf(layout.type()).stream()
                .takeWhile(other -> !other.equals(layout))
                .map(other -> other + ".class")
                .collect(joining(", "));
        String further = layout.isFurther() ? "of = " + layout.type() + ".class, converts = {" + converts + "}" : "";
        String arrays = layout.arrays().equals("ROWS") ? "" : "arrays = ArrayLayout." + layout.arrays();
        return switch (layout.mode()) {
            case Layout.Anonymous _ -> "";
            case Layout.Automatic(var strategy, var pointerBits) ->
                annotation("Layout", "strategy = Strategy." + strategy, "pointerBits = " + pointerBits, arrays, further)
                        + "\n";
            case Layout.Explicit explicit ->
                annotation(
                                "Layout",
                                "bits = " + explicit.bits(),
                                order.bigEndian() ? "endian = Endian.BIG" : "",
                                order.msbFirst() ? "bitOrder = BitOrder.MSB_FIRST" : "",
                                arrays,
                                further)
                        + "\n";
        };
    }

    private String members(Case parent) {
        StringBuilder text = new StringBuilder();
        for (Case member : parent instanceof Case.Group group ? group.members() : List.<Case>of()) {
            String relation = member instanceof Case.Group ? " extends " : " implements ";
            text.append("    " + head(member) + relation + parent.name() + " {}\n" + members(member));
        }
        return text.toString();
    }

    private String head(Case node) {
        Case.Marks marks = node.marks();
        String tag = marks.tag().stream().map(value -> value + "L").collect(joining(", ", "{", "}"));
        String text = annotation(
                        "Tag",
                        marks.otherwise() ? "otherwise = true" : marks.tag().isEmpty() ? "" : tag)
                + marks.fixed().stream()
                        .map(fixed -> annotation("Fixed", at(fixed.at()), "value = " + fixed.value() + "L"))
                        .collect(joining())
                + pointer(marks.pointer());
        return switch (node) {
            case Case.Group group -> {
                String places = group.split().stream().map(this::place).collect(joining(", ", "{", "}"));
                yield text + annotation("Split", group.split().isEmpty() ? "" : places) + "sealed interface "
                        + node.name();
            }
            case Case.Leaf leaf ->
                text + annotation("From", layout.isFurther() ? PatternText.of(leaf.provenance()) : "") + "record "
                        + node.name() + leaf.fields().stream().map(this::field).collect(joining(", ", "(", ")"));
        };
    }

    private String field(Field field) {
        Type type = field.type();
        int length = switch (type) {
            case Type.Text text -> text.length();
            case Type.Sequence sequence -> sequence.length();
            default -> Type.COUNTED;
        };
        boolean picks = field.picked() != null && field.picked().isFurther();
        return bits(field) + pointer(field.pointer()) + annotation("Length", length == Type.COUNTED ? "" : "" + length)
                + (picks && type instanceof Data
                        ? field.picked().name()
                        : annotation("As", picks ? field.picked() + ".class" : "") + TypeText.of(type))
                + " " + field.name();
    }

    private String bits(Field field) {
        Type scalar = field.type() instanceof Type.Sequence sequence ? sequence.element() : field.type();
        boolean isNatural = switch (scalar) {
            case Type.Numeric numeric ->
                numeric.kind() != Kind.BIG_INTEGER
                        && numeric.width() == numeric.kind().bits();
            case Type.Enumerated enumerated -> enumerated.width() == enumerated.naturalWidth();
            default -> true;
        };
        Type.Numeric number = scalar instanceof Type.Numeric numeric ? numeric : Type.Numeric.natural(Kind.INT);
        return annotation(
                "Bits",
                isNatural || (!field.at().isEmpty() && !field.isIndirect()) ? "" : "value = " + field.valueWidth(),
                at(field.at()),
                number.signed() ? "signed = true" : "",
                number.shift() == 0 ? "" : "shift = " + number.shift(),
                number.bias() == 0 ? "" : "bias = " + number.bias() + "L",
                field.stolen() ? "stolen = true" : "");
    }

    private String pointer(Pointer pointer) {
        if (pointer == null || pointer.equals(Pointer.PLAIN)) {
            return pointer == null ? "" : "@Ptr ";
        }
        return annotation(
                "Ptr", at(pointer.at()), "align = " + pointer.align(), pointer.absolute() ? "absolute = true" : "");
    }

    private String at(List<Integer> place) {
        return place.isEmpty() ? "" : "at = " + place(place);
    }

    /** Either end of a range may come first, so both get their turn. */
    private String place(List<Integer> bits) {
        int step = order.msbFirst() ? 1 : -1;
        List<String> pieces = new ArrayList<>();
        for (int start = 0, end = 1; start < bits.size(); start = end++) {
            while (end < bits.size() && bits.get(end) == bits.get(end - 1) + step) {
                end++;
            }
            int first = bits.get(start);
            int last = bits.get(end - 1);
            pieces.add(first == last ? "" + first : first % 5 == 4 ? last + ":" + first : first + ":" + last);
        }
        return '"' + String.join(", ", pieces) + '"';
    }

    /** An annotation with those of its elements that are not empty, or nothing if all are. */
    private static String annotation(String name, String... elements) {
        String given = Stream.of(elements).filter(each -> !each.isEmpty()).collect(joining(", "));
        return given.isEmpty() ? "" : "@" + name + "(" + given + ") ";
    }
}
