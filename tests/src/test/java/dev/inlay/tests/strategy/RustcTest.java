package dev.inlay.tests.strategy;

import static dev.inlay.tests.strategy.RandomTypes.each;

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

/** Our sizes and offsets become the lengths of Rust arrays, so {@code rustc} names each that it disagrees with. */
class RustcTest {
    private final StringBuilder program =
            new StringBuilder("#![allow(warnings)]\nuse std::mem::{offset_of, size_of};\n");

    @Test
    void sizesAndOffsetsAreThoseOfRustc(@TempDir Path folder) throws IOException {
        Tool rustc = Tool.require("rustc");
        RandomTypes.ENUM_SIZES.forEach(size -> line("enum E%s { %s }", size, each(size, ", ", i -> "K" + i)));
        Corpus.TYPES.forEach(this::declare);
        Files.writeString(folder.resolve("types.rs"), program);
        rustc.run(folder, "--edition=2021", "--crate-type=lib", "--emit=metadata", "types.rs");
    }

    private void declare(Declared type) {
        Layout layout = Corpus.layout(type, Strategy.RUST, Long.SIZE);
        String name = type.name();
        if (!type.isRecord()) {
            line("enum %s { %s }", name, each(type.variants().size(), ", ", i -> "V" + i + " " + members(type, i)));
        } else {
            line("struct %s %s", name, members(type, 0));
        }
        expect(layout.bytes(), "size_of::<" + name + ">()");
        for (int i = 0; i < type.variants().size(); i++) {
            Form form = layout.forms().get(i);
            String struct = type.isBoxed(i) ? name + "V" + i : name;
            if (type.isBoxed(i)) {
                line("struct %s %s", struct, fields(type.variants().get(i)));
                expect(form.blocks().getFirst().bytes(), "size_of::<" + struct + ">()");
            }
            // Stable Rust tells the offsets of a struct's fields only.
            for (int j = 0;
                    (type.isRecord() || type.isBoxed(i)) && j < form.fragments().size();
                    j++) {
                int offset = Corpus.offset(form, type.isBoxed(i), j);
                if (offset >= 0) {
                    expect(offset, "offset_of!(" + struct + ", f" + j + ")");
                }
            }
        }
    }

    private static String members(Declared type, int variant) {
        return type.isBoxed(variant)
                ? "{ block: Box<" + type.name() + "V" + variant + "> }"
                : fields(type.variants().get(variant));
    }

    private static String fields(List<Shape> shapes) {
        return "{ " + each(shapes.size(), ", ", i -> "f" + i + ": " + typeOf(shapes.get(i))) + " }";
    }

    private static String typeOf(Shape shape) {
        return switch (shape) {
            case Shape.Scalar scalar -> scalar.rust;
            case Shape.Choice(var size) -> "E" + size;
            case Shape.Named(var index) -> "T" + index;
            case Shape.Text _, Shape.Many _ -> "Box<usize>";
            case Shape.Option(var value) -> "Option<" + typeOf(value) + ">";
            case Shape.Fixed(var element, var length) -> "[" + typeOf(element) + "; " + length + "]";
            case Shape.Box(var value) -> "Box<" + typeOf(value) + ">";
        };
    }

    private void expect(int ours, String theirs) {
        line("const _: [(); %s] = [(); %s];", ours, theirs);
    }

    @SuppressWarnings("AnnotateFormatMethod") // The compiler that reads the lines checks them.
    private void line(String format, Object... arguments) {
        program.append(format.formatted(arguments)).append('\n');
    }
}
