package dev.inlay.processor.lower.matcher;

import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.Face;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.Scalars;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Layout;

/**
 * A scrutinee as the graph knows it. The graph is made before the function that runs it, and that function must declare
 * the variables that the graph names.
 *
 * @param held a primitive, an ordinal or a carrier
 * @param heap named only if the layout has pointers
 */
record Subject(Face face, Var held, Var heap, Value value) {
    static Subject of(Lowering lowering, Face face, String name) {
        Layout layout = face.handles();
        Var held = new Var(
                name,
                layout == null
                        ? Scalars.irType(face.type())
                        : lowering.carrier(layout).type());
        Var heap = new Var(name + "Heap", IrType.MEMORY);
        Value value = layout == null
                ? new Value.Scalar(face.type(), held)
                : lowering.carrier(layout).value(held, heap);
        return new Subject(face, held, heap, value);
    }

    boolean hasHeap() {
        Layout layout = face.handles();
        return layout != null && !layout.isFlat();
    }
}
