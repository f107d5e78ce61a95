package dev.inlay.tests.property.draw;

import dev.inlay.tests.property.model.Case;
import dev.inlay.tests.property.model.Case.Marks;
import dev.inlay.tests.property.model.Data;
import dev.inlay.tests.property.model.Form;
import dev.inlay.tests.property.model.Layout;
import dev.inlay.tests.property.model.Order;
import dev.inlay.tests.property.model.Pointer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Draws an explicit layout for some records: their hierarchy, its splits and tags, and its pointers. */
final class LayoutDraw {
    private final Dice dice;
    private final Layout layout;
    private final Order order;
    private final Climate climate;
    private final FieldDraw fields;
    private int groups;

    private LayoutDraw(Dice dice, Layout layout, List<Data> cycle, Climate climate) {
        this.dice = dice;
        this.layout = layout;
        this.order = layout.orderIn(Order.PLAIN);
        this.climate = climate;
        this.fields = new FieldDraw(dice, order, cycle, climate);
    }

    /** Defines layouts that may hold each other. A word that is too narrow grows, and all are drawn again. */
    static void define(Map<Layout, List<Case.Leaf>> unplaced, List<Data> cycle, Climate climate, Dice dice) {
        Map<Layout, Long> seeds = new HashMap<>();
        for (Layout layout : unplaced.keySet()) {
            int bits = dice.pick(climate.pointers() ? List.of(32, 41, 64, 64, 64, 64, 100) : List.of(1, 1, 8, 32, 64));
            layout.setMode(new Layout.Explicit(wholeBytesIfMixed(bits, climate), climate.order(dice)));
            seeds.put(layout, dice.random().nextLong());
        }
        for (int attempt = 0; ; attempt++) {
            // With pointers another draw will fit soon. Without, keeping the draw keeps wide tags as likely as narrow
            // ones.
            int salt = climate.pointers() ? attempt : attempt / 64;
            Layout failed = unplaced.keySet().stream()
                    .filter(layout -> !new LayoutDraw(new Dice(seeds.get(layout) + salt), layout, cycle, climate)
                            .tryToDefine(unplaced.get(layout)))
                    .findFirst()
                    .orElse(null);
            if (failed == null) {
                return;
            }
            if (!climate.pointers() || attempt % 16 == 15) {
                int bits = failed.bits() + dice.between(1, 1 + failed.bits() / 4);
                failed.setMode(new Layout.Explicit(wholeBytesIfMixed(bits, climate), failed.orderIn(Order.PLAIN)));
            }
        }
    }

    private static int wholeBytesIfMixed(int bits, Climate climate) {
        return climate.mixed() ? Math.ceilDiv(bits, Byte.SIZE) * Byte.SIZE : bits;
    }

    private boolean tryToDefine(List<Case.Leaf> leaves) {
        try {
            Room word = new Room(dice, order, layout.bits());
            Pointer pointer = climate.pointers() ? fields.pointerIn(layout.bits()) : null;
            if (pointer != null) {
                word.reserveForPointer(pointer.address(layout.bits(), order));
            }
            Site site = new Site(word, null, pointer);
            Marks marks = new Marks(List.of(), false, dice.percent(15) ? List.of(magic(word)) : List.of(), null);
            layout.define(
                    layout.type().isRecord() && !layout.isFurther()
                            ? leaf(leaves.getFirst(), marks, site)
                            : group(layout.name(), marks, leaves, site, 8));
        } catch (Room.Full _) {
            return false;
        }
        return Form.of(layout, order).stream()
                .allMatch(form -> form.areas().getFirst().extent() <= layout.bits());
    }

    private Case.Fixed magic(Room room) {
        int width = dice.between(1, 12);
        return new Case.Fixed(
                room.take(width, Room.Use.CONSTANT), dice.bits(width).longValue());
    }

    private Case leaf(Case.Leaf leaf, Marks marks, Site site) {
        if (!climate.pointers()
                || dice.percent(leaf.fields().isEmpty() ? 90 : site.room().isWord() ? 50 : 80)) {
            try {
                return fields.place(leaf.withMarks(marks), site.copy());
            } catch (Room.Full full) {
                if (!climate.pointers()) {
                    throw full;
                }
            }
        }
        Pointer pointer = pointer(site, true);
        return fields.place(leaf.withMarks(marks.withPointer(pointer)), behind(site));
    }

    /** The pointer of a case. In a block, only a record's can take the lowest free bits: a group's would not stay put. */
    private Pointer pointer(Site site, boolean isLeaf) {
        Room room = site.room();
        if (room.isWord()) {
            room.take(site.wordPointer().address(layout.bits(), order));
            return site.wordPointer();
        }
        return isLeaf && !room.isWatched() && dice.percent(50)
                ? fields.pointerAtDefault(Long.SIZE)
                : fields.pointerIn(room);
    }

    private Site behind(Site site) {
        return new Site(Room.block(dice, order), site.room(), site.wordPointer());
    }

    private Case group(String name, Marks marks, List<Case.Leaf> leaves, Site site, int boxing) {
        if (climate.pointers() && dice.percent(boxing)) {
            return split(name, marks.withPointer(pointer(site, false)), leaves, behind(site));
        }
        if (site.wordPointer() != null && site.room().isWord() && leaves.size() == 2 && dice.percent(50)) {
            return nullOrPointer(name, marks, leaves, site);
        }
        return split(name, marks, leaves, site);
    }

    /** The first record is the null pointer, and the second all others. */
    private Case nullOrPointer(String name, Marks marks, List<Case.Leaf> leaves, Site site) {
        Pointer pointer = pointer(site, true);
        Case absent = fields.place(leaves.getFirst().withMarks(Marks.NONE.withTag(List.of(0L))), site.copy());
        Case present = fields.place(
                leaves.getLast().withMarks(new Marks(List.of(), true, List.of(), pointer)), behind(site.copy()));
        return new Case.Group(name, marks, List.of(pointer.address(layout.bits(), order)), List.of(absent, present));
    }

    /** Members differ at some of up to three places, the last of which may be spelt with {@code @Fixed}. */
    private Case split(String name, Marks marks, List<Case.Leaf> leaves, Site site) {
        List<List<Case.Leaf>> members = partition(leaves);
        int otherwise = dice.percent(30) ? dice.between(0, members.size() - 1) : -1;
        int least = Math.max(1, Integer.SIZE - Integer.numberOfLeadingZeros(members.size() - (otherwise < 0 ? 1 : 0)));
        Room scratch = site.room().copy();
        List<List<Integer>> places = dice.some(
                1,
                dice.pick(List.of(1, 1, 2, 3)),
                i -> scratch.take(
                        (i == 0 ? least : 1) + dice.between(0, dice.pick(List.of(0, 0, 1, 3, 36))), Room.Use.CONSTANT));
        int tagged = places.size() > 1 && dice.percent(40) ? places.size() - 1 : places.size();

        List<List<Long>> codes = new ArrayList<>();
        List<Case> cases = new ArrayList<>();
        for (List<Case.Leaf> member : members) {
            Site own = site.copy();
            Marks its = new Marks(List.of(), true, List.of(), null);
            if (cases.size() == otherwise) {
                places.forEach(own.room()::watch);
            } else {
                List<Long> code = code(places, codes, otherwise >= 0);
                codes.add(code);
                places.subList(0, code.size()).forEach(own.room()::take);
                its = code.size() > tagged
                        ? new Marks(
                                code.subList(0, tagged),
                                false,
                                List.of(new Case.Fixed(places.getLast(), code.getLast())),
                                null)
                        : Marks.NONE.withTag(code);
            }
            cases.add(
                    member.size() == 1
                            ? leaf(member.getFirst(), its, own)
                            : group(layout.name() + "Group" + groups++, its, member, own, 40));
        }
        return new Case.Group(name, marks, places.subList(0, tagged), cases);
    }

    /** Runs of records, each of which is one member. */
    private List<List<Case.Leaf>> partition(List<Case.Leaf> leaves) {
        List<List<Case.Leaf>> members = new ArrayList<>();
        for (int start = 0; start < leaves.size(); start += members.getLast().size()) {
            int longest = Math.max(1, Math.min(leaves.size() - start, leaves.size() - 1));
            members.add(leaves.subList(start, start + (dice.percent(30) ? dice.between(1, longest) : 1)));
        }
        return members;
    }

    /** Values for the first places that differ from all others somewhere. Zeros are left to an {@code otherwise}. */
    private List<Long> code(List<List<Integer>> places, List<List<Long>> others, boolean leavesZeros) {
        for (int attempt = 0; attempt < 100; attempt++) {
            List<Long> like = others.isEmpty() ? List.of() : dice.pick(others);
            List<Long> code = dice.some(
                    1,
                    places.size(),
                    i -> i < like.size() && dice.percent(40)
                            ? like.get(i)
                            : dice.bits(dice.between(1, places.get(i).size())).longValue());
            if (others.stream().allMatch(other -> differ(code, other))
                    && !(leavesZeros && code.stream().allMatch(value -> value == 0))) {
                return code;
            }
        }
        throw new Room.Full();
    }

    private static boolean differ(List<Long> one, List<Long> other) {
        return IntStream.range(0, Math.min(one.size(), other.size()))
                .anyMatch(i -> !one.get(i).equals(other.get(i)));
    }
}
