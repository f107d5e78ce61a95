package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Field;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * What {@code rustc} 1.95 makes of a type. An enum can have a tag before the fields of each variant, or use the niche of
 * its largest variant for the others. The smaller of the two wins, then the one that leaves the larger niche.
 *
 * <p>{@code Optional<Boolean>} is one byte, where 2 is {@code Empty}. {@code Optional<Long>} has no niche to use, and is a
 * tag of eight bytes and the value.
 */
final class Rust implements Rule {
    /** One way to tell the variants apart, with the word of each. */
    private record Candidate(Room room, List<Part> words, String tags) {}

    private final Subject subject;
    private final Recursion recursion;
    private final Machine machine;

    Rust(Planner planner, Subject subject) {
        this.subject = subject;
        this.recursion = planner.recursion();
        this.machine = new Machine(planner, subject, 0);
    }

    @Override
    public Part part(Field field) {
        return machine.part(field);
    }

    @Override
    public Plan plan() {
        Candidate best = choose(subject.leaves().stream().map(this::structOf).toList());
        return Plan.of(
                subject,
                best.room().width(),
                best.room(),
                leaf -> best.words().get(Subject.indexOf(leaf)),
                () -> recursion
                        .notes(subject)
                        .add("alignment", Integer.toString(best.room().align()))
                        .add("tags", best.tags()));
    }

    private RustStruct structOf(Case.Leaf leaf) {
        Field owner = subject.whole(leaf);
        return new RustStruct(owner, machine.members(leaf, components -> new RustStruct(owner, components).alone()));
    }

    private Candidate choose(List<RustStruct> variants) {
        List<Part> alone = variants.stream().map(RustStruct::alone).toList();
        if (alone.size() == 1) {
            return new Candidate(alone.getFirst().room(), alone, "none, as there is one variant");
        }
        Candidate tagged = tagged(variants.stream().map(RustStruct::afterTag).toList());
        return inNiche(alone)
                .filter(other -> isBetter(other.room(), tagged.room()))
                .orElse(tagged);
    }

    private static boolean isBetter(Room one, Room other) {
        return one.width() == other.width()
                ? one.nicheSize().compareTo(other.nicheSize()) > 0
                : one.width() < other.width();
    }

    /** The tag grows over the padding that every variant would have after it. */
    private Candidate tagged(List<List<Part>> variants) {
        int padded = variants.stream()
                .flatMap(fields -> fields.stream()
                        .map(Part::room)
                        .filter(room -> room.width() > 0 || room.align() > 1)
                        .limit(1))
                .mapToInt(Room::align)
                .min()
                .orElse(1);
        int tagBytes = Math.max(padded, Machine.integerBytes(Room.bitsFor(variants.size())));
        List<Struct> structs = new ArrayList<>();
        for (List<Part> fields : variants) {
            Field owner = ownerOf(structs.size());
            Struct struct = new Struct(owner).put(Part.constant(owner, tagBytes * Byte.SIZE, structs.size()), 0);
            fields.forEach(struct::appendAligned);
            structs.add(struct);
        }
        int align = structs.stream().mapToInt(Struct::align).max().orElseThrow();
        int bytes = structs.stream().mapToInt(Struct::alignedBytes).max().orElseThrow();
        Room.Niche niche = Room.Niche.from(BigInteger.valueOf(variants.size()), tagBytes);
        return new Candidate(
                Room.ofBytes(Spots.roundUp(bytes, align), align, niche),
                structs.stream().map(Struct::toPart).toList(),
                "in " + bytesAt(0, tagBytes) + ", as no niche does better");
    }

    /** The variants but the largest take consecutive numbers of its niche, and lie before the niche or after it. */
    private Optional<Candidate> inNiche(List<Part> variants) {
        int host = 0;
        for (int i = 0; i < variants.size(); i++) {
            host = variants.get(i).width() >= variants.get(host).width() ? i : host;
        }
        int first = host == 0 ? 1 : 0;
        BigInteger count = BigInteger.valueOf(variants.size() - first - (host == variants.size() - 1 ? 1 : 0));
        Room largest = variants.get(host).room();
        Room.Niche niche = largest.niche();
        if (niche == null || niche.count().compareTo(count) < 0) {
            return Optional.empty();
        }
        int align =
                variants.stream().mapToInt(part -> part.room().align()).max().orElseThrow();
        int bytes = Spots.roundUp(largest.bytes(), align);
        int low = niche.offset() * Byte.SIZE;
        int width = niche.bytes() * Byte.SIZE;
        List<Struct> words = new ArrayList<>();
        Struct hosting = new Struct(ownerOf(host)).put(variants.get(host), 0);
        for (int i = 0; i < variants.size(); i++) {
            if (i == host) {
                words.add(hosting);
                continue;
            }
            Room room = variants.get(i).room();
            int start =
                    room.bytes() <= niche.offset() ? 0 : Spots.roundUp(niche.offset() + niche.bytes(), room.align());
            if (start + room.bytes() > bytes) {
                return Optional.empty();
            }
            BigInteger tag = niche.first().add(BigInteger.valueOf(i - first));
            words.add(new Struct(ownerOf(i))
                    .put(variants.get(i), start * Byte.SIZE)
                    .put(Part.constant(ownerOf(i), width, tag), low));
            hosting.put(Part.unlike(ownerOf(host), ownerOf(i).name(), width, tag), low);
        }
        return Optional.of(new Candidate(
                Room.ofBytes(bytes, align, niche.without(count)),
                words.stream().map(Struct::toPart).toList(),
                "in the niche that " + ownerOf(host).name() + " has in " + bytesAt(niche.offset(), niche.bytes())));
    }

    private Field ownerOf(int index) {
        return subject.whole(subject.leaves().get(index));
    }

    private static String bytesAt(int offset, int count) {
        return count == 1 ? "byte " + offset : "bytes " + offset + " to " + (offset + count - 1);
    }
}
