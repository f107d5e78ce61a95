package dev.inlay.tests.property.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A record or a sealed interface of a declaration. */
public sealed interface Case {
    String name();

    Marks marks();

    /** A sealed interface. */
    record Group(String name, Marks marks, List<List<Integer>> split, List<Case> members) implements Case {
        public Group withMembers(List<Case> others) {
            return new Group(name, marks, split, others);
        }

        /** What the {@code @Tag} and {@code @Fixed} of a member say. */
        public List<Fixed> constantsOf(Case member) {
            List<Fixed> constants = new ArrayList<>();
            member.marks().tag().forEach(value -> constants.add(new Fixed(split.get(constants.size()), value)));
            constants.addAll(member.marks().fixed());
            return constants;
        }
    }

    /** A record, and the values that take it. */
    record Leaf(String name, Marks marks, Pattern provenance, List<Field> fields) implements Case {
        public Leaf withFields(List<Field> others) {
            return new Leaf(name, marks, provenance, others);
        }

        public Leaf withMarks(Marks others) {
            return new Leaf(name, others, provenance, fields);
        }
    }

    /** Constant bits. */
    record Fixed(List<Integer> at, long value) {}

    /** The annotations of a case. It has no {@code pointer} if that is null. */
    record Marks(List<Long> tag, boolean otherwise, List<Fixed> fixed, Pointer pointer) {
        public static final Marks NONE = new Marks(List.of(), false, List.of(), null);

        public Marks withTag(List<Long> values) {
            return new Marks(values, otherwise, fixed, pointer);
        }

        public Marks withPointer(Pointer other) {
            return new Marks(tag, otherwise, fixed, other);
        }
    }

    /** The way from it to each of its records, depth first. */
    default List<List<Case>> paths() {
        if (!(this instanceof Group group)) {
            return List.of(List.of(this));
        }
        return group.members().stream()
                .flatMap(member -> member.paths().stream())
                .map(path -> Stream.concat(Stream.<Case>of(this), path.stream()).toList())
                .toList();
    }

    default List<Leaf> leaves() {
        return paths().stream().map(path -> (Leaf) path.getLast()).toList();
    }
}
