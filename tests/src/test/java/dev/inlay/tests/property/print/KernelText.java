package dev.inlay.tests.property.print;

import static java.util.stream.Collectors.joining;

import dev.inlay.tests.property.draw.World;
import dev.inlay.tests.property.model.Data;
import dev.inlay.tests.property.model.Layout;
import dev.inlay.tests.property.model.Type;
import dev.inlay.tests.property.model.Variant;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The kernel of a world, compiled for each layout of its main type. {@code digest} reads every part of a value. {@code
 * nudge} builds the value again with a number added to each integer, which may then not fit. {@code count} is a loop
 * over an array with a pure test, of the kind that the optimiser runs without branches.
 */
public final class KernelText {
    /** The class that holds the plain methods. */
    public static final String CLASS = "Work";

    private final StringBuilder text = new StringBuilder();
    private int locals;

    private KernelText() {}

    /** The name of the kernel for a layout, which no other in the same library has. */
    public static String name(World world, Layout layout) {
        return layout.name() + "Work" + world.seed();
    }

    static String of(World world, boolean isNative) {
        KernelText kernel = new KernelText();
        kernel.line("");
        for (Layout layout : world.layoutsOf(world.main())) {
            kernel.line("@Kernel(name = \"" + name(world, layout) + "\", layouts = " + layout + ".class)");
        }
        kernel.line((isNative ? "@NativeLibrary(\"worlds\") " : "") + "final class " + CLASS + " {");
        kernel.line("    static long digest(A value) { return digestA(value); }");
        kernel.line("    static A nudge(A value, int by) { return nudgeA(value, by); }");
        kernel.countMethods(world.main());
        for (Layout layout : world.declared()) {
            if (!layout.isFurther()) {
                kernel.digestMethod(layout.type());
                kernel.nudgeMethod(layout.type());
            }
        }
        kernel.line("}");
        return kernel.text.toString();
    }

    private void countMethods(Data type) {
        line("    static int count(A[] values) {");
        line("        int count = 0;");
        line("        for (A value : values) { if (isLow(value)) { count++; } }");
        line("        return count;");
        line("    }");
        line("    private static boolean isLow(A value) {");
        line("        return switch (value) {");
        for (Variant variant : type.variants()) {
            List<String> names = names(variant);
            String connective = type.variants().indexOf(variant) % 2 == 0 ? " && " : " || ";
            line("            " + label(variant, names)
                    + IntStream.range(0, names.size())
                            .mapToObj(i -> isLow(variant.typeOf(i), names.get(i)))
                            .flatMap(Optional::stream)
                            .reduce((left, right) -> left + connective + right)
                            .orElse("" + names.isEmpty())
                    + ";");
        }
        line("        };");
        line("    }");
    }

    private static Optional<String> isLow(Type type, String value) {
        return Optional.ofNullable(
                switch (type) {
                    case Type.Numeric numeric ->
                        switch (numeric.kind()) {
                            case BOOLEAN -> value;
                            case FLOAT, DOUBLE -> value + " < 1";
                            case BYTE, CHAR, LONG -> value + " <= " + middle(numeric) + "L";
                            case SHORT, INT -> "(" + value + " >= -2 && " + value + " < 2)";
                            case BIG_INTEGER -> null;
                        };
                    case Type.Enumerated enumerated -> value + " == " + enumerated.name() + ".K0";
                    case Data data
                    when !data.isRecord() && !data.isOptional() ->
                        value + " instanceof " + TypeText.of(data.variants().getFirst());
                    default -> null;
                });
    }

    private static BigInteger middle(Type.Numeric type) {
        return type.steps().low().add(type.steps().high()).shiftRight(1).shiftLeft(type.shift());
    }

    private void digestMethod(Data type) {
        line("    private static long digest" + type + "(" + type + " value) {");
        line("        long h = 1;");
        line("        " + digestParts(type, "value"));
        line("        return h;");
        line("    }");
    }

    private String digestParts(Data type, String value) {
        StringBuilder cases = new StringBuilder("switch (" + value + ") { ");
        for (Variant variant : type.variants()) {
            List<String> names = names(variant);
            cases.append(label(variant, names) + "{ " + mix("" + type.variants().indexOf(variant)));
            IntStream.range(0, names.size()).forEach(i -> cases.append(digest(variant.typeOf(i), names.get(i))));
            cases.append("} ");
        }
        return cases + "} ";
    }

    private String digest(Type type, String value) {
        return switch (type) {
            case Type.Numeric numeric ->
                mix(
                        switch (numeric.kind()) {
                            case BOOLEAN -> "(" + value + " ? 1 : 0)";
                            case FLOAT -> "Float.floatToIntBits(" + value + ")";
                            case DOUBLE -> "Double.doubleToLongBits(" + value + ")";
                            case BIG_INTEGER -> value + ".compareTo(BigInteger.valueOf(1))";
                            case BYTE, SHORT, CHAR, INT, LONG -> value;
                        });
            case Type.Enumerated _ -> mix(value + ".ordinal()");
            case Type.Text _ -> mix("(" + value + ".equals(\"\") ? 1 : " + value + ".equals(\"a\") ? 2 : 3)");
            case Type.Sequence(var element, var isList, var _) -> {
                String i = "i" + locals++;
                yield "for (int %s = 0; %s < %s; %s++) { %s} "
                        .formatted(
                                i,
                                i,
                                value + (isList ? ".size()" : ".length"),
                                i,
                                digest(element, value + (isList ? ".get(" + i + ")" : "[" + i + "]")));
            }
            case Data data
            when data.isOptional() ->
                "if (" + value + ".isPresent()) { " + digest(data.arguments().getFirst(), value + ".get()") + "} ";
            case Data data ->
                data.own().isDeclared() ? mix("digest" + data + "(" + value + ")") : digestParts(data, value);
        };
    }

    private static String mix(String number) {
        return "h = h * 1000003 + " + number + "; ";
    }

    private void nudgeMethod(Data type) {
        line("    private static " + type + " nudge" + type + "(" + type + " value, int by) {");
        line("        return switch (value) {");
        for (Variant variant : type.variants()) {
            List<String> names = names(variant);
            line("            " + label(variant, names) + "new " + TypeText.of(variant)
                    + IntStream.range(0, names.size())
                            .mapToObj(i -> nudge(variant.typeOf(i), names.get(i)))
                            .collect(joining(", ", "(", ");")));
        }
        line("        };");
        line("    }");
    }

    private static String nudge(Type type, String value) {
        return switch (type) {
            case Type.Numeric numeric ->
                switch (numeric.kind()) {
                    case BYTE, SHORT, CHAR -> "(" + TypeText.of(type) + ") (" + value + " + by)";
                    case INT, LONG -> value + " + by";
                    case BOOLEAN, FLOAT, DOUBLE, BIG_INTEGER -> value;
                };
            case Data data when data.own().isDeclared() -> "nudge" + data + "(" + value + ", by)";
            default -> value;
        };
    }

    private List<String> names(Variant variant) {
        return variant.components().stream().map(_ -> "v" + locals++).toList();
    }

    private static String label(Variant variant, List<String> names) {
        return names.stream()
                .map(name -> "var " + name)
                .collect(joining(", ", "case " + TypeText.of(variant) + "(", ") -> "));
    }

    private void line(String line) {
        text.append(line).append('\n');
    }
}
