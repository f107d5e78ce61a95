package dev.inlay.processor.lower;

import static dev.inlay.processor.ir.Exprs.int32;
import static dev.inlay.processor.ir.Exprs.int64;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Label;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.match.Forms;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Seat;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.BitRange;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Layout;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The function that rebuilds what sits at a seat, with no walk and so for any back end.
 *
 * <p>To put {@code Cons(1, rest)} into a list of pairs, {@code rest} is opened. If it is {@code Two(a, b, more)}, the new
 * form is {@code Two} with 1 and {@code a}, and its third fragment is {@code Cons(b, more)}, which has no word and is rebuilt
 * in turn. Such a part is always a seat in one word, and there are only so many seats: one function for each ends the
 * compilation, however the two layouts are out of step.
 *
 * <p>A form's last such part is not a call. Its block is written with a hole, and a loop goes on to fill that, so a list of
 * any length needs no stack.
 */
final class Rebuilding {
    private record Key(Writing writing, Seat seat, Layout layout, boolean oneMemory) {}

    /** The variables of the loop: what is rebuilt next, where its word goes, and the word of the whole. */
    private record State(Label loop, List<Seat> seats, Var seat, Var word, Var hole, Var result) {}

    private static final Expr NO_HOLE = int64(-1);

    private final Writing writing;
    private final Layout source;
    private final Layout layout;
    private final @Nullable Var from;
    private final @Nullable Var to;

    private Rebuilding(Writing writing, Layout source, Layout layout, @Nullable Var from, @Nullable Var to) {
        this.writing = writing;
        this.source = source;
        this.layout = layout;
        this.from = from;
        this.to = to;
    }

    /** The word in {@code layout} of a part, with its blocks in {@code target}, which is null for a flat layout. */
    static Expr call(
            Lowering lowering, Writing writing, Code code, Value.Seated part, Layout layout, @Nullable Expr target) {
        Value.Stored word = part.word();
        Layout source = part.seat().layout();
        boolean oneMemory = target != null && target.equals(word.memory());
        Var bits = new Var("word", IrType.word(source.bits()));
        Var from = word.memory() == null ? null : new Var("heap", IrType.MEMORY);
        Var to = target == null ? null : oneMemory ? from : new Var("target", IrType.MEMORY);
        List<Var> parameters = new ArrayList<>(List.of(bits));
        List<Expr> arguments = new ArrayList<>(List.of(Places.word(code, word.place())));
        if (from != null) {
            parameters.add(from);
            arguments.add(word.heap());
        }
        if (to != null && target != null && !oneMemory) {
            parameters.add(to);
            arguments.add(target);
        }
        Signature function = lowering.program()
                .helper(
                        new Key(writing, part.seat(), layout, oneMemory),
                        writing.verb() + layout.name(),
                        parameters,
                        IrType.word(layout.bits()),
                        body -> new Rebuilding(writing, source, layout, from, to).write(body, part.seat(), bits));
        return code.call("word", function, arguments);
    }

    private void write(Code code, Seat first, Var bits) {
        if (layout.forms().stream()
                .noneMatch(form -> form.fragments().stream().anyMatch(each -> canBeHole(form, each)))) {
            writing.returnBuilt(code, first.in(Value.of(source, bits, from)), layout, to);
            return;
        }
        Var seat = code.variable("seat", int32(0));
        Var word = code.variable("next", bits);
        Var hole = code.variable("hole", NO_HOLE);
        Var result = code.variable("result", Exprs.zero(IrType.word(layout.bits())));
        code.loop("rebuild", loop -> {
            State state = new State(loop, new ArrayList<>(List.of(first)), seat, word, hole, result);
            Value.Stored current = Value.of(source, code.let("word", word), from);
            List<Stmt.Case> cases = new ArrayList<>();
            while (cases.size() < state.seats().size()) {
                Value value = state.seats().get(cases.size()).in(current);
                cases.add(new Stmt.Case(
                        List.of(cases.size()),
                        code.nested(() -> writing.choose(
                                code,
                                value,
                                layout,
                                (form, parts) ->
                                        step(code, state, layout.forms().get(form), parts)))));
            }
            code.add(new Stmt.Switch(
                    seat, cases.subList(1, cases.size()), cases.getFirst().body()));
        });
    }

    /** Writes one form into the hole, and returns or goes on to the hole that it leaves. */
    private void step(Code code, State state, Form form, List<Value> given) {
        Expr memory = Objects.requireNonNull(to);
        List<Value> parts = new ArrayList<>(given);
        int last = parts.size() - 1;
        while (last >= 0 && !(canBeHole(form, form.fragments().get(last)) && comesBackHere(parts.get(last)))) {
            last--;
        }
        if (last >= 0) {
            Place zeros = Place.constant(BigInteger.ZERO, layout.bits());
            parts.set(last, new Value.Stored(layout.type(), new Encoding.Nested(layout), zeros, memory));
        }
        Expr word = code.let("word", writing.form(code, layout, form, parts, memory));
        code.when(
                Exprs.eq(state.hole(), NO_HOLE),
                () -> code.assign(state.result(), word),
                () -> Places.store(code, memory, state.hole(), Place.of(word, layout.bits()), layout.bigEndian()));
        if (last < 0) {
            code.returning(state.result());
            return;
        }
        Value.Seated next = Objects.requireNonNull(given.get(last).seated());
        if (!state.seats().contains(next.seat())) {
            state.seats().add(next.seat());
        }
        code.assign(
                state.hole(),
                offset(code, Value.of(layout, word, memory), form.fragments().get(last)));
        code.assign(state.word(), Places.word(code, next.word().place()));
        code.assign(state.seat(), int32(state.seats().indexOf(next.seat())));
        code.add(new Stmt.Continue(state.loop()));
    }

    /** Whether a part would be rebuilt from the same layout as the whole. */
    private boolean comesBackHere(Value part) {
        Value.Seated seated = part.seated();
        return seated != null
                && seated.seat().layout().equals(source)
                && !(part instanceof Value.Stored && source.equals(layout) && Objects.equals(from, to));
    }

    /** Whether a fragment is a word of the layout that has whole bytes of a block to itself, and decides nothing. */
    private boolean canBeHole(Form form, Fragment fragment) {
        List<BitRange> pieces = fragment.spot().pieces();
        return fragment.encoding().equals(new Encoding.Nested(layout))
                && fragment.spot().block() != null
                && pieces.size() == 1
                && pieces.getFirst().low() % Byte.SIZE == 0
                && pieces.getFirst().width() == layout.bytes() * Byte.SIZE
                && !new Siblings(layout, form, to).dependOn(fragment);
    }

    private Expr offset(Code code, Value.Stored word, Fragment hole) {
        Block block = Objects.requireNonNull(hole.spot().block());
        int low = hole.spot().pieces().getFirst().low() / Byte.SIZE;
        Expr start = Pointers.follow(code, Forms.address(word, block), block.bytes());
        return Exprs.add(start, int64(layout.bigEndian() ? block.bytes() - low - layout.bytes() : low));
    }
}
