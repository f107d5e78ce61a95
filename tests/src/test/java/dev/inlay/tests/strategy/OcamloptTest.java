package dev.inlay.tests.strategy;

import static dev.inlay.tests.strategy.RandomTypes.each;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.runtime.Heap;
import dev.inlay.testing.Tool;
import dev.inlay.tests.harness.Build;
import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.strategy.RandomValues.Value;
import dev.inlay.tests.strategy.Shape.Declared;
import java.lang.foreign.ValueLayout;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same random values are built by a native OCaml program and by {@code pack}, and every word of them is compared. */
class OcamloptTest {
    private static final int ROUNDS = 6;
    private static final int FIRST_TAG_WITHOUT_POINTERS = 251;
    private static final long COLOUR = 0x300;

    /** Prints a value as {@link #dump} does. */
    private static final String DUMP = """
            let rec dump v =
              if Obj.is_int v then Printf.printf " %nx" Nativeint.(succ (shift_left (of_int (Obj.obj v)) 1))
              else begin
                Printf.printf " [%nx" (Nativeint.logand (Obj.raw_field v (-1)) (Nativeint.lognot 0x300n));
                for i = 0 to Obj.size v - 1 do
                  if Obj.tag v >= Obj.no_scan_tag then Printf.printf " %nx" (Obj.raw_field v i) else dump (Obj.field v i)
                done;
                print_string "]"
              end
            let show v = dump (Obj.repr v); print_newline ()
            """;

    private final List<Declared> types = new ArrayList<>(RandomTypes.of(RandomTypes.SEED, RandomTypes.COUNT / 15));

    @Test
    void wordsAndHeadersAreThoseOfOcamlopt(@TempDir Path folder) throws Exception {
        Tool ocamlopt = Tool.require("ocamlopt");
        // OCaml stores doubles without their boxes in these, which chance would seldom give.
        Shape real = Shape.Scalar.DOUBLE;
        add(true, List.of(List.of(real, real)));
        add(
                false,
                List.of(List.of(
                        real,
                        real,
                        new Shape.Many(real),
                        new Shape.Fixed(real, 2),
                        new Shape.Box(real),
                        new Shape.Text())));
        add(
                true,
                List.of(types.stream()
                        .<Shape>map(type -> new Shape.Named(type.index()))
                        .toList()));
        RandomValues random = new RandomValues(types, RandomTypes.SEED);
        List<Value> values = new ArrayList<>();
        for (int i = 0; i < ROUNDS; i++) {
            values.add(random.of(types.getLast()));
        }
        Files.writeString(folder.resolve("values.ml"), ocaml(values));
        ocamlopt.run(folder, "-w", "-a", "-o", "values", "values.ml");
        List<String> expected =
                new Tool(folder.resolve("values")).run(folder).lines().toList();

        Method pack = java(random, values).load("random.Main").getDeclaredMethod("pack", Heap.class, int.class);
        pack.setAccessible(true);
        try (Heap heap = Heap.create()) {
            for (int i = 0; i < ROUNDS; i++) {
                assertEquals(expected.get(i), dump(heap, (long) pack.invoke(null, heap, i)));
            }
        }
    }

    private void add(boolean isRecord, List<List<Shape>> variants) {
        types.add(new Declared(types.size(), isRecord, variants));
    }

    private static String dump(Heap heap, long word) {
        if ((word & 1) != 0) {
            return " " + Long.toHexString(word);
        }
        long header = heap.segment().get(ValueLayout.JAVA_LONG, word - Long.BYTES);
        assertEquals(0, header & COLOUR);
        return " [" + Long.toHexString(header)
                + each((int) (header >>> 10), "", i -> {
                    long field = heap.segment().get(ValueLayout.JAVA_LONG, word + (long) i * Long.BYTES);
                    return (header & 0xff) >= FIRST_TAG_WITHOUT_POINTERS
                            ? " " + Long.toHexString(field)
                            : dump(heap, field);
                })
                + "]";
    }

    private Build java(RandomValues random, List<Value> values) {
        String root = types.getLast().name();
        String makers = each(
                values.size(),
                "\n",
                i -> "static %s value%s() { return %s; }".formatted(root, i, random.java(values.get(i))));
        return Javac.strict().compile(RandomTypes.java(types, """
                @Layout(of = %s.class, strategy = Strategy.OCAML) interface Root {}
                final class Main {
                    %s
                    static long pack(Heap heap, int index) {
                        var value = List.of(%s).get(index);
                        PackedRoot packed = PackedRoot.pack(heap, value);
                        packed.verify();
                        org.junit.jupiter.api.Assertions.assertEquals(value, packed.unpack());
                        return packed.bits();
                    }
                }
                """.formatted(
                        root, makers, each(values.size(), ", ", i -> "value" + i + "()"))));
    }

    private String ocaml(List<Value> values) {
        StringBuilder program = new StringBuilder(DUMP);
        RandomTypes.ENUM_SIZES.forEach(size ->
                program.append("type e%s = %s\n".formatted(size, each(size, " | ", i -> "E" + size + "K" + i))));
        types.forEach(type -> program.append("type t%s = %s\n".formatted(type.index(), definition(type))));
        values.forEach(value ->
                program.append("let () = show ").append(expression(value)).append('\n'));
        return program.toString();
    }

    private static String definition(Declared type) {
        List<List<Shape>> variants = type.variants();
        if (type.isRecord()) {
            List<Shape> fields = variants.getFirst();
            return "{ " + each(fields.size(), "; ", i -> "t" + type.index() + "f" + i + " : " + typeOf(fields.get(i)))
                    + " }";
        }
        return each(variants.size(), " | ", i -> {
            List<Shape> fields = variants.get(i);
            return type.name() + "V" + i + (fields.isEmpty() ? "" : " of ")
                    + each(fields.size(), " * ", j -> typeOf(fields.get(j)));
        });
    }

    private static String typeOf(Shape shape) {
        return switch (shape) {
            case Shape.Scalar scalar -> scalar.ocaml;
            case Shape.Choice(var size) -> "e" + size;
            case Shape.Named(var index) -> "t" + index;
            case Shape.Text _ -> "string";
            case Shape.Option(var value) -> typeOf(value) + " option";
            case Shape.Many(var element) -> typeOf(element) + " array";
            case Shape.Fixed(var element, var _) -> typeOf(element) + " array";
            case Shape.Box(var value) -> typeOf(value) + " ref";
        };
    }

    private String expression(Value value) {
        long number = value.number();
        List<String> parts = value.parts().stream().map(this::expression).toList();
        String text = switch (value.shape()) {
            case Shape.Scalar scalar ->
                switch (scalar) {
                    case BOOLEAN -> Boolean.toString(number != 0);
                    case DOUBLE -> number + ".0";
                    case FLOAT -> Integer.toUnsignedString(Float.floatToRawIntBits((float) number));
                    default -> Long.toString(number);
                };
            case Shape.Choice(var size) -> "E" + size + "K" + number;
            case Shape.Text _ -> RandomValues.text(value);
            case Shape.Option _ -> number == 0 ? "None" : "Some " + parts.getFirst();
            case Shape.Many _, Shape.Fixed _ -> "[| " + String.join("; ", parts) + " |]";
            case Shape.Box _ -> "ref " + parts.getFirst();
            case Shape.Named(var index)
            when types.get(index).isRecord() ->
                "{ " + each(parts.size(), "; ", i -> "t" + index + "f" + i + " = " + parts.get(i)) + " }";
            case Shape.Named(var index) ->
                "T" + index + "V" + number + (parts.isEmpty() ? "" : " (" + String.join(", ", parts) + ")");
        };
        return "(" + text + ")";
    }
}
