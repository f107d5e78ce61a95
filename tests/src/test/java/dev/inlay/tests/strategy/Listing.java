package dev.inlay.tests.strategy;

import static java.util.stream.Collectors.joining;

import dev.inlay.processor.model.Condition;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Pointer;
import dev.inlay.processor.model.Spot;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * All that decides the bytes of a layout and of those that it reaches, as text. Unlike a picture it has no prose, so it
 * changes only when stored data would.
 */
final class Listing {
    private final List<Layout> reached = new ArrayList<>();

    private Listing() {}

    static String of(Layout root) {
        Listing listing = new Listing();
        listing.reached.add(root);
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < listing.reached.size(); i++) {
            Layout layout = listing.reached.get(i);
            text.append("#" + i + " " + layout.name() + ", " + layout.bits() + " bits\n");
            layout.forms().forEach(form -> text.append(listing.line(form)));
        }
        return text.toString();
    }

    private String line(Form form) {
        Stream<String> blocks = form.blocks().stream()
                .map(block -> spot(form, block.address()) + " -> b"
                        + form.blocks().indexOf(block) + " of " + block.bytes() + " bytes " + pointer(block.pointer()));
        Stream<String> conditions = form.conditions().stream().map(condition -> condition(form, condition));
        Stream<String> fragments = form.fragments().stream()
                .map(fragment ->
                        spot(form, fragment.spot()) + " " + fragment.variable() + " " + encoding(fragment.encoding()));
        return Stream.of(blocks, conditions, fragments)
                .flatMap(items -> items)
                .collect(joining("; ", "  " + form.name() + ": ", ".\n"));
    }

    private static String condition(Form form, Condition condition) {
        return switch (condition) {
            case Condition.Constant(var spot, var value) -> spot(form, spot) + " = " + value;
            case Condition.Within(var spot, var numbers) -> spot(form, spot) + " in " + numbers;
            case Condition.Filler(var spot) -> "ones in " + spot(form, spot);
            case Condition.Unlike(var _, var constants) ->
                constants.stream().map(each -> condition(form, each)).collect(joining(" and ", "not ", ""));
        };
    }

    private String encoding(Encoding encoding) {
        return switch (encoding) {
            case Encoding.Numeric(var signed, var shift, var bias) ->
                (signed ? "signed" : "unsigned") + (shift == 0 && bias == 0 ? "" : " >> " + shift + " + " + bias);
            case Encoding.Codes(var codes) -> "codes " + codes.values();
            case Encoding.Nested(var layout) -> {
                if (!reached.contains(layout)) {
                    reached.add(layout);
                }
                yield "#" + reached.indexOf(layout);
            }
            case Encoding.Inline inline ->
                inline.length() + " of " + element(inline.element())
                        + (inline.radix() == null ? "" : " % " + inline.radix());
            case Encoding.Counted counted -> {
                Encoding.Header header = counted.header();
                yield "-> " + pointer(counted.pointer()) + " count of " + counted.countBytes()
                        + (header.equals(Encoding.Header.PLAIN)
                                ? ""
                                : " << " + header.shift() + " | " + header.tag() + " by " + header.granule())
                        + ", from " + counted.start() + " " + element(counted.element());
            }
            case Encoding.Digit digit ->
                "- " + digit.base() + " / " + digit.weight() + " % " + digit.radix() + " " + encoding(digit.encoding());
        };
    }

    private String element(Encoding.Element element) {
        return "(" + element.bits() + " in " + element.stride() + " " + encoding(element.encoding()) + ")";
    }

    private static String pointer(Pointer pointer) {
        return "*" + pointer.align() + (pointer.lead() == 0 ? "" : "-" + pointer.lead())
                + (pointer.absolute() ? " absolute" : "");
    }

    private static String spot(Form form, Spot spot) {
        return (spot.block() == null ? "" : "b" + form.blocks().indexOf(spot.block())) + spot.pieces();
    }
}
