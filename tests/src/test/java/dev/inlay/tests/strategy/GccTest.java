package dev.inlay.tests.strategy;

import static dev.inlay.tests.strategy.RandomTypes.each;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.inlay.annotations.Strategy;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Layout;
import dev.inlay.testing.Tool;
import dev.inlay.tests.strategy.Shape.Declared;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Our sizes and offsets become static assertions for {@code gcc}. */
class GccTest {
    private final StringBuilder program = new StringBuilder();

    @TempDir
    Path folder;

    @Test
    void widePointersGiveTheSizesAndOffsetsOfGcc() throws IOException {
        check(Long.SIZE);
    }

    @Test
    void narrowPointersGiveThoseOfI686() throws IOException {
        assumeTrue(System.getProperty("os.arch").matches("amd64|x86_64"), "only a gcc for x86-64 has -m32");
        check(Integer.SIZE, "-m32");
    }

    private void check(int pointerBits, String... flags) throws IOException {
        Tool gcc = Tool.require("gcc");
        RandomTypes.ENUM_SIZES.forEach(size ->
                line("enum E%s { %s };", size, each(size, ", ", i -> "E" + size + "K" + i)));
        Corpus.TYPES.forEach(type -> declare(type, Corpus.layout(type, Strategy.C, pointerBits)));
        Files.writeString(folder.resolve("types.c"), program);
        Files.write(folder.resolve("flags"), List.of(flags));
        gcc.run(folder, "@flags", "-std=gnu11", "-fsyntax-only", "types.c");
    }

    private void declare(Declared type, Layout layout) {
        String name = "struct " + type.name();
        if (type.isRecord()) {
            line("%s %s;", name, members(type, 0));
        } else {
            line(
                    "%s { int tag; union { %s }; };",
                    name, each(type.variants().size(), " ", i -> "struct " + members(type, i) + " v" + i + ";"));
        }
        expect(layout.bytes(), "sizeof(" + name + ")");
        for (int i = 0; i < type.variants().size(); i++) {
            Form form = layout.forms().get(i);
            String path = name + (type.isRecord() ? ", " : ", v" + i + ".");
            if (type.isBoxed(i)) {
                line("%sV%s %s;", name, i, fields(type.variants().get(i)));
                expect(form.blocks().getFirst().bytes(), "sizeof(" + name + "V" + i + ")");
                expect(
                        form.blocks().getFirst().address().pieces().getLast().low() / Byte.SIZE,
                        "__builtin_offsetof(" + path + "block)");
                path = name + "V" + i + ", ";
            }
            for (int j = 0; j < form.fragments().size(); j++) {
                expect(Corpus.offset(form, type.isBoxed(i), j), "__builtin_offsetof(" + path + "f" + j + ")");
            }
        }
    }

    private static String members(Declared type, int variant) {
        return type.isBoxed(variant)
                ? "{ struct " + type.name() + "V" + variant + " *block; }"
                : fields(type.variants().get(variant));
    }

    private static String fields(List<Shape> shapes) {
        return "{ " + each(shapes.size(), " ", i -> member(shapes.get(i), "f" + i)) + " }";
    }

    private static String member(Shape shape, String name) {
        return switch (shape) {
            case Shape.Scalar scalar -> scalar.c + " " + name + ";";
            case Shape.Choice(var size) -> "enum E" + size + " " + name + ";";
            case Shape.Named(var index) -> "struct T" + index + " " + name + ";";
            case Shape.Text _, Shape.Many _, Shape.Box _ -> "void *" + name + ";";
            case Shape.Option(var value) -> "struct { int tag; " + member(value, "value") + " } " + name + ";";
            case Shape.Fixed(var element, var length) -> member(element, name + "[" + length + "]");
        };
    }

    private void expect(int ours, String theirs) {
        line("_Static_assert(%s == %s, \"\");", theirs, ours);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The compiler that reads the lines checks them.
    private void line(String format, Object... arguments) {
        program.append(format.formatted(arguments)).append('\n');
    }
}
