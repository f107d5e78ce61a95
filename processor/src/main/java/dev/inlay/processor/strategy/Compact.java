package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.model.BitRange;
import dev.inlay.processor.strategy.Payloads.Payload;
import dev.inlay.processor.strategy.Shares.Share;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Inlay's own strategy. This class decides which variants get a block. {@link Payloads} and {@link Packing} place the
 * components of each, and {@link Shares} tells them apart.
 *
 * <p>A type that does not contain itself gets no pointer that the user did not ask for. One that does has a word no wider
 * than a pointer. In {@code Empty | Node(Color color, long value, Tree left, Tree right)}, {@code Node} gets a block and
 * 42 bits to point to it; {@code color} moves into bit 42; {@code Empty} is the null pointer. The block holds 64 bits and
 * twice 43, in 20 bytes.
 *
 * <p>Stored data depends on every step here. A better rule needs a new name.
 */
final class Compact implements Rule {
    private final Subject subject;
    private final Recursion recursion;
    private final Payloads payloads;

    Compact(Planner planner, Subject subject) {
        this.subject = subject;
        this.recursion = planner.recursion();
        this.payloads = new Payloads(planner, subject);
    }

    @Override
    public Part part(Field field) {
        return payloads.part(field);
    }

    @Override
    public Plan plan() {
        List<Payload> wanted = subject.leaves().stream()
                .map(leaf -> recursion.isBoxed(subject, leaf) ? boxed(leaf) : payloads.inline(leaf))
                .toList();
        List<Payload> chosen = subject.leaves().stream().anyMatch(this::isRecursive) ? inOneWord(wanted) : wanted;
        Shares shares = share(chosen);
        Room room = Room.below(shares.limit(), shares.width()).with(pointersOf(chosen));
        int bits = room.hasPointer() ? Math.max(room.width(), subject.pointerBits()) : room.width();
        Map<Case.Leaf, Part> words = words(chosen, shares);
        return Plan.of(
                subject, bits, room, leaf -> Objects.requireNonNull(words.get(leaf)), () -> notes(chosen, shares));
    }

    /**
     * Boxes the widest variants until the word is no wider than a pointer. If the pointers are too many for that, those of
     * the recursive variants become one, or else all do.
     */
    private List<Payload> inOneWord(List<Payload> wanted) {
        return firstThatFits(wanted, _ -> false, payloads.pointerWidth())
                .or(() -> firstThatFits(wanted, this::isRecursive, payloads.pointerWidth()))
                .or(() -> firstThatFits(wanted, _ -> true, 0))
                .orElse(wanted);
    }

    private Optional<List<Payload>> firstThatFits(List<Payload> wanted, Predicate<Case.Leaf> merges, int narrowest) {
        for (int widest = subject.pointerBits(); widest >= narrowest; widest--) {
            List<Payload> tried = new ArrayList<>();
            List<Case.Leaf> merged = new ArrayList<>();
            for (Payload payload : wanted) {
                Case.Leaf leaf = payload.leaves().getFirst();
                if (!payload.isBoxed() && payload.room().width() <= widest) {
                    tried.add(payload);
                } else if (merges.test(leaf)) {
                    merged.add(leaf);
                } else {
                    tried.add(payload.isBoxed() ? payload : boxed(leaf));
                }
            }
            if (!merged.isEmpty()) {
                tried.add(payloads.merged(merged));
            }
            if (share(tried).width() <= subject.pointerBits()) {
                return Optional.of(tried);
            }
        }
        return Optional.empty();
    }

    private Shares share(List<Payload> chosen) {
        return Shares.of(chosen.stream().map(Payload::room).toList(), payloads.spareWidth());
    }

    private boolean isRecursive(Case.Leaf leaf) {
        return recursion.needsBlock(subject, leaf);
    }

    private Payload boxed(Case.Leaf leaf) {
        List<Case.Leaf> leaves = subject.leaves();
        boolean usesNull = leaves.size() == 2
                && leaves.stream()
                        .anyMatch(
                                each -> each.fields().isEmpty() && each.marks().ptr() == null);
        return payloads.boxed(leaf, usesNull ? 0 : Room.bitsFor(leaves.size()));
    }

    private static Room.Pointers pointersOf(List<Payload> chosen) {
        return chosen.stream()
                .map(each -> each.room().pointers())
                .reduce(Room.Pointers::or)
                .orElseThrow();
    }

    /** Each record's payload under its tag. */
    private static Map<Case.Leaf, Part> words(List<Payload> chosen, Shares shares) {
        Map<Case.Leaf, Part> words = new HashMap<>();
        for (int i = 0; i < chosen.size(); i++) {
            Payload payload = chosen.get(i);
            Share share = shares.shares().get(i);
            for (int j = 0; j < payload.leaves().size(); j++) {
                Field owner = payload.parts().get(j).field();
                Struct word = new Struct(owner)
                        .put(payload.parts().get(j), 0)
                        .put(Part.constant(owner, shares.width() - share.low(), share.tag()), share.low());
                for (int index : share.guests()) {
                    Share guest = shares.shares().get(index);
                    String name = nameOf(chosen.get(index));
                    word.put(Part.unlike(owner, name, shares.width() - guest.low(), guest.tag()), guest.low());
                }
                words.put(payload.leaves().get(j), word.toPart());
            }
        }
        return words;
    }

    private Notes notes(List<Payload> chosen, Shares shares) {
        List<String> tags = new ArrayList<>();
        List<String> niches = new ArrayList<>();
        for (int i = 0; i < chosen.size(); i++) {
            Share share = shares.shares().get(i);
            String host = nameOf(chosen.get(i));
            if (share.low() < shares.width()) {
                tags.add(host + " in " + new BitRange(share.low(), shares.width() - share.low()));
            }
            for (int guest : share.guests()) {
                boolean isNull = shares.shares().get(guest).tag().signum() == 0;
                niches.add(nameOf(chosen.get(guest))
                        + (isNull ? " in the null pointer of " : " in unused codes of ")
                        + host);
            }
        }
        List<String> stolen = chosen.stream()
                .flatMap(each -> each.stolen().stream().map(field -> nameOf(each) + "." + field.name()))
                .toList();
        return recursion
                .notes(subject)
                .records(
                        "boxed, to keep a recursive type in one word",
                        leavesOf(chosen, Payload::isBoxed).filter(leaf -> !recursion.isBoxed(subject, leaf)))
                .list("beside the pointer, in its spare bits", stolen)
                .list("tags", tags)
                .records(
                        "tags in the block, as the word is full",
                        leavesOf(chosen, each -> each.leaves().size() > 1))
                .list("niches", niches);
    }

    private static Stream<Case.Leaf> leavesOf(List<Payload> chosen, Predicate<Payload> wanted) {
        return chosen.stream().filter(wanted).flatMap(each -> each.leaves().stream());
    }

    private static String nameOf(Payload payload) {
        return payload.leaves().size() == 1
                ? Notes.nameOf(payload.leaves().getFirst())
                : "the variants with a tag in the block";
    }
}
