package dev.inlay.processor.match;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.FloatOrder;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Spot;
import dev.inlay.processor.model.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;

/**
 * Opens a stored value whose form is known. A word of the form {@code Cons(a, Cons(b, rest))} becomes that very tree,
 * with the places of {@code a}, {@code b} and {@code rest} in the form's block at its leaves.
 */
public final class Forms {
    private Forms() {}

    /** The layout of a stored word. */
    public static Layout layoutOf(Value.Stored word) {
        return ((Encoding.Nested) word.encoding()).layout();
    }

    /** The value that a word of the form with this index stands for. */
    public static Value open(Value.Stored word, int formIndex) {
        Layout layout = layoutOf(word);
        Form form = layout.forms().get(formIndex);
        Map<String, Value> stored = new HashMap<>();
        form.fragments().forEach(fragment -> stored.put(fragment.variable(), fragment(word, fragment)));
        return fill(form.provenance(), layout.type(), stored, new Seat(layout, formIndex, List.of()), word);
    }

    /** A value without the layouts around it that only say where its bits lie. */
    public static Value unwrapped(Value value) {
        return value instanceof Value.Stored stored
                        && stored.encoding() instanceof Encoding.Nested(var layout)
                        && layout.isWrapper()
                ? unwrapped(open(stored, 0))
                : value;
    }

    /** A fragment of the word's form. */
    public static Value.Stored fragment(Value.Stored word, Fragment fragment) {
        Place place = place(word, fragment.spot());
        if (fragment.encoding() instanceof Encoding.Digit digit) {
            Source source = new Source.Digit(place, digit.base(), digit.weight(), digit.radix());
            return new Value.Stored(
                    fragment.type(),
                    digit.encoding(),
                    new Place(List.of(new Place.Slice(source, 0, digit.bits()))),
                    null);
        }
        return new Value.Stored(fragment.type(), fragment.encoding(), place, word.memory());
    }

    /** A spot of the word's form. */
    public static Place place(Value.Stored word, Spot spot) {
        return place(word, spot, Block::bytes);
    }

    /** A spot whose blocks are only known to have {@code extent} bytes. */
    public static Place place(Value.Stored word, Spot spot, ToIntFunction<Block> extent) {
        Block block = spot.block();
        if (block == null) {
            return word.place().select(spot.pieces());
        }
        Source.Address address = new Source.Pointed(word.heap(), place(word, block.address(), extent), block.pointer());
        Source.Bytes bytes = new Source.Bytes(address, layoutOf(word).bigEndian(), extent.applyAsInt(block));
        return Place.of(bytes, block.bytes()).select(spot.pieces());
    }

    /** Where a block of the word's form starts. */
    public static Source.Pointed address(Value.Stored word, Block block) {
        return new Source.Pointed(word.heap(), place(word, block.address()), block.pointer());
    }

    private static Value fill(Pattern pattern, Type type, Map<String, Value> stored, Seat seat, Value.Stored word) {
        return switch (pattern) {
            case Pattern.Bind(var name, var inner) -> {
                Value value = stored.get(name);
                yield value != null ? value : fill(inner, type, stored, seat, word);
            }
            case Pattern.Constructor(var variant, var patterns) -> {
                List<Value> components = new ArrayList<>();
                for (int i = 0; i < patterns.size(); i++) {
                    List<Integer> path = new ArrayList<>(seat.path());
                    path.add(i);
                    Seat inner = new Seat(seat.layout(), seat.form(), path);
                    components.add(
                            fill(patterns.get(i), variant.components().get(i).type(), stored, inner, word));
                }
                yield new Value.Built(variant, components, new Value.Seated(seat, word));
            }
            case Pattern.Range(var keys) when type == Type.Builtin.BIG_INTEGER -> Literals.bigInteger(keys.low());
            case Pattern.Range(var keys) ->
                new Value.Scalar(type, scalar(type.unboxed(), keys.low().longValue()));
            case Pattern.Text(var text) -> Literals.text(text);
            case Pattern.Any _, Pattern.Or _ -> throw new IllegalStateException("a part is not stored");
        };
    }

    private static Expr scalar(Type type, long key) {
        if (!(type instanceof Primitive primitive)) {
            return Exprs.int32((int) key);
        }
        if (!primitive.isFloating()) {
            return new Expr.Const(new IrType.Scalar(primitive), key);
        }
        double value = FloatOrder.value(primitive, key);
        return Exprs.apply(
                Op.FROM_BITS,
                primitive == Primitive.FLOAT
                        ? Exprs.int32(Float.floatToRawIntBits((float) value))
                        : Exprs.int64(Double.doubleToRawLongBits(value)));
    }
}
