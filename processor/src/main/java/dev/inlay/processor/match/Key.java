package dev.inlay.processor.match;

import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.FloatOrder;
import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.math.BigInteger;

/** The integer that a decision switches on. It fits 64 bits. */
public sealed interface Key {
    /** The values that it can have. */
    Interval domain();

    /** Bits as they lie, unsigned. */
    record Bits(Place place) implements Key {
        @Override
        public Interval domain() {
            return Interval.ofWidth(place.width(), false);
        }
    }

    /** A scalar's key as a {@link Pattern.Range} counts it, a plain object's variant, or a choice's selector. */
    record Of(Value value) implements Key {
        @Override
        public Interval domain() {
            if (value instanceof Value.Choice choice) {
                return Interval.of(0, choice.alternatives().size() - 1);
            }
            return switch (value.type().unboxed()) {
                case Primitive primitive -> primitive.isFloating() ? FloatOrder.keys(primitive) : primitive.range();
                case Type.EnumType type -> Interval.of(0, type.constants().size() - 1);
                case DataType type -> Interval.of(0, type.variants().size() - 1);
                default -> throw new IllegalStateException(value.type() + " has no key");
            };
        }
    }

    /** 1 if an unsigned number of any width is below a bound, and else 0. */
    record Below(Place number, BigInteger bound) implements Key {
        @Override
        public Interval domain() {
            return Interval.of(0, 1);
        }
    }

    /** 1 if a string is the literal, or a {@code BigInteger} is in the range, and else 0. */
    record Matches(Value value, Pattern literal) implements Key {
        @Override
        public Interval domain() {
            return Interval.of(0, 1);
        }
    }
}
