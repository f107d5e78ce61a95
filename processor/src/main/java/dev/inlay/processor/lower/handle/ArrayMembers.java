package dev.inlay.processor.lower.handle;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.WildcardTypeName;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.Handles;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.Places;
import dev.inlay.processor.lower.Undo;
import dev.inlay.processor.lower.array.Arrangement;
import dev.inlay.processor.lower.array.Table;
import dev.inlay.processor.lower.graph.GraphWalks;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Layout;
import java.lang.foreign.MemorySegment;
import java.util.List;

/** The ways to make an array, and the few methods by which the runtime's array reaches the elements of this layout. */
final class ArrayMembers {
    private static final ClassName ROWS = Hosts.internal("Rows");

    private final Scope handle;
    private final Layout layout;
    private final ClassName array;
    private final Var heap = new Var(Handles.HEAP, IrType.MEMORY);
    private final Var offset = new Var("offset", IrType.LONG);
    private final Var length = new Var("length", IrType.LONG);
    private final Var index = new Var("index", IrType.LONG);
    private final Var value;
    private final Arrangement arrangement;
    private final Table table;

    private ArrayMembers(Scope handle, ClassName array) {
        this.handle = handle;
        this.layout = handle.layout();
        this.array = array;
        this.value = new Var("value", handle.handle());
        this.arrangement = Arrangement.of(layout);
        this.table = new Table(layout, heap, offset, length);
    }

    /** Adds the factories to the handle, and gives the class {@code array}. */
    static Scope addTo(Scope handle, ClassName array) {
        ArrayMembers members = new ArrayMembers(handle, array);
        members.addFromList();
        members.addFilled();
        members.addOverSegment();
        return members.hooks();
    }

    /** Values with pointers are packed in one walk, so that what they share stays shared. */
    private void addFromList() {
        TypeName plain = layout.type().javaType();
        TypeName list = ParameterizedTypeName.get(ClassName.get(List.class), WildcardTypeName.subtypeOf(plain));
        Var values = new Var("values", Hosts.typeOf(list));
        String doc = "A new array of some values. What they share stays shared.";
        handle.staticMethod("array", doc, List.of(heap, values), Hosts.typeOf(array), code -> {
            requireNonNull(code, List.of(heap, values));
            if (layout.isFlat()) {
                returnArray(code, rows("of", heap, values, storer(plain)));
            } else {
                code.undoable(heap, () -> {
                    Expr words = new GraphWalks(handle.lowering()).packAll(code, values, layout, heap);
                    returnArray(code, rows("of", heap, words, storer(ArrayTypeName.of(TypeName.LONG))));
                });
            }
        });
    }

    /** What puts an item at an index: a plain value if the layout is flat, and else the longs of a word. */
    private Expr storer(TypeName itemType) {
        IrType longs = new IrType.Wide(Math.ceilDiv(layout.bits(), Long.SIZE));
        Var item = new Var("value", layout.isFlat() ? Hosts.typeOf(itemType) : longs);
        Signature function = handle.lowering()
                .program()
                .helper(
                        ArrayMembers.class,
                        "storeAt",
                        List.of(heap, item, offset, length, index),
                        IrType.VOID,
                        code -> {
                            Value plain = new Value.Plain(layout.type(), item);
                            Expr word = layout.isFlat()
                                    ? code.let(
                                            Handles.WORD,
                                            handle.lowering().writing().word(code, plain, layout, heap))
                                    : item;
                            table.store(handle.lowering(), code, index, Place.of(word, layout.bits()));
                        });
        return new Expr.Host(
                Hosts.typeOf(ParameterizedTypeName.get(ROWS.nestedClass("Writer"), itemType)),
                new HostOp.Closure(function),
                List.of(heap));
    }

    private void addFilled() {
        String doc = "A new array with the same value in every element.";
        Var fill = new Var("fill", handle.handle());
        handle.staticMethod("array", doc, List.of(heap, length, fill), Hosts.typeOf(array), code -> {
            requireNonNull(code, List.of(heap, fill));
            code.undoable(heap, () -> {
                Place word = word(code, fill);
                Expr rows = code.let("rows", rows("allocate", heap, length));
                Table filled =
                        new Table(layout, heap, code.let("offset", Hosts.call(IrType.LONG, rows, "offset")), length);
                if (arrangement.stride() > 0) {
                    code.repeat(length, i -> filled.store(handle.lowering(), code, i, word));
                }
                returnArray(code, rows);
            });
        });

        Var plain = new Var("fill", Hosts.typeOf(layout.type().javaType()));
        handle.staticMethod(
                "array",
                doc,
                List.of(heap, length, plain),
                Hosts.typeOf(array),
                code -> code.undoable(heap, () -> {
                    Expr packed = Hosts.callStatic(handle.handle(), array.enclosingClassName(), "pack", heap, plain);
                    code.returning(Hosts.callStatic(
                            Hosts.typeOf(array), array.enclosingClassName(), "array", heap, length, packed));
                }));
    }

    private void addOverSegment() {
        Var segment = new Var("segment", Hosts.typeOf(ClassName.get(MemorySegment.class)));
        String unchecked = " Its bits are not checked until an operation needs them.";
        addOver("The array that fills a segment, in place." + unchecked, segment);
        addOver("The array of a length at the start of a segment, in place." + unchecked, segment, length);
    }

    private void addOver(String doc, Var... parameters) {
        handle.staticMethod("array", doc, List.of(parameters), Hosts.typeOf(array), code -> {
            requireNonNull(code, List.of(parameters));
            returnArray(code, rows("over", parameters));
        });
    }

    private static void requireNonNull(Code code, List<Var> parameters) {
        parameters.stream()
                .filter(parameter -> !parameter.type().equals(IrType.LONG))
                .forEach(parameter -> code.evaluate(Value.Plain.nonNull(parameter, parameter.hint())));
    }

    private void returnArray(Code code, Expr rows) {
        code.returning(Hosts.construct(array, List.of(rows)));
    }

    /** The rows that a method of the layout's shape makes. */
    private Expr rows(String method, Expr... arguments) {
        return Hosts.call(Hosts.typeOf(ROWS), shape(handle), method, arguments);
    }

    /** The constant with what all the arrays of a layout have in common. */
    static Expr shape(Scope handle) {
        Layout layout = handle.layout();
        Arrangement arrangement = Arrangement.of(layout);
        List<Expr> traits = List.of(
                Exprs.int32(arrangement.stride()),
                arrangement.isRows() ? Exprs.TRUE : Exprs.FALSE,
                layout.bigEndian() ? Exprs.TRUE : Exprs.FALSE,
                layout.isFlat() ? Exprs.FALSE : Exprs.TRUE);
        return handle.lowering()
                .program()
                .constant(ROWS, "rows", () -> Hosts.construct(ROWS.nestedClass("Shape"), traits));
    }

    private Scope hooks() {
        Lowering lowering = handle.lowering();
        Scope scope = new Scope(lowering, layout, array);
        scope.hook(
                "read",
                List.of(heap, offset, length, index),
                handle.handle(),
                code -> handle.returnHandle(code, table.load(lowering, code, index), heap));
        scope.hook(
                "write",
                List.of(value, heap, offset, length, index),
                IrType.VOID,
                code -> Undo.onFailure(
                        code,
                        layout.isFlat() ? null : heap,
                        () -> table.store(lowering, code, index, word(code, value))));
        if (arrangement.isRows() && (layout.bytes() == Integer.BYTES || layout.bytes() == Long.BYTES)) {
            scope.hook(
                    "bits",
                    List.of(value, heap),
                    IrType.LONG,
                    code -> code.returning(Places.bits(code, word(code, value))));
            Var bits = new Var("bits", IrType.LONG);
            scope.hook(
                    "ofBits",
                    List.of(heap, bits),
                    handle.handle(),
                    code -> handle.returnHandle(code, Value.of(layout, bits, heap), heap));
        }
        return scope;
    }

    /** The word that stands for a handle in the array's heap. */
    private Place word(Code code, Var element) {
        Value adopted = handle.lowering().handles().value(code, layout, element, element.hint(), heap);
        return WordMembers.clean(code, handle, adopted, heap);
    }
}
