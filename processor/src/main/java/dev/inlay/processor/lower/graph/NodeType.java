package dev.inlay.processor.lower.graph;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Seat;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Type;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How the bits of a stored node are read. All the parts that are read alike share their steps, so a string is one node
 * whichever components point to it.
 *
 * @param seat where the node sits in those bits; null if it is all of them
 */
record NodeType(
        Type type, Encoding encoding, int width, @Nullable Seat seat) {
    /** The words of a layout. */
    static NodeType of(Layout layout) {
        return new NodeType(layout.type(), new Encoding.Nested(layout), layout.bits(), null);
    }

    /** The type of a stored value, or of a part that has a seat. */
    static NodeType of(Value value) {
        Value.Stored bits = holder(value);
        Seat seat = value instanceof Value.Built(var _, var _, Value.Seated(var found, var _)) ? found : null;
        Type type = bits.encoding() instanceof Encoding.Nested(var layout) ? layout.type() : bits.type();
        return new NodeType(type, bits.encoding(), bits.place().width(), seat);
    }

    /** The bits by which a walk knows a stored value, or a part that has a seat. */
    static Value.Stored holder(Value value) {
        return value instanceof Value.Built built
                ? Objects.requireNonNull(built.seated()).word()
                : (Value.Stored) value;
    }

    /** The layout that the node is a whole word of, if any. */
    @Nullable
    Layout layout() {
        return seat == null && encoding instanceof Encoding.Nested(var layout) ? layout : null;
    }

    /** The node with these bits. */
    Value in(Expr word, @Nullable Expr heap) {
        Value.Stored bits = new Value.Stored(type, encoding, Place.of(word, width), heap);
        return seat == null ? bits : seat.in(bits);
    }

    /** A name for generated code. */
    String hint() {
        String name = encoding instanceof Encoding.Nested(var layout) ? layout.name() : type.displayName();
        return seat == null ? name : name + "Part";
    }
}
