package dev.inlay.samples.patricia;

import dev.inlay.annotations.Kernel;
import dev.inlay.annotations.NativeLibrary;
import dev.inlay.samples.patricia.Patricia.Branch;
import dev.inlay.samples.patricia.Patricia.Empty;
import dev.inlay.samples.patricia.Patricia.Leaf;

/** The operations of a map, written once over records and compiled for each layout. */
@Kernel
@Kernel(name = "NarrowMaps", layouts = Layouts.Narrow.class)
@Kernel(name = "DoubleEndedMaps", layouts = Layouts.DoubleEnded.class)
@Kernel(name = "RustMaps", layouts = Layouts.Rust.class)
@Kernel(name = "CMaps", layouts = Layouts.C.class)
@Kernel(name = "OcamlMaps", layouts = Layouts.Ocaml.class)
@Kernel(name = "BoxedMaps", layouts = Layouts.Boxed.class)
@Kernel(name = "BaselineMaps", layouts = BaselinePatricia.class)
@NativeLibrary("patricia")
public final class Maps {
    private Maps() {}

    /** A whole workload: indexes the keys, looks each up, and gives the sum of their positions. */
    public static long indexAndFind(long[] keys) {
        return total(index(keys), keys);
    }

    /** The map from each key to its last position in the array. */
    public static Patricia index(long[] keys) {
        Patricia map = new Empty();
        for (int i = 0; i < keys.length; i++) {
            map = put(map, keys[i], i);
        }
        return map;
    }

    /** The map with one more key, or another value for it. It shares all but one path with the old one. */
    public static Patricia put(Patricia map, long key, long value) {
        return switch (map) {
            case Empty _ -> new Leaf(key, value);
            case Leaf(var other, var _) when other == key -> new Leaf(key, value);
            case Leaf(var other, var _) -> join(key, new Leaf(key, value), other, map);
            case Branch(var prefix, var bit, var _, var _)
            when above(key, bit) != prefix -> join(key, new Leaf(key, value), prefix, map);
            case Branch(var prefix, var bit, var left, var right) ->
                (key & bit) == 0
                        ? new Branch(prefix, bit, put(left, key, value), right)
                        : new Branch(prefix, bit, left, put(right, key, value));
        };
    }

    /** The value of a key, or {@code otherwise}. */
    public static long get(Patricia map, long key, long otherwise) {
        return switch (map) {
            case Empty _ -> otherwise;
            case Leaf(var other, var value) -> other == key ? value : otherwise;
            case Branch(var _, var bit, var left, var right) -> get((key & bit) == 0 ? left : right, key, otherwise);
        };
    }

    /** The sum of the values of those keys that the map has. */
    public static long total(Patricia map, long[] keys) {
        long total = 0;
        for (long key : keys) {
            total += get(map, key, 0);
        }
        return total;
    }

    /** One map of two whose keys start differently. */
    private static Patricia join(long prefix, Patricia map, long otherPrefix, Patricia other) {
        long bit = Long.highestOneBit(prefix ^ otherPrefix);
        return (prefix & bit) == 0
                ? new Branch(above(prefix, bit), bit, map, other)
                : new Branch(above(prefix, bit), bit, other, map);
    }

    private static long above(long key, long bit) {
        return key & -(bit << 1);
    }
}
