package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Seat;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.util.function.Supplier;

/** How an argument lies in the parameters of a function. */
sealed interface Shape {
    /** A primitive as itself, or an enum constant as its ordinal. */
    record Scalar(Type type) implements Shape {}

    /** A value of a layout, in that layout's carrier. */
    record Carried(Layout layout) implements Shape {}

    /** A caller's array of primitives, or the WTF-8 bytes of a caller's string. */
    record Primitives(Primitive element) implements Shape {}

    /** A caller's packed array. */
    record Rows(Layout layout) implements Shape {}

    /** A value as it was found in memory, so that passing it on converts nothing. */
    sealed interface Found extends Shape, Holder.Alternative {
        int width();

        /** The value whose bits are at a place. The heap is asked for only if it has pointers. */
        Value at(Place place, Supplier<Expr> heap);
    }

    /** The bits of a word or a field. */
    record Bits(Type type, Encoding encoding, int width) implements Found {
        @Override
        public Value at(Place place, Supplier<Expr> heap) {
            return new Value.Stored(type, encoding, place, Layout.isFlat(encoding) ? null : heap.get());
        }
    }

    /** The word around a part that has none of its own. */
    record Seated(Seat seat) implements Found {
        @Override
        public int width() {
            return seat.layout().bits();
        }

        @Override
        public Value at(Place place, Supplier<Expr> heap) {
            Layout layout = seat.layout();
            return seat.in(
                    (Value.Stored) new Bits(layout.type(), new Encoding.Nested(layout), width()).at(place, heap));
        }
    }
}
