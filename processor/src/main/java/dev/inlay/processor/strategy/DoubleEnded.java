package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Field;
import java.math.BigInteger;
import java.util.List;

/**
 * Double-Ended Bit-Stealing: every value is one word, and its {@link Boxity} says where the tag goes. A variant has no
 * argument or one, which is a tuple if it has several components. So the {@code Branch} of a Patricia tree is a pointer to
 * four words, with its tag in bits 63:48.
 */
final class DoubleEnded implements Rule {
    private final Subject subject;
    private final Boxities boxities;
    private final Cells cells;
    private final List<Case.Leaf> nullary;
    private final int wordBits;
    private final int lowBits;

    DoubleEnded(Planner planner, Subject subject, Boxities boxities) {
        this.subject = subject;
        this.boxities = boxities;
        this.cells = new Cells(planner, subject);
        this.nullary = subject.leaves().stream()
                .filter(leaf -> leaf.fields().isEmpty())
                .toList();
        this.wordBits = subject.pointerBits();
        this.lowBits = wordBits - Cells.highBits(subject);
    }

    @Override
    public Part part(Field field) {
        return cells.part(field);
    }

    @Override
    public Plan plan() {
        return Plan.ofOneWord(subject, this::word, this::notes);
    }

    private Part word(Case.Leaf leaf) {
        Boxity boxity = boxities.of(subject).boxity();
        if (boxity.isSingle()) {
            return cells.argument(leaf, boxity.kind() == Boxity.Kind.HUB ? wordBits : lowBits);
        }
        Field owner = subject.whole(leaf);
        return switch (boxity.kind()) {
            case ENUM -> Part.constant(owner, lowBits, Subject.indexOf(leaf));
            case LUB -> lowUnboxed(leaf);
            case HUB -> tagged(leaf, wordBits - lowBits, lowBits, lowBits, 0);
            case BOX ->
                cells.slot(subject.sharedPtr(), lowBits)
                        .pointingTo(owner, false, () -> tagged(leaf, wordBits, 0, wordBits, wordBits));
        };
    }

    private Part lowUnboxed(Case.Leaf leaf) {
        Field owner = subject.whole(leaf);
        if (leaf.fields().isEmpty()) {
            return Part.constant(owner, Room.bitsFor(nullary.size()) + 1, 2L * nullary.indexOf(leaf) + 1);
        }
        String others = nullary.size() == 1 ? Notes.nameOf(nullary.getFirst()) : "a variant without components";
        return new Struct(owner)
                .put(cells.argument(leaf, lowBits), 0)
                .put(Part.unlike(owner, others, 1, BigInteger.ONE), 0)
                .toPart();
    }

    /** The position of a variant, and its argument if it has one. */
    private Part tagged(Case.Leaf leaf, int tagWidth, int tagLow, int argumentWidth, int argumentLow) {
        Field owner = subject.whole(leaf);
        Struct struct = new Struct(owner).put(Part.constant(owner, tagWidth, Subject.indexOf(leaf)), tagLow);
        if (!leaf.fields().isEmpty()) {
            struct.put(cells.argument(leaf, argumentWidth), argumentLow);
        }
        return struct.toPart();
    }

    private Notes notes() {
        Boxities.Verdict verdict = boxities.of(subject);
        Notes notes = new Notes().add("boxity", verdict.boxity() + ", as " + verdict.reason());
        return verdict.boxity().isSingle()
                ? notes
                : notes.add(
                        "tags",
                        switch (verdict.boxity().kind()) {
                            case ENUM -> "in the word";
                            case LUB -> "in the low bits, of which a pointer leaves bit 0 clear";
                            case HUB -> "in bits " + (wordBits - 1) + ":" + lowBits;
                            case BOX -> "in the first word of each block";
                        });
    }
}
