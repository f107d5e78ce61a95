package dev.inlay.processor.lower;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Source;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Condition;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Spot;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Writes one form. Every fragment is encoded and checked before the form's own blocks are allocated. A block whose whole
 * content already lies in one block of the same memory is pointed to, not copied: so changing a stolen bit allocates
 * nothing.
 */
final class FormWriter {
    private final Lowering lowering;
    private final Writing writing;
    private final Code code;
    private final Layout layout;
    private final Form form;
    private final @Nullable Expr memory;
    private final Writing.Blocks blocks;
    private final Map<Block, Source.Pointed> reused = new HashMap<>();

    FormWriter(
            Lowering lowering,
            Writing writing,
            Code code,
            Layout layout,
            Form form,
            @Nullable Expr memory,
            Writing.Blocks blocks) {
        this.blocks = blocks;
        this.lowering = lowering;
        this.writing = writing;
        this.code = code;
        this.layout = layout;
        this.form = form;
        this.memory = memory;
    }

    Expr write(List<Value> parts) {
        form.blocks().reversed().forEach(block -> findExisting(block, parts));
        Map<Fragment, Place> encoded = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            Fragment fragment = form.fragments().get(i);
            if (!reused.containsKey(fragment.spot().block())) {
                encoded.put(fragment, encode(fragment, parts.get(i)));
            }
        }
        Expr word = assemble(encoded);
        Siblings siblings = new Siblings(layout, form, memory);
        if (siblings.none()) {
            return word;
        }
        word = withCanonicalNaNs(code.let("word", word), parts, encoded, siblings);
        siblings.refuse(code, word, lowering, parts, writing.misfit());
        return word;
    }

    private Place encode(Fragment fragment, Value part) {
        return writing.encode(code, part, Slot.of(form, fragment), memory);
    }

    /** A NaN may have any payload, and one that would read as a sibling gives way to the canonical NaN. */
    private Expr withCanonicalNaNs(Expr word, List<Value> parts, Map<Fragment, Place> encoded, Siblings siblings) {
        List<Fragment> floats = encoded.keySet().stream()
                .filter(fragment -> fragment.type().unboxed() instanceof Primitive type && type.isFloating())
                .filter(siblings::dependOn)
                .toList();
        if (floats.isEmpty()) {
            return word;
        }
        Var result = code.variable("word", word);
        code.when(siblings.claim(code, word), () -> {
            Map<Fragment, Place> again = new LinkedHashMap<>(encoded);
            for (Fragment fragment : floats) {
                Expr value =
                        lowering.scalars().read(code, parts.get(form.fragments().indexOf(fragment)));
                Expr canonical = code.let("value", Scalars.oneNaN(code, value));
                again.put(fragment, encode(fragment, new Value.Scalar(fragment.type(), canonical)));
            }
            code.assign(result, assemble(again));
        });
        return code.let("word", result);
    }

    private Expr assemble(Map<Fragment, Place> encoded) {
        return Places.word(code, content(null, layout.bits(), encoded));
    }

    /** The bits of the word or of a block, whose own blocks are written first. */
    private Place content(@Nullable Block region, int width, Map<Fragment, Place> encoded) {
        BigInteger constants = form.constants().stream()
                .filter(constant -> isIn(constant.spot(), region))
                .map(constant -> constant.spot().deposit(constant.value()))
                .reduce(form.filler(region), BigInteger::or);
        Place content = Place.constant(constants, width);
        for (var entry : encoded.entrySet()) {
            if (isIn(entry.getKey().spot(), region) && !(entry.getKey().encoding() instanceof Encoding.Digit)) {
                content = content.with(entry.getKey().spot().pieces(), entry.getValue());
            }
        }
        Condition.Within within = form.within().orElse(null);
        if (within != null && isIn(within.spot(), region)) {
            content = content.with(within.spot().pieces(), number(within, encoded));
        }
        for (Block block : form.blocks()) {
            if (isIn(block.address(), region)) {
                content = content.with(block.address().pieces(), pointerTo(block, encoded));
            }
        }
        return content;
    }

    /** The sum of the digits. One that was copied from bad bits could pass its radix, and would change its neighbour. */
    private Place number(Condition.Within within, Map<Fragment, Place> encoded) {
        Place sum = Place.constant(within.numbers().low(), within.spot().width());
        for (var entry : encoded.entrySet()) {
            if (entry.getKey().encoding() instanceof Encoding.Digit digit) {
                code.require(
                        Radix.isBelow(code, entry.getValue(), digit.radix()),
                        Fault.Kind.MALFORMED.saying(
                                "the bits of " + entry.getKey().variable() + " are no value"));
                sum = Radix.multiplyAdd(code, sum, entry.getValue(), digit.weight());
            }
        }
        return sum;
    }

    private Place pointerTo(Block block, Map<Fragment, Place> encoded) {
        Source.Pointed existing = reused.get(block);
        if (existing != null) {
            // A pointer that was never checked could be 0, and would then read as another form.
            Pointers.follow(code, existing, block.bytes());
            return existing.bits().resize(block.address().width());
        }
        return blocks.pointerTo(block, () -> allocate(block, encoded));
    }

    private Place allocate(Block block, Map<Fragment, Place> encoded) {
        Expr heap = Objects.requireNonNull(memory);
        Place content = Places.fetch(code, content(block, block.bytes() * Byte.SIZE, encoded));
        Pointers.Allocation made = Pointers.allocate(
                code,
                heap,
                Exprs.int64(block.bytes()),
                block.pointer(),
                block.address().width());
        Places.store(code, heap, made.offset(), content, layout.bigEndian());
        return made.pointer();
    }

    private void findExisting(Block block, List<Value> parts) {
        Map<Spot, Place> contents = new LinkedHashMap<>();
        for (int i = 0; i < parts.size(); i++) {
            Fragment fragment = form.fragments().get(i);
            if (isIn(fragment.spot(), block) && fragment.spot().width() > 0) {
                if (!(parts.get(i) instanceof Value.Stored part
                        && writing.canCopy(part, Slot.of(form, fragment), memory))) {
                    return;
                }
                contents.put(
                        fragment.spot(), part.place().resize(fragment.spot().width()));
            }
        }
        for (Block inner : form.blocks()) {
            if (isIn(inner.address(), block)) {
                Source.Pointed existing = reused.get(inner);
                if (existing == null) {
                    return;
                }
                contents.put(inner.address(), existing.bits());
            }
        }
        if (contents.isEmpty() || form.constants().stream().anyMatch(constant -> isIn(constant.spot(), block))) {
            return;
        }
        Source source = contents.values().iterator().next().slices().getFirst().source();
        if (source instanceof Source.Bytes bytes
                && bytes.address() instanceof Source.Pointed pointed
                && bytes.equals(new Source.Bytes(pointed, layout.bigEndian(), block.bytes()))
                && pointed.memory().equals(memory)
                && pointed.pointer().equals(block.pointer())
                && pointed.bits().width() <= block.address().width()
                && contents.entrySet().stream()
                        .allMatch(each -> each.getValue()
                                .equals(Place.of(bytes, block.bytes())
                                        .select(each.getKey().pieces())))) {
            reused.put(block, pointed);
        }
    }

    private static boolean isIn(Spot spot, @Nullable Block region) {
        return Objects.equals(spot.block(), region);
    }
}
