package dev.inlay.tests.property.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The word or a block of a form: what lies in it, and at which places. */
public final class Area {
    final List<Case.Fixed> constants = new ArrayList<>();
    final List<List<Case.Fixed>> rivals = new ArrayList<>();
    final Map<Field, List<Integer>> fields = new LinkedHashMap<>();

    /** The case whose {@code @Ptr} leads on to the next area; null in the last. */
    Case owner;

    List<Integer> address = List.of();

    private final Order order;
    private List<Integer> slot = List.of();

    Area(Order order) {
        this.order = order;
    }

    /** The place of the pointer to the next area; empty in the last. */
    public List<Integer> address() {
        return address;
    }

    /** How many bits it needs. */
    public int extent() {
        BitSet bits = taken(true);
        rivals.forEach(rival -> rival.forEach(constant -> constant.at().forEach(bits::set)));
        slot.forEach(bits::set);
        return bits.length();
    }

    /** The lowest bits that nothing takes. */
    List<Integer> lowest(int width) {
        return lowest(width, taken(true));
    }

    /** The lowest 64 bits for a pointer. Its spare bits may lie over constants. */
    List<Integer> lowestSlot(Pointer pointer) {
        List<Integer> slot = lowest(Long.SIZE, taken(false));
        return addressIn(slot, pointer).stream().anyMatch(taken(true)::get) ? lowest(Long.SIZE) : slot;
    }

    /** The address of a case's pointer in a block. The spare bits of its slot are for constants and stolen components. */
    List<Integer> lowestAddress(Pointer pointer) {
        List<Integer> first = order.run(0, Long.SIZE);
        slot = addressIn(first, pointer).stream().anyMatch(taken(true)::get) ? lowest(Long.SIZE) : first;
        return addressIn(slot, pointer);
    }

    /** The part of a slot that holds the address. */
    private List<Integer> addressIn(List<Integer> slot, Pointer pointer) {
        return order.positions(pointer.address(slot.size(), order), slot.size()).stream()
                .map(slot.reversed()::get)
                .toList();
    }

    private List<Integer> lowest(int width, BitSet taken) {
        return order.place(IntStream.iterate(0, bit -> bit + 1)
                .filter(bit -> !taken.get(bit))
                .limit(width)
                .boxed()
                .toList());
    }

    private BitSet taken(boolean withConstants) {
        BitSet bits = new BitSet();
        fields.values().forEach(place -> place.forEach(bits::set));
        address.forEach(bits::set);
        if (withConstants) {
            constants.forEach(constant -> constant.at().forEach(bits::set));
        }
        return bits;
    }
}
