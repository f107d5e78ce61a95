package dev.inlay.tests.files;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.processor.declaration.Ranges;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import dev.inlay.processor.pattern.PatternParser;
import dev.inlay.processor.pattern.PatternPrinter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Any text is refused with a diagnostic, or else prints as text that reads back the same: as ranges, and as patterns. */
public final class ParserFuzzer {
    private static final Origin NOWHERE = new Origin() {};
    private static final DataType TREE = tree();

    private ParserFuzzer() {}

    private static DataType tree() {
        // The processor's jar moves JavaPoet to another package, so its classes cannot be named here.
        var known = DataType.optional(Type.Builtin.STRING).name();
        DataType tree = new DataType(DataType.Kind.SEALED, known.peerClass("Tree"), List.of());
        List<Variant> variants = new ArrayList<>();
        add(variants, tree, "Empty");
        add(variants, tree, "Node", new Type.EnumType(known.peerClass("Color"), List.of("RED", "B")), tree, tree);
        add(variants, tree, "Maybe", DataType.optional(tree));
        add(variants, tree, "Text", Type.Builtin.STRING);
        add(variants, tree, "Big", Type.Builtin.BIG_INTEGER);
        add(variants, tree, "Many", new Type.Sequence(tree, true));
        for (Primitive primitive : Primitive.values()) {
            add(variants, tree, primitive.name(), primitive);
        }
        tree.define(variants);
        return tree;
    }

    private static void add(List<Variant> variants, DataType owner, String name, Type... types) {
        List<Variant.Component> components = new ArrayList<>();
        for (Type type : types) {
            components.add(new Variant.Component("c" + components.size(), type));
        }
        variants.add(new Variant(owner, variants.size(), name, owner.name().nestedClass(name), components));
    }

    static List<byte[]> seeds() {
        return Stream.of(
                        "31:25, 11:7",
                        "0:3,7",
                        "Node(RED, x @ Node(B, _, _), Empty) | Maybe(Present(x))",
                        "Tree.Empty, -1..0x7f | Many(_), 1_000L",
                        "Text(\"a\\n\\u00e9\") | Big(-123456789012345678901234567890) | CHAR('a'..'\\177')",
                        "(DOUBLE(-0.0..1e308) | FLOAT(0x1p3f | NaN) | BOOLEAN(true) | BYTE(0b11) | LONG(017))")
                .map(text -> text.getBytes(UTF_8))
                .toList();
    }

    public static void fuzzerTestOneInput(byte[] input) {
        String text = new String(input, UTF_8);
        unlessRefused(() -> Ranges.parse(text, NOWHERE))
                .ifPresent(ranges -> assertEquals(ranges, Ranges.parse(ranges.toString(), NOWHERE)));
        unlessRefused(() -> PatternParser.parse(text, TREE, NOWHERE)).ifPresent(pattern -> {
            String printed = PatternPrinter.print(pattern, TREE);
            assertEquals(pattern, PatternParser.parse(printed, TREE, NOWHERE), printed);
        });
        List<Type> types = List.of(TREE, Primitive.LONG);
        for (List<Pattern> row : unlessRefused(() -> PatternParser.parseRows(text, types, NOWHERE))
                .orElse(List.of())) {
            String printed = PatternPrinter.print(row, types);
            assertEquals(List.of(row), PatternParser.parseRows(printed, types, NOWHERE), printed);
        }
    }

    private static <T> Optional<T> unlessRefused(Supplier<T> parser) {
        try {
            return Optional.of(parser.get());
        } catch (Refusal refused) {
            return Optional.empty();
        }
    }
}
