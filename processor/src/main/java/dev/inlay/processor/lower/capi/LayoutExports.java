package dev.inlay.processor.lower.capi;

import static dev.inlay.processor.ir.Exprs.int32;
import static dev.inlay.processor.ir.Exprs.int64;
import static java.util.stream.Collectors.joining;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.NativeUnit;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.ProgramBuilder;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.CamelCase;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.Matching;
import dev.inlay.processor.lower.Places;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Layouts;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The C API of a layout: constructors, the variant, accessors, and the word at an offset.
 *
 * <p>A component with no {@code @Layout} of its own would be an opaque word in C, so it gets the same functions, under the
 * name of its accessor: {@code Shape_Circle_centre} gives a word that {@code Shape_Circle_centre_x} reads.
 */
public final class LayoutExports {
    /** Runs a computation on the part of a value that an accessor reads, and gives its result. */
    private interface Seek {
        Expr apply(Code code, Var whole, Expr heap, IrType type, Function<Value, Expr> compute);
    }

    private record VariantOf(Layout layout) {}

    private final Lowering lowering;
    private final List<NativeUnit.Export> exports = new ArrayList<>();
    private final Map<Layout, String> undeclared = new HashMap<>();
    private final Deque<Runnable> pending = new ArrayDeque<>();

    private LayoutExports(Lowering lowering) {
        this.lowering = lowering;
    }

    /** The unit of a declared layout. */
    public static NativeUnit lower(Layout layout, Layouts layouts) {
        ProgramBuilder program = new ProgramBuilder();
        LayoutExports api = new LayoutExports(Lowering.portable(program, layouts, layout.origin()));
        api.addReadAndWrite(nameOf(layout), layout);
        api.addValues(nameOf(layout), layout);
        while (!api.pending.isEmpty()) {
            api.pending.remove().run();
        }
        return new NativeUnit(program.build(), null, api.exports);
    }

    private static String nameOf(Layout declared) {
        return String.join(
                "_", Objects.requireNonNull(declared.declared()).declaration().simpleNames());
    }

    private void addReadAndWrite(String name, Layout layout) {
        Passing word = Passing.of(lowering, layout);
        IrType type = CValues.wordType(layout);
        Var from = new Var("offset", IrType.LONG);
        String doc = "the word of " + name + ", " + layout.bytes() + " bytes, at an offset within heap->used.";
        add(name + "_read", "Reads " + doc, List.of(from), type, (code, heap) -> {
            checkOffset(code, heap, from, layout);
            code.returning(Places.as(code, Places.load(code, heap, from, layout.bits(), layout.bigEndian()), type));
        });
        Var to = new Var("offset", IrType.LONG);
        Var value = new Var("value", type);
        add(name + "_write", "Writes " + doc, List.of(value, to), IrType.VOID, (code, heap) -> {
            checkOffset(code, heap, to, layout);
            Value.Stored given = Value.of(layout, CValues.wordIn(code, value, layout), heap);
            Place clean = lowering.writing().encode(code, given, word.slot(), heap);
            Places.store(code, heap, to, clean, layout.bigEndian());
        });
    }

    private static void checkOffset(Code code, Expr heap, Expr offset, Layout layout) {
        Expr last = Exprs.sub(new Expr.Limit(heap), int64(layout.bytes()));
        code.require(
                Exprs.and(Exprs.le(int64(0), offset), Exprs.le(offset, last)),
                Fault.Kind.BAD_INDEX.saying("the offset is outside the heap"));
    }

    private void addValues(String name, Layout layout) {
        if (!(layout.type() instanceof DataType type)) {
            addEnum(name, layout);
            return;
        }
        boolean isRecord = type.kind() == DataType.Kind.RECORD;
        if (!isRecord) {
            addVariantTest(name, layout, type);
        }
        for (Variant variant : type.variants()) {
            String prefix = isRecord ? name : name + "_" + variant.name();
            List<Passing> components = IntStream.range(0, variant.components().size())
                    .mapToObj(index -> Passing.of(lowering, layout, variant, index))
                    .toList();
            addConstructor(
                    name + "_" + (isRecord ? "of" : CamelCase.lower(variant.name())),
                    prefix,
                    layout,
                    variant,
                    components);
            for (int i = 0; i < components.size(); i++) {
                String component = variant.components().get(i).name();
                String what = variant.name() + "." + component;
                addAccessor(
                        prefix + "_" + component,
                        what,
                        Passing.of(lowering, layout),
                        components.get(i),
                        seek(layout, variant, i));
            }
        }
    }

    private void addEnum(String name, Layout layout) {
        Passing constant = Passing.of(lowering, layout);
        IrType type = CValues.wordType(layout);
        Var ordinal = new Var("ordinal", IrType.INT);
        add(
                name + "_of",
                "Makes the word of " + constant.describe(name) + ".",
                List.of(ordinal),
                type,
                (code, heap) -> {
                    Expr word = lowering.writing().word(code, constant.in(code, ordinal, heap), layout, heap);
                    code.returning(CValues.wordOut(code, word, layout));
                });
        Var value = new Var("value", type);
        add(
                name + "_ordinal",
                "Reads a word of " + name + " as an ordinal.",
                List.of(value),
                IrType.INT,
                (code, heap) -> code.returning(
                        constant.out(code, Value.of(layout, CValues.wordIn(code, value, layout), heap), heap)));
    }

    private void addVariantTest(String name, Layout layout, DataType type) {
        Var value = new Var("value", CValues.wordType(layout));
        String doc = "Tells the variant: "
                + numbered(type.variants().stream().map(Variant::name).toList()) + ".";
        add(
                name + "_variant",
                doc,
                List.of(value),
                IrType.INT,
                (code, heap) -> code.returning(variantOf(code, layout, value, heap)));
    }

    /** All accessors share this test. With one of its own in each, compiling would take the square of the variants. */
    private Expr variantOf(Code code, Layout layout, Var word, Expr heap) {
        Var memory = new Var("heap", IrType.MEMORY);
        Var value = new Var("value", word.type());
        Matching matching = lowering.matching();
        Signature function = lowering.program()
                .helper(
                        new VariantOf(layout),
                        "variant",
                        List.of(memory, value),
                        IrType.INT,
                        body -> matching.emit(
                                body,
                                matching.variants(Passing.of(lowering, layout).in(body, value, memory), false),
                                (index, _) -> body.returning(int32(index))));
        return code.call("variant", function, List.of(heap, word));
    }

    private void addConstructor(String name, String prefix, Layout layout, Variant variant, List<Passing> components) {
        List<Var> parameters = new ArrayList<>();
        StringBuilder doc = new StringBuilder("Makes the value " + variant.name() + ".");
        for (Passing component : components) {
            String parameter = variant.components().get(parameters.size()).name();
            parameters.add(new Var(parameter, component.isSequence() ? component.arrayType() : component.type()));
            String kind = describe(prefix + "_" + parameter, component);
            doc.append(kind.isEmpty() ? "" : "\n" + parameter + ": " + kind + ".");
        }
        addMaker(name, doc.toString(), parameters, Passing.of(lowering, layout), (code, heap) -> {
            List<Value> values = new ArrayList<>();
            for (Passing component : components) {
                Var given = parameters.get(values.size());
                values.add(
                        component.isSequence()
                                ? component.arrayIn(code, given, heap)
                                : component.in(code, given, heap));
            }
            return new Value.Built(variant, values);
        });
    }

    private Seek seek(Layout layout, Variant variant, int index) {
        int number = ((DataType) layout.type()).variants().indexOf(variant);
        return (code, word, heap, type, compute) -> {
            code.require(
                    Exprs.eq(variantOf(code, layout, word, heap), int32(number)),
                    Fault.Kind.WRONG_VARIANT.saying("the value is of another variant"));
            Value whole = Passing.of(lowering, layout).in(code, word, heap);
            return lowering.matching().component(code, whole, variant, index, type, compute);
        };
    }

    /** Adds the accessor of a part, or for a sequence one of its length and one of its elements. */
    private void addAccessor(String name, String what, Passing whole, Passing part, Seek seek) {
        Var value = new Var("value", whole.type());
        String kind = describe(name, part);
        String doc = what + (kind.isEmpty() ? "." : ": " + kind + ".");
        if (!part.isSequence()) {
            add(
                    name,
                    "Reads " + doc,
                    List.of(value),
                    part.type(),
                    (code, heap) -> code.returning(
                            seek.apply(code, value, heap, part.type(), found -> part.out(code, found, heap))));
            return;
        }
        Var measured = new Var("value", whole.type());
        add(
                name + "_length",
                "Counts " + doc,
                List.of(measured),
                IrType.INT,
                (code, heap) -> code.returning(seek.apply(
                        code,
                        measured,
                        heap,
                        IrType.INT,
                        found -> lowering.sequences().length(code, found))));
        Var index = new Var("index", IrType.INT);
        Passing element = part.element();
        add(
                name,
                "Reads one of " + doc,
                List.of(value, index),
                element.type(),
                (code, heap) -> code.returning(seek.apply(code, value, heap, element.type(), found -> {
                    code.require(
                            Exprs.apply(
                                    Op.UNSIGNED_LT, index, lowering.sequences().length(code, found)),
                            Fault.Kind.BAD_INDEX.saying("the index is out of bounds"));
                    return element.out(code, lowering.sequences().element(code, found, index), heap);
                })));
        if (element.isSequence()) {
            addInnerSequence(name + "_element", "an element of " + what, element);
        }
    }

    /** A sequence inside another is passed as a word, which these functions make and read. */
    private void addInnerSequence(String name, String what, Passing sequence) {
        Var elements = new Var("elements", sequence.arrayType());
        String doc = "Makes " + what + " from " + describe(name, sequence) + ".";
        addMaker(
                name + "_of", doc, List.of(elements), sequence, (code, heap) -> sequence.arrayIn(code, elements, heap));
        addAccessor(
                name,
                what,
                sequence,
                sequence,
                (code, word, heap, _, compute) -> compute.apply(sequence.in(code, word, heap)));
    }

    /** What the header says of a part whose accessor has this name. It sees to it that the functions that it names exist. */
    private String describe(String name, Passing part) {
        if (part.slot().type() == Type.Builtin.STRING) {
            return "the bytes of a string, in UTF-8";
        }
        if (part.isSequence()) {
            Passing element = part.element();
            String each = element.isSequence() ? element.describe(name + "_element") : describe(name, element);
            String size = element.type() instanceof IrType.Wide(var words) && words > 1
                    ? ", which takes " + words + " places of an array"
                    : "";
            return "the elements" + (each.isEmpty() ? "" : ", each " + each + size);
        }
        Layout layout = part.layout();
        if (layout == null || layout.declared() != null) {
            return part.describe(layout == null ? name : nameOf(layout));
        }
        return part.describe(undeclared.computeIfAbsent(layout, _ -> {
            pending.add(() -> addValues(name, layout));
            return name;
        }));
    }

    /** Adds a function that builds a value. If it fails, the heap is as it was. */
    private void addMaker(
            String name, String doc, List<Var> parameters, Passing made, BiFunction<Code, Expr, Value> make) {
        add(name, doc, parameters, made.type(), (code, heap) -> {
            Runnable body = () -> code.returning(made.out(code, make.apply(code, heap), heap));
            if (Layout.isFlat(made.slot().encoding())) {
                body.run();
            } else {
                code.undoable(heap, body);
            }
        });
    }

    private void add(String name, String doc, List<Var> parameters, IrType result, BiConsumer<Code, Expr> body) {
        Var heap = new Var("heap", IrType.MEMORY);
        List<Var> all = Stream.concat(Stream.of(heap), parameters.stream()).toList();
        exports.add(new NativeUnit.Export(
                List.of(name), doc, lowering.program().entry(name, all, result, code -> body.accept(code, heap))));
    }

    /** As {@code 0 RED, 1 BLACK}. */
    static String numbered(List<String> names) {
        return IntStream.range(0, names.size())
                .mapToObj(index -> index + " " + names.get(index))
                .collect(joining(", "));
    }
}
