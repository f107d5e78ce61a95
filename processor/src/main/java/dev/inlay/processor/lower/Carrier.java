package dev.inlay.processor.lower;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.match.Forms;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Seat;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Layout;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * How a variable or a handle holds a value of a layout. For most layouts that is the word. Where an accessor can give a
 * part of the same type that has no word of this layout, such as the tail of a pair, it is the word around that part
 * followed by the index of its seat: so reading builds nothing, and walking a paired list takes one step an element.
 *
 * <p>Generated classes hand carriers to each other, also across releases, so the order of the seats must not change.
 */
public final class Carrier {
    private final Lowering lowering;
    private final Layout layout;
    private final List<Seat> seats = new ArrayList<>();

    Carrier(Lowering lowering, Layout layout) {
        this.lowering = lowering;
        this.layout = layout;
        seats.add(Seat.whole(layout));
        // A flat part is rebuilt on the spot, which needs no heap.
        for (int i = 0; i < seats.size() && !layout.isFlat(); i++) {
            if (seats.get(i).form() < 0) {
                Layout holder = seats.get(i).layout();
                Value.Stored word =
                        Value.of(holder, new Var("word", IrType.word(holder.bits())), new Var("heap", IrType.MEMORY));
                for (int form = 0; form < holder.forms().size(); form++) {
                    findSeats(Forms.open(word, form));
                }
            }
        }
    }

    private void findSeats(Value value) {
        if (value instanceof Value.Built(var _, var components, Value.Seated(var seat, var _))) {
            if (!seat.path().isEmpty() && value.type().equals(layout.type())) {
                seats.add(seat);
            }
            components.forEach(this::findSeats);
        } else if (value instanceof Value.Stored stored
                && Face.innermost(value.type()).equals(layout.type())) {
            Set<Layout> others = new LinkedHashSet<>();
            Faces.innermost(stored.type(), stored.encoding(), others);
            others.stream()
                    .map(Seat::whole)
                    .filter(seat -> !seats.contains(seat))
                    .forEachOrdered(seats::add);
        }
    }

    /** What it can hold; the first is the whole word of its own layout. */
    public List<Seat> seats() {
        return List.copyOf(seats);
    }

    public IrType type() {
        return seats.size() == 1 ? IrType.word(layout.bits()) : new IrType.Wide(words() + 1);
    }

    private int words() {
        return seats.stream()
                .mapToInt(seat -> Math.ceilDiv(seat.layout().bits(), Long.SIZE))
                .reduce(1, Math::max);
    }

    /** The value in a stable carrier. */
    public Value value(Expr carried, @Nullable Expr memory) {
        if (seats.size() == 1) {
            return Value.of(layout, carried, memory);
        }
        return new Value.Choice(
                layout.type(),
                new Expr.WordOf(carried, Exprs.int32(words())),
                seats.stream()
                        .map(seat -> seat.in(Value.of(seat.layout(), carried, memory)))
                        .toList());
    }

    /** Whether {@link #hold} has no need to build the value. */
    public boolean holdsAsItIs(Value value) {
        if (value instanceof Value.Choice choice) {
            return choice.alternatives().stream().allMatch(this::holdsAsItIs);
        }
        Value.Seated seated = value.seated();
        return seated != null && seats.contains(seated.seat());
    }

    /** The carrier of a value, which is built in {@code memory} unless it can be held there as it is. */
    public Expr hold(Code code, Value value, @Nullable Expr memory) {
        if (seats.size() == 1) {
            return lowering.writing().word(code, value, layout, memory);
        }
        if (value instanceof Value.Choice choice) {
            return choice.selector() instanceof Expr.WordOf(var carried, var _) && value.equals(value(carried, memory))
                    ? carried
                    : lowering.matching().resolve(code, choice, type(), each -> hold(code, each, memory));
        }
        Value.Seated seated = value.seated();
        if (seated != null
                && seats.contains(seated.seat())
                && (seated.word().memory() == null || seated.word().heap().equals(memory))) {
            return at(code, seats.indexOf(seated.seat()), seated.word().place());
        }
        return at(
                code,
                0,
                Place.of(code.let("word", lowering.writing().word(code, value, layout, memory)), layout.bits()));
    }

    /** The word in a stable carrier that is known to hold a whole word of its own layout. */
    public Expr wholeWord(Code code, Expr carried) {
        return seats.size() == 1 ? carried : Places.word(code, Place.of(carried, layout.bits()));
    }

    private Expr at(Code code, int seat, Place word) {
        Place index = Place.constant(BigInteger.valueOf(seat), Long.SIZE);
        return Places.as(code, Place.join(List.of(word.resize(words() * Long.SIZE), index)), type());
    }
}
