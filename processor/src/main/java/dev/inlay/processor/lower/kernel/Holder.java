package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.kernel.Variable;
import dev.inlay.processor.lower.Carrier;
import dev.inlay.processor.lower.Places;
import dev.inlay.processor.lower.Scalars;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Type;
import java.math.BigInteger;
import java.util.List;
import java.util.function.Supplier;

/** Keeps a value in one variable of the IR. */
sealed interface Holder {
    /** What a held value may refer to, where it is read. */
    record Surroundings(Code code, Supplier<Expr> heap, List<Value> arguments) {}

    /** One of the things that a {@link OneOf} can hold. */
    sealed interface Alternative permits Shape.Found, Argument {}

    /** An array that the function was given. Kernels make no arrays, so its position is all there is to keep. */
    record Argument(int index) implements Alternative {}

    IrType type();

    /** What the variable is to be set to. */
    Expr hold(Frame frame, Value value);

    /** The value in a stable copy of the variable. */
    Value value(Surroundings around, Expr held);

    /** Holds a primitive or an enum constant. */
    record OfScalar(Type held) implements Holder {
        @Override
        public IrType type() {
            return Scalars.irType(held);
        }

        @Override
        public Expr hold(Frame frame, Value value) {
            return frame.read(value);
        }

        @Override
        public Value value(Surroundings around, Expr scalar) {
            return new Value.Scalar(held, scalar);
        }
    }

    /** Holds a value in one layout, and converts a value that comes in another. */
    record InLayout(Layout layout, Carrier carrier) implements Holder {
        @Override
        public IrType type() {
            return carrier.type();
        }

        @Override
        public Expr hold(Frame frame, Value value) {
            return carrier.hold(frame.code(), frame.cast(value, layout), frame.heapFor(layout));
        }

        @Override
        public Value value(Surroundings around, Expr held) {
            return carrier.value(held, layout.isFlat() ? null : around.heap().get());
        }
    }

    /** Holds each value as it comes: its bits and above them, if several alternatives arrive, the index of its own. */
    record OneOf(Variable variable, Findings.Arrivals arrivals) implements Holder {
        @Override
        public IrType type() {
            return IrType.word(width() + indexWidth());
        }

        @Override
        public Expr hold(Frame frame, Value given) {
            Code code = frame.code();
            Value value = ofOneType(frame, given);
            if (value instanceof Value.Choice choice) {
                return frame.lowering().matching().resolve(code, choice, type(), each -> hold(frame, each));
            }
            int index;
            Place bits = new Place(List.of());
            if (value instanceof Value.Plain) {
                index = arrivals.indexOf(new Argument(frame.arguments().indexOf(value)));
            } else {
                Frame.Located found = frame.locate(value, variable);
                index = arrivals.indexOf(found.shape());
                bits = found.place();
            }
            Place tag = Place.constant(BigInteger.valueOf(index), indexWidth());
            return Places.as(code, Place.join(List.of(bits.resize(width()), tag)), type());
        }

        private Value ofOneType(Frame frame, Value given) {
            if (!(variable.type() instanceof DataType declared)) {
                return given;
            }
            Value value = frame.built(given, variable);
            return arrivals.mixes(value.type())
                    ? frame.cast(value, frame.homes().building(declared, variable.origin()))
                    : value;
        }

        @Override
        public Value value(Surroundings around, Expr held) {
            Place all = Place.of(held, width() + indexWidth());
            List<Value> values = arrivals.alternatives().stream()
                    .map(alternative -> switch (alternative) {
                        case Argument(var index) -> around.arguments().get(index);
                        case Shape.Found found -> found.at(all.range(0, found.width()), around.heap());
                    })
                    .toList();
            if (values.isEmpty()) {
                throw new Frame.DeadEnd();
            }
            if (values.size() == 1) {
                return values.getFirst();
            }
            Code code = around.code();
            Expr index = code.let("which", Places.bits(code, all.range(width(), indexWidth())));
            Type type = variable.type() instanceof DataType ? values.getFirst().type() : variable.type();
            return new Value.Choice(type, index, values);
        }

        private int width() {
            return arrivals.alternatives().stream()
                    .mapToInt(alternative -> alternative instanceof Shape.Found found ? found.width() : 0)
                    .reduce(0, Math::max);
        }

        private int indexWidth() {
            return Integer.SIZE
                    - Integer.numberOfLeadingZeros(
                            Math.max(1, arrivals.alternatives().size()) - 1);
        }
    }

    /** What the variable holds before it is set. */
    default Expr nothing() {
        return Exprs.zero(type());
    }
}
