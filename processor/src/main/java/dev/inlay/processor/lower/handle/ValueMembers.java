package dev.inlay.processor.lower.handle;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.Face;
import dev.inlay.processor.lower.Handles;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.graph.GraphWalks;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Layout;
import java.util.List;

/** The members that deal in the whole value: to and from plain objects, copies, checks, and those of {@code Object}. */
final class ValueMembers {
    private ValueMembers() {}

    static void addTo(Scope handle) {
        Layout layout = handle.layout();
        WholeValues values = layout.isFlat()
                ? new FlatValues(handle.lowering(), layout)
                : new GraphValues(handle.lowering(), layout);
        addPlain(handle, values);
        addHeap(handle, values);
        addObject(handle, values);
        if (!layout.isFlat()) {
            handle.staticMethod(
                    GraphWalks.STEPS,
                    "For other generated classes: how to walk into values of this layout.",
                    List.of(),
                    GraphWalks.STEPS_TYPE,
                    code -> code.returning(new GraphWalks(handle.lowering()).steps(layout)));
        }
    }

    private static void addPlain(Scope handle, WholeValues values) {
        Lowering lowering = handle.lowering();
        Layout layout = handle.layout();
        Var value = new Var("value", Hosts.typeOf(layout.type().javaType()));
        handle.factory("pack", "Packs a plain value. What it shares stays shared.", List.of(value), (code, heap) -> {
            Value given = lowering.faces().in(code, new Face(layout.type(), null), value, "value", heap);
            handle.returnHandle(code, given, heap);
        });
        handle.method(
                "unpack",
                "The plain value. What is shared stays shared.",
                List.of(),
                value.type(),
                (code, self) -> code.returning(values.unpack(code, self)));
    }

    private static void addHeap(Scope handle, WholeValues values) {
        handle.method(
                Handles.HEAP,
                handle.layout().isFlat()
                        ? "An empty heap, as a flat value is in none."
                        : "The heap that this points into.",
                List.of(),
                IrType.MEMORY,
                (code, self) -> code.returning(values.heap(self)));
        Var target = new Var("target", IrType.MEMORY);
        handle.method(
                "copyTo",
                "The same value with a copy of every block that it reaches. What is shared stays shared.",
                List.of(target),
                handle.handle(),
                (code, self) -> {
                    code.evaluate(Value.Plain.nonNull(target, "target"));
                    code.returning(values.copy(code, self, target));
                });
        handle.method(
                "footprint",
                "The bytes of the word, and of each block that it reaches, counted once.",
                List.of(),
                IrType.LONG,
                (code, self) -> code.returning(values.footprint(code, self)));
        handle.method(
                "verify",
                "Returns this if all that it reaches is as a constructor could have written it, and else throws"
                        + " MalformedValueException.",
                List.of(),
                handle.handle(),
                (code, self) -> {
                    values.verify(code, self);
                    code.returning(self.object());
                });
    }

    private static void addObject(Scope handle, WholeValues values) {
        Var other = new Var("other", Hosts.OBJECT);
        handle.override(
                "equals",
                List.of(other),
                IrType.BOOLEAN,
                (code, self) -> code.returning(values.equal(code, self, sameClass(code, handle, other))));
        handle.override("hashCode", List.of(), IrType.INT, (code, self) -> code.returning(values.hash(code, self)));
        handle.override("toString", List.of(), Hosts.STRING, (code, self) -> code.returning(values.text(code, self)));
    }

    /** Returns false from {@code equals} unless the other object is of this class, and gives what it holds. */
    static Scope.Self sameClass(Code code, Scope scope, Var other) {
        HostOp test = new HostOp.InstanceOf(Hosts.javaType(scope.type()));
        code.when(Exprs.not(new Expr.Host(IrType.BOOLEAN, test, List.of(other))), () -> code.returning(Exprs.FALSE));
        return scope.fields(code, code.let("that", Hosts.cast(scope.type(), other)));
    }
}
