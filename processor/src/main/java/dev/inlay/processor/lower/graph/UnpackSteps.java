package dev.inlay.processor.lower.graph;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.Plains;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Type;
import java.util.ArrayList;
import java.util.List;

/** The steps of {@code unpack}: a node is opened, and its record is made with the object of each child in that child's place. */
record UnpackSteps(Lowering lowering) {
    Expr step(NodeType type) {
        return new StepTable(lowering).step(Operation.UNPACK, type, (cursor, node) -> {
            cursor.skipIfSeen();
            new Parts(lowering)
                    .open(
                            cursor.code(),
                            node,
                            opened -> opened(cursor, opened),
                            sequence -> sequence(cursor, sequence));
        });
    }

    private void opened(Cursor cursor, Value value) {
        cursor.explore(() -> Parts.children(value).forEachOrdered(child -> reach(cursor, child)));
        cursor.giveObject(lowering.plains().object(cursor.code(), withResults(cursor, value)));
    }

    private static Value withResults(Cursor cursor, Value value) {
        if (value instanceof Value.Built built) {
            List<Value> components = new ArrayList<>();
            built.components().forEach(component -> components.add(withResults(cursor, component)));
            return new Value.Built(built.variant(), components);
        }
        return Parts.isChild(value) ? new Value.Plain(value.type(), cursor.takeObject(value.type())) : value;
    }

    private void sequence(Cursor cursor, Value.Stored sequence) {
        Code code = cursor.code();
        Expr length = lowering.sequences().prepare(code, sequence);
        cursor.spans(sequence, length);
        if (Parts.hasChildren(sequence)) {
            cursor.explore(
                    () -> new Parts(lowering).eachElement(code, sequence, length, element -> reach(cursor, element)));
            Type element = ((Type.Sequence) sequence.type()).element();
            cursor.giveObject(Plains.collect(code, sequence.type(), length, _ -> cursor.takeObject(element)));
        } else {
            cursor.explore(() -> {});
            cursor.giveObject(lowering.plains().object(code, sequence));
        }
    }

    private void reach(Cursor cursor, Value child) {
        cursor.reach(step(NodeType.of(child)), child);
    }
}
