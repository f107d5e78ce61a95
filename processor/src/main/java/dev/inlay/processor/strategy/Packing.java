package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Bits;
import dev.inlay.processor.declaration.Field;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToIntBiFunction;

/**
 * How {@code COMPACT} places the components of one variant. The widest goes first, and each takes the lowest free bits
 * where one load can read it: aligned to its own size if that costs nothing, and else inside any eight bytes.
 *
 * <p>So {@code (byte a, long b, boolean c)} has {@code b} in 63:0, {@code a} in 71:64 and {@code c} in 72.
 */
final class Packing {
    /** Orders parts by the share of their numbers that they use. */
    private static final Comparator<Part> BY_FULLNESS = (a, b) ->
            a.room().limit().shiftLeft(b.width()).compareTo(b.room().limit().shiftLeft(a.width()));

    private Packing() {}

    /** Whether the user has sized every component, and so expects them in order. */
    static boolean keepsOrder(List<Field> fields) {
        return fields.stream().noneMatch(field -> field.bits().equals(Bits.NONE));
    }

    /** Components in a word. The one with the most unused numbers goes on top, where a type around it can use them. */
    static Part inWord(Field owner, List<Part> parts, boolean keepsOrder) {
        if (keepsOrder) {
            return inOrder(owner, parts);
        }
        Struct packed = bestFit(owner, List.of(), parts, 1);
        Part roomiest = parts.reversed().stream().min(BY_FULLNESS).orElseThrow();
        if (roomiest.room().isFull()) {
            return toPart(packed);
        }
        List<Part> others = new ArrayList<>(parts);
        others.remove(roomiest);
        Struct topped = bestFit(owner, List.of(), others, 1);
        topped.put(roomiest, inOneLoad(roomiest, topped.end()));
        return toPart(topped.end() <= packed.end() ? topped : packed);
    }

    /** Components in a block whose size is a multiple of {@code unit} bits, after a tag that may have no bits. */
    static Part inBlock(Part tag, List<Part> parts, boolean keepsOrder, int unit) {
        if (!keepsOrder) {
            return toPart(bestFit(tag.field(), List.of(tag), parts, unit));
        }
        List<Part> all = new ArrayList<>(parts);
        all.addFirst(tag);
        return inOrder(tag.field(), all);
    }

    /** Parts one after the other, from bit 0 up. */
    static Part inOrder(Field owner, List<Part> parts) {
        Struct struct = new Struct(owner);
        parts.forEach(part -> struct.append(part, part.needsWholeBytes() ? Byte.SIZE : 1));
        return toPart(struct);
    }

    private static Struct bestFit(Field owner, List<Part> first, List<Part> parts, int unit) {
        List<Part> order = new ArrayList<>(parts);
        order.sort(Comparator.comparingInt(part -> -part.width()));
        order.addAll(0, first);
        Struct tight = firstFit(owner, order, Packing::inOneLoad);
        Struct aligned = firstFit(owner, order, Packing::aligned);
        return Math.ceilDiv(aligned.end(), unit) <= Math.ceilDiv(tight.end(), unit) ? aligned : tight;
    }

    /** Places each part at the lowest free bits where it may start. */
    private static Struct firstFit(Field owner, List<Part> parts, ToIntBiFunction<Part, Integer> firstStart) {
        Struct struct = new Struct(owner);
        BitSet taken = new BitSet();
        for (Part part : parts) {
            int low = 0;
            for (int next = taken.nextSetBit(0); next >= 0 && next < low + part.width(); next = taken.nextSetBit(low)) {
                low = firstStart.applyAsInt(part, taken.nextClearBit(next));
            }
            struct.put(part, low);
            taken.set(low, low + part.width());
        }
        return struct;
    }

    private static int aligned(Part part, int from) {
        return Spots.roundUp(from, 1 << Room.bitsFor(Math.min(part.width(), Long.SIZE)));
    }

    private static int inOneLoad(Part part, int from) {
        boolean fits = !part.needsWholeBytes() && from % Byte.SIZE + part.width() <= Long.SIZE;
        return fits ? from : Spots.roundUp(from, Byte.SIZE);
    }

    /** The part on top decides how great the number in all the bits can be. */
    private static Part toPart(Struct struct) {
        BigInteger limit = struct.members().stream()
                .filter(member -> member.part().width() > 0)
                .max(Comparator.comparingInt(Struct.Member::low))
                .map(top -> top.part().room().limit().shiftLeft(top.low()))
                .orElse(BigInteger.ONE);
        Room.Pointers pointers = struct.members().stream()
                .map(member -> member.part().room().pointers())
                .reduce(Room.Pointers.NONE, Room.Pointers::beside);
        return struct.toPart(Room.below(limit, struct.end()).with(pointers));
    }
}
