package dev.inlay.processor.description;

import static java.util.stream.Collectors.joining;

import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Condition;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Pointer;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The forms of one layout as text, with a hole for the number of each layout that they mention. */
final class LayoutText {
    private static final char HOLE = '\0';

    private final StringBuilder template = new StringBuilder();
    private final List<Layout> mentions = new ArrayList<>();
    private boolean hasAbsolutePointer;

    private LayoutText() {}

    static LayoutText of(Layout layout) {
        LayoutText text = new LayoutText();
        List<ProvenanceText> provenances = layout.forms().stream()
                .map(form -> new ProvenanceText(form.provenance(), layout.type()))
                .toList();
        IntStream.range(0, provenances.size())
                .boxed()
                .sorted(Comparator.comparing(index -> provenances.get(index).text()))
                .forEachOrdered(index -> text.form(
                        layout, layout.forms().get(index), provenances.get(index), provenances.subList(0, index)));
        return text;
    }

    String template() {
        return template.toString();
    }

    /** The layout in each hole. */
    List<Layout> mentions() {
        return mentions;
    }

    boolean hasAbsolutePointer() {
        return hasAbsolutePointer;
    }

    String print(Function<Layout, Integer> number) {
        Iterator<Layout> next = mentions.iterator();
        StringBuilder text = new StringBuilder();
        template.chars().forEachOrdered(c -> text.append(c == HOLE ? number.apply(next.next()) : (Object) (char) c));
        return text.toString();
    }

    private void form(Layout layout, Form form, ProvenanceText provenance, List<ProvenanceText> earlier) {
        template.append(" form ").append(provenance.text()).append('\n');
        // The order of forms means something only where a value could take either.
        lines(earlier.stream()
                .filter(provenance::overlaps)
                .map(other -> "except " + other.text())
                .sorted());
        Function<Fragment, String> path = fragment -> provenance.pathOf(fragment.variable());
        lines(form.fragments().stream()
                .sorted(Comparator.comparing(Fragment::spot, Notation.BY_POSITION)
                        .thenComparing(path))
                .map(fragment -> path.apply(fragment) + ": " + Notation.spot(fragment.spot()) + " "
                        + encoding(
                                fragment.type(),
                                fragment.encoding(),
                                fragment.spot().width())));
        lines(Notation.constants(form.constants()).stream());
        lines(form.conditions().stream().flatMap(LayoutText::condition).sorted().distinct());
        lines(form.blocks().stream()
                .sorted(Comparator.comparing(Block::address, Notation.BY_POSITION))
                .map(block -> "block " + Notation.spot(block.address()) + ", " + block.bytes() + " bytes, "
                        + Notation.byteOrder(layout.bigEndian()) + ", " + pointer(block.pointer())));
    }

    private void lines(Stream<String> lines) {
        lines.forEachOrdered(line -> template.append("  ").append(line).append('\n'));
    }

    private static Stream<String> condition(Condition condition) {
        return switch (condition) {
            case Condition.Constant _ -> Stream.empty();
            case Condition.Within(var spot, var numbers) ->
                Stream.of(Notation.spot(spot) + " in " + Notation.interval(numbers));
            case Condition.Filler(var spot) -> Stream.of("writes ones in " + Notation.spot(spot));
            case Condition.Unlike(var _, var constants) ->
                Stream.of("unless " + String.join(" and ", Notation.constants(constants)));
        };
    }

    private String encoding(Type type, Encoding encoding, int width) {
        return switch (encoding) {
            case Encoding.Numeric numeric -> numeric(type.unboxed(), numeric, width);
            case Encoding.Codes(var codes) -> codes((Type.EnumType) type, codes);
            case Encoding.Nested(var layout) -> {
                mentions.add(layout);
                yield "layout " + HOLE;
            }
            case Encoding.Digit digit ->
                "digit, base " + digit.base() + ", weight " + digit.weight() + ", radix " + digit.radix() + ", as "
                        + digit.bits() + " bits " + encoding(type, digit.encoding(), digit.bits());
            case Encoding.Inline inline ->
                "inline " + inline.length() + (inline.firstIsHigh() ? ", first high, " : ", first low, ")
                        + (inline.radix() == null ? "" : "radix " + inline.radix() + ", ")
                        + elements(type, inline.element());
            case Encoding.Counted counted ->
                "pointer, " + pointer(counted.pointer()) + ", " + Notation.byteOrder(counted.bigEndian())
                        + ", count of " + counted.countBytes() + " bytes" + header(counted.header()) + ", from byte "
                        + counted.start() + " " + elements(type, counted.element());
        };
    }

    /** The Java type of an integer counts only through the values that it refuses. */
    private static String numeric(Type type, Encoding.Numeric numeric, int width) {
        String sign = numeric.signed() ? "signed " : "unsigned ";
        if (!(type instanceof Primitive primitive)) {
            return sign + "integer";
        }
        Interval steps = numeric.steps(primitive, width);
        String kind = switch (primitive) {
            case BYTE, SHORT, INT, LONG -> sign + "integer";
            case CHAR -> sign + "char";
            case BOOLEAN -> "boolean";
            case FLOAT -> "float";
            case DOUBLE -> "double";
        };
        return kind
                + Notation.unlessZero(", shift ", numeric.shift())
                + Notation.unlessZero(", bias ", numeric.bias())
                + (steps.size().equals(BigInteger.ONE.shiftLeft(width)) ? "" : ", only " + Notation.interval(steps));
    }

    private static String codes(Type.EnumType type, Map<Integer, BigInteger> codes) {
        return codes.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(code -> type.constants().get(code.getKey()) + " = " + code.getValue())
                .collect(joining(", ", "enum {", "}"));
    }

    private String pointer(Pointer pointer) {
        hasAbsolutePointer |= pointer.absolute();
        return "align " + pointer.align() + Notation.unlessZero(", lead ", pointer.lead())
                + (pointer.absolute() ? ", absolute" : "");
    }

    private static String header(Encoding.Header header) {
        return Notation.unlessZero(", shift ", header.shift())
                + Notation.unlessZero(", tag ", header.tag())
                + Notation.unlessZero(", granule ", header.granule());
    }

    private String elements(Type type, Encoding.Element element) {
        return type instanceof Type.Sequence(var each, var _)
                ? "every " + element.stride() + " bits, " + element.bits() + " bits "
                        + encoding(each, element.encoding(), element.bits())
                : "text";
    }
}
