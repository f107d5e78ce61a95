package dev.inlay.tests.property.print;

import static java.util.stream.Collectors.joining;

import dev.inlay.tests.property.model.Data;
import dev.inlay.tests.property.model.Type;
import dev.inlay.tests.property.model.Variant;

/** How Java spells types. */
final class TypeText {
    private TypeText() {}

    static String of(Type type) {
        return of(type, false);
    }

    static String of(Variant variant) {
        return of(variant.owner()) + (variant.owner().isRecord() ? "" : "." + variant.name());
    }

    private static String of(Type type, boolean isBoxed) {
        return switch (type) {
            case Type.Numeric numeric -> numeric.kind().javaName(isBoxed);
            case Type.Enumerated enumerated -> enumerated.name();
            case Type.Text _ -> "String";
            case Type.Sequence(var element, var isList, var _) ->
                isList ? "List<" + of(element, true) + ">" : of(element) + "[]";
            case Data data when data.arguments().isEmpty() -> data.name();
            case Data data ->
                data.arguments().stream().map(each -> of(each, true)).collect(joining(", ", data.name() + "<", ">"));
        };
    }
}
