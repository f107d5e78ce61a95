package dev.inlay.processor.match;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the compiler knows of a run-time value. Making one emits nothing, so each expression in it must mean the same
 * wherever it is in scope: a constant or an immutable variable will do.
 */
public sealed interface Value {
    Type type();

    /** The seat and the word in which it lies, if it is a stored word or a part of one. */
    default @Nullable Seated seated() {
        return this instanceof Stored stored && stored.encoding() instanceof Encoding.Nested(var layout)
                ? new Seated(Seat.whole(layout), stored)
                : null;
    }

    /** A word of a layout; {@code memory} is not looked at if the layout is flat. */
    static Stored of(Layout layout, Expr word, @Nullable Expr memory) {
        return new Stored(layout.type(), new Encoding.Nested(layout), Place.of(word, layout.bits()), memory);
    }

    /** A primitive as itself, or an enum constant as its ordinal. */
    record Scalar(Type type, Expr expr) implements Value {}

    /**
     * A known variant, which lies in no word of its own.
     *
     * @param seated where it was found, if it is part of a stored value
     */
    record Built(
            Variant variant,
            List<Value> components,
            @Nullable Seated seated) implements Value {
        public Built {
            components = List.copyOf(components);
        }

        public Built(Variant variant, List<Value> components) {
            this(variant, components, null);
        }

        @Override
        public Type type() {
            return variant.owner();
        }
    }

    /** A seat in one word. */
    record Seated(Seat seat, Stored word) {}

    /**
     * Bits that have not been looked at. The place of a nested layout is as wide as that layout.
     *
     * @param memory what its pointers point into; null when it has none
     */
    record Stored(
            Type type,
            Encoding encoding,
            Place place,
            @Nullable Expr memory) implements Value {
        public Stored {
            place = encoding instanceof Encoding.Nested(var layout) ? place.resize(layout.bits()) : place;
            memory = Layout.isFlat(encoding) ? null : Objects.requireNonNull(memory, "pointers need a memory");
        }

        /** The memory of a value that is known to have pointers. */
        public Expr heap() {
            return Objects.requireNonNull(memory, "the value is flat");
        }
    }

    /** One of several values; {@code selector} is the long index of the right one. */
    record Choice(Type type, Expr selector, List<Value> alternatives) implements Value {
        public Choice {
            alternatives = List.copyOf(alternatives);
        }
    }

    /**
     * A Java object or primitive. An object is never null: if it could be, evaluating {@code object} throws.
     *
     * @param handles set for a list whose innermost elements are handles
     */
    record Plain(Type type, Expr object, @Nullable Handles handles) implements Value {
        public Plain(Type type, Expr object) {
            this(type, object, null);
        }

        /** An object that may be null, which would be an error about {@code name}. */
        public static Plain checked(Type type, Expr object, String name) {
            return new Plain(type, nonNull(object, name));
        }

        /** The expression, made to throw where it would be null. */
        public static Expr nonNull(Expr object, String name) {
            return object.type() instanceof IrType.Scalar
                    ? object
                    : Hosts.callStatic(
                            object.type(), ClassName.get(Objects.class), "requireNonNull", object, Hosts.text(name));
        }

        /** What it is made of, once it is known to be {@code variant}. */
        public Built as(Variant variant) {
            boolean optional = variant.owner().kind() == DataType.Kind.OPTIONAL;
            Expr record = Hosts.cast(Hosts.typeOf(variant.javaType()), object);
            return new Built(
                    variant,
                    variant.components().stream()
                            .<Value>map(component -> {
                                IrType held = Hosts.typeOf(component.type().javaType());
                                return optional
                                        ? new Plain(component.type(), Hosts.call(held, record, "get"))
                                        : checked(
                                                component.type(),
                                                Hosts.call(held, record, component.name()),
                                                component.name());
                            })
                            .toList());
        }
    }

    /** Handles of a layout, which must point into {@code memory} if they point anywhere. */
    record Handles(Layout layout, @Nullable Expr memory) {}
}
