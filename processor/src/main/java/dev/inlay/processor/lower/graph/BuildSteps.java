package dev.inlay.processor.lower.graph;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.Places;
import dev.inlay.processor.lower.Scalars;
import dev.inlay.processor.lower.SequenceWriting;
import dev.inlay.processor.lower.Sequences;
import dev.inlay.processor.lower.Slot;
import dev.inlay.processor.lower.Writing;
import dev.inlay.processor.match.Forms;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * The steps that write words: of {@code pack}, of {@code copyTo} and of conversions. They differ only in the node that they
 * start from, and in that a copy keeps its form while the others choose one, from the top down as a constructor does.
 * For the pair {@code Cons(a, Cons(b, rest))}:
 *
 * <pre>{@code
 * if (builder.exploring()) { builder.reachObject(PACK_PAIRS, rest); return; }
 * builder.giveWord(the form Two of a, b and builder.takeWord());
 * }</pre>
 */
record BuildSteps(Lowering lowering) {
    private record Conversion(NodeType from, Slot to, boolean inPlace) {}

    /** The room for a whole word of a layout. */
    static Slot slotOf(Layout layout) {
        return slotOf(NodeType.of(layout));
    }

    private static Slot slotOf(NodeType type) {
        return new Slot(type.type().displayName(), type.type(), type.encoding(), type.width());
    }

    /**
     * The step that gives a node the bits for a slot.
     *
     * @param inPlace whether the node already points into the target, so that blocks can be reused
     */
    Expr step(Value node, Slot room, boolean inPlace) {
        Slot slot = shared(room);
        if (node instanceof Value.Plain) {
            return pack(slot);
        }
        NodeType from = NodeType.of(node);
        if (from.equals(new NodeType(slot.type(), slot.encoding(), slot.width(), null))) {
            return copy(from);
        }
        String hint = "convert" + from.hint();
        return new StepTable(lowering).own(Operation.COPY, new Conversion(from, slot, inPlace), hint, cursor -> {
            cursor.skipIfSeen();
            Value value = cursor.node(from);
            new Writer(lowering, cursor, inPlace ? cursor.heap() : target(cursor)).write(value, slot);
        });
    }

    Expr pack(Slot slot) {
        StepTable table = new StepTable(lowering);
        Layout layout = slot.encoding() instanceof Encoding.Nested(var nested) ? nested : null;
        return table.foreign(Operation.PACK, layout)
                .orElseGet(() ->
                        table.own(Operation.PACK, slot, "pack" + slot.type().displayName(), cursor -> {
                            new Writer(lowering, cursor, target(cursor)).write(cursor.plain(slot.type()), slot);
                        }));
    }

    Expr copy(NodeType type) {
        return new StepTable(lowering).step(Operation.COPY, type, (cursor, node) -> {
            cursor.skipIfSeen();
            Writer writer = new Writer(lowering, cursor, target(cursor));
            if (type.encoding() instanceof Encoding.Nested) {
                writer.copy((Value.Stored) node);
            } else {
                writer.write(node, slotOf(type));
            }
        });
    }

    private static Expr target(Cursor cursor) {
        return cursor.code().let("target", cursor.ask(IrType.MEMORY, "target"));
    }

    /**
     * A slot without its component's name, so that all components alike share a step, and through it their blocks. A
     * sequence that can be refused keeps the name for the message.
     */
    private static Slot shared(Slot slot) {
        if (slot.encoding() instanceof Encoding.Nested(var layout)) {
            return slotOf(layout);
        }
        return canRefuse(slot) ? slot : slotOf(new NodeType(slot.type(), slot.encoding(), slot.width(), null));
    }

    private static boolean canRefuse(Slot slot) {
        return switch (slot.encoding()) {
            case Encoding.Nested _ -> false;
            case Encoding.Counted counted -> counted.countBytes() < Integer.BYTES || canRefuse(slot.element());
            case Encoding.Codes(var codes) ->
                codes.size() < ((Type.EnumType) slot.type()).constants().size();
            case Encoding.Numeric numeric ->
                !(slot.type().unboxed() instanceof Primitive type
                        && numeric.steps(type, slot.width()).equals(type.range()));
            default -> true;
        };
    }

    /** The body of one step. */
    private record Writer(Lowering lowering, Cursor cursor, Expr target) {
        void write(Value node, Slot slot) {
            Code code = cursor.code();
            if (slot.encoding() instanceof Encoding.Nested(var layout)) {
                lowering.writing().choose(code, node, layout, (index, parts) -> {
                    Form form = layout.forms().get(index);
                    Writing.Blocks fresh = (_, writeBlock) -> writeBlock.get();
                    if (node instanceof Value.Plain && isImmediate(form)) {
                        cursor.tell("giveLeaf", lowering.writing().form(code, layout, form, parts, target, fresh));
                        return;
                    }
                    if (node instanceof Value.Plain) {
                        cursor.skipIfSeen();
                    }
                    form(layout, form, parts, fresh);
                });
            } else {
                if (node instanceof Value.Plain) {
                    cursor.skipIfSeen();
                }
                new Parts(lowering).open(code, node, inner -> sequence(inner, slot), stored -> sequence(stored, slot));
            }
        }

        void copy(Value.Stored word) {
            Layout layout = Forms.layoutOf(word);
            BlockCopies copies = new BlockCopies(cursor, word);
            lowering.matching().eachForm(cursor.code(), word, index -> {
                Form form = layout.forms().get(index);
                List<Value> parts = form.fragments().stream()
                        .<Value>map(fragment -> Forms.fragment(word, fragment))
                        .toList();
                form(layout, form, parts, (block, writeBlock) -> copies.pointerTo(form, block, writeBlock));
            });
        }

        private static boolean isImmediate(Form form) {
            return form.blocks().isEmpty()
                    && form.fragments().stream().allMatch(fragment -> Layout.isFlat(fragment.encoding()));
        }

        private void form(Layout layout, Form form, List<Value> parts, Writing.Blocks pointerTo) {
            List<Slot> slots = form.fragments().stream()
                    .map(fragment -> Slot.of(form, fragment))
                    .toList();
            cursor.explore(() -> {
                for (int i = 0; i < parts.size(); i++) {
                    reach(parts.get(i), slots.get(i));
                }
            });
            List<Value> finished = new ArrayList<>();
            for (int i = 0; i < parts.size(); i++) {
                finished.add(finished(parts.get(i), slots.get(i)));
            }
            cursor.giveWord(lowering.writing().form(cursor.code(), layout, form, finished, target, pointerTo));
        }

        private void sequence(Value sequence, Slot slot) {
            Code code = cursor.code();
            Writing writing = lowering.writing();
            Sequences sequences = lowering.sequences();
            Slot room = slot.element();
            cursor.explore(() -> {
                if (sequence instanceof Value.Stored) {
                    cursor.spans(sequence, sequences.prepare(code, sequence));
                }
                if (!Layout.isFlat(room.encoding())) {
                    Expr length = sequences.prepare(code, sequence);
                    new Parts(lowering).eachElement(code, sequence, length, element -> reach(element, room));
                }
            });
            Place bits = SequenceWriting.write(
                    code,
                    slot,
                    sequences.prepare(code, sequence),
                    i -> writing.encode(code, finished(sequences.element(code, sequence, i), room), room, target),
                    target,
                    Fault.Kind.DOES_NOT_FIT);
            if (sequence instanceof Value.Stored && slot.encoding() instanceof Encoding.Counted counted) {
                Expr bytes = Sequences.blockBytes(counted, sequences.prepare(code, sequence));
                bits = Place.of(code.let("pointer", cursor.settle(bits, bytes, counted.pointer())), Long.SIZE);
            }
            cursor.giveWord(Places.word(code, bits.resize(slot.width())));
        }

        private void reach(Value part, Slot slot) {
            if (isChild(part, slot)) {
                boolean inPlace = !(part instanceof Value.Plain)
                        && target.equals(NodeType.holder(part).memory());
                cursor.reach(new BuildSteps(lowering).step(part, slot, inPlace), part);
            }
        }

        /** A part, or in place of a child its result, which needs only to be copied. */
        private Value finished(Value part, Slot slot) {
            return isChild(part, slot)
                    ? new Value.Stored(
                            slot.type(),
                            slot.encoding(),
                            cursor.takeWord(shared(slot).width()),
                            target)
                    : part;
        }

        private boolean isChild(Value part, Slot slot) {
            return !Layout.isFlat(slot.encoding())
                    && switch (part) {
                        case Value.Plain _ -> !Scalars.includes(part.type());
                        case Value.Stored stored ->
                            !lowering.writing().canCopy(stored, slot, target)
                                    && (stored.memory() != null || stored.encoding() instanceof Encoding.Nested);
                        case Value.Built built -> !built.components().isEmpty();
                        case Value.Scalar _, Value.Choice _ -> false;
                    };
        }
    }
}
