package dev.inlay.processor.lower.graph;

import static dev.inlay.processor.ir.Exprs.int32;
import static java.util.stream.Collectors.joining;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.Places;
import dev.inlay.processor.lower.Scalars;
import dev.inlay.processor.lower.Slot;
import dev.inlay.processor.match.Forms;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The steps of {@code equals}, {@code hashCode} and {@code toString}, which tell the runtime's {@code Reader} a value by
 * its source variants. What a part sounds like depends on its type alone, never on where a form has put it: the pair
 * {@code Two(a, b, rest)} is told as a {@code Cons} inside a {@code Cons}.
 */
record ReadSteps(Lowering lowering) {
    private static final IrType READER = Hosts.typeOf(Cursor.runtime("Reader"));

    private record FlatReader(Layout layout, boolean shows) {}

    Expr step(NodeType type) {
        return new StepTable(lowering).step(Operation.READ, type, (cursor, node) -> {
            cursor.skipIfSeen();
            Code code = cursor.code();
            Teller teller =
                    new Teller(lowering, code, code.let("reader", Hosts.cast(READER, cursor.walk())), true, cursor);
            new Parts(lowering).open(code, node, opened -> teller.part(opened, opened.type()), sequence -> {
                cursor.spans(sequence, lowering.sequences().prepare(code, sequence));
                if (!Parts.hasChildren(sequence)) {
                    cursor.explore(() -> {});
                }
                teller.content(sequence, sequence.type());
            });
        });
    }

    /** Whether a flat layout's records print all of their value, which one with an array does not. */
    static boolean printsItself(Layout layout) {
        return layout.forms().stream()
                .flatMap(form -> form.fragments().stream().map(fragment -> Slot.of(form, fragment)))
                .allMatch(ReadSteps::printsItself);
    }

    private static boolean printsItself(Slot slot) {
        if (slot.encoding() instanceof Encoding.Nested(var layout)) {
            return printsItself(layout);
        }
        return !(slot.type() instanceof Type.Sequence sequence) || (sequence.isList() && printsItself(slot.element()));
    }

    /**
     * Tells parts to a reader.
     *
     * @param shows whether the reader may be printing. If not, no class of the user's is named, and so none need be visible.
     * @param cursor null within a flat value
     */
    private record Teller(
            Lowering lowering,
            Code code,
            Expr reader,
            boolean shows,
            @Nullable Cursor cursor) {
        void part(Value value, Type type) {
            if (Parts.isChild(value)) {
                Objects.requireNonNull(cursor).reach(new ReadSteps(lowering).step(NodeType.of(value)), value);
            } else {
                content(value, type);
            }
        }

        void content(Value value, Type type) {
            if (Scalars.includes(type)) {
                scalar(value, type);
            } else if (value instanceof Value.Built built) {
                variant(built);
            } else if (value instanceof Value.Stored word && word.encoding() instanceof Encoding.Nested) {
                flat(word);
            } else if (type instanceof Type.Sequence(var element, var _) && !(element instanceof Primitive)) {
                Expr length = lowering.sequences().prepare(code, value);
                Expr wanted = Hosts.call(IrType.INT, reader, "sequence", length);
                new Parts(lowering).eachElement(code, value, wanted, each -> part(each, element));
                tell("end");
            } else {
                tell("leaf", lowering.plains().object(code, value, type));
            }
        }

        private void scalar(Value value, Type type) {
            Expr scalar = lowering.scalars().read(code, value);
            if (type instanceof Type.EnumType constants && shows) {
                tell("scalar", lowering.plains().constant(constants, scalar));
            } else if (type.unboxed() instanceof Primitive primitive && !primitive.isSigned()) {
                tell("scalar", scalar);
            } else {
                tell("number", Exprs.convert(IrType.LONG, scalar));
            }
        }

        private void variant(Value.Built built) {
            Variant variant = built.variant();
            tell("variant", int32(variant.index()), Hosts.text(template(variant)));
            for (int i = 0; i < variant.components().size(); i++) {
                part(built.components().get(i), variant.components().get(i).type());
            }
            tell("end");
        }

        private void flat(Value.Stored word) {
            if (shows && printsItself(Forms.layoutOf(word))) {
                code.when(
                        Hosts.call(IrType.BOOLEAN, reader, "prints"),
                        () -> tell("leaf", lowering.plains().object(code, word)),
                        () -> callReader(word, false));
            } else {
                callReader(word, shows);
            }
        }

        private void callReader(Value.Stored word, boolean showing) {
            Layout layout = Forms.layoutOf(word);
            Var told = new Var("reader", READER);
            Var bits = new Var("word", IrType.word(layout.bits()));
            Value.Stored given = Value.of(layout, bits, null);
            Consumer<Code> body = inner -> {
                Teller teller = new Teller(lowering, inner, told, showing, null);
                lowering.matching().eachForm(inner, given, form -> teller.part(Forms.open(given, form), layout.type()));
            };
            Signature function = lowering.program()
                    .helper(
                            new FlatReader(layout, showing),
                            "tell" + layout.name(),
                            List.of(told, bits),
                            IrType.VOID,
                            body);
            code.add(new Stmt.Call(null, function, List.of(reader, Places.word(code, word.place()))));
        }

        private void tell(String method, Expr... arguments) {
            code.evaluate(Hosts.call(IrType.VOID, reader, method, arguments));
        }
    }

    /** How a variant prints, with a bar for each component. */
    private static String template(Variant variant) {
        if (variant.owner().kind() == DataType.Kind.OPTIONAL) {
            return variant.components().isEmpty() ? "Optional.empty" : "Optional[|]";
        }
        return variant.components().stream()
                .map(component -> component.name() + "=|")
                .collect(joining(", ", variant.name() + "[", "]"));
    }
}
