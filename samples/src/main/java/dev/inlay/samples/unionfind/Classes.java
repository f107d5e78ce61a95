package dev.inlay.samples.unionfind;

import dev.inlay.annotations.Kernel;
import dev.inlay.annotations.NativeLibrary;
import dev.inlay.samples.unionfind.Cell.Link;
import dev.inlay.samples.unionfind.Cell.Root;

/** The operations on an array of cells, written once over records and compiled for each layout. */
@Kernel
@Kernel(name = "DoubleEndedClasses", layouts = Layouts.DoubleEnded.class)
@Kernel(name = "RustClasses", layouts = Layouts.Rust.class)
@Kernel(name = "CClasses", layouts = Layouts.C.class)
@Kernel(name = "OcamlClasses", layouts = Layouts.Ocaml.class)
@Kernel(name = "BoxedClasses", layouts = Layouts.Boxed.class)
@Kernel(name = "DenseClasses", layouts = Layouts.Dense.class)
@Kernel(name = "BaselineClasses", layouts = BaselineCell.class)
@NativeLibrary("unionfind")
public final class Classes {
    private Classes() {}

    /** Puts each cell in a class of its own, then unites {@code pairs[0]} with {@code pairs[1]} and so on, and counts the classes. */
    public static int connect(Cell[] cells, int[] pairs) {
        Cell alone = new Root(1, 0);
        for (int i = 0; i < cells.length; i++) {
            cells[i] = alone;
        }
        int classes = cells.length;
        for (int i = 0; i + 1 < pairs.length; i += 2) {
            if (union(cells, pairs[i], pairs[i + 1])) {
                classes--;
            }
        }
        return classes;
    }

    /** The root of a member's class. Every other link on the way is moved up to its grandparent. */
    public static int find(Cell[] cells, int member) {
        if (!(cells[member] instanceof Link(var parent))) {
            return member;
        }
        if (!(cells[parent] instanceof Link above)) {
            return parent;
        }
        cells[member] = above;
        return find(cells, above.parent());
    }

    /** Makes one class of those of two members, and says whether they were two. */
    public static boolean union(Cell[] cells, int one, int other) {
        int first = find(cells, one);
        int second = find(cells, other);
        if (first == second) {
            return false;
        }
        Root a = (Root) cells[first];
        Root b = (Root) cells[second];
        int higher = a.rank() >= b.rank() ? first : second;
        cells[higher] = new Root(a.size() + b.size(), Math.max(a.rank(), b.rank()) + (a.rank() == b.rank() ? 1 : 0));
        cells[higher == first ? second : first] = new Link(higher);
        return true;
    }

    /** How many members a member's class has. */
    public static int size(Cell[] cells, int member) {
        return ((Root) cells[find(cells, member)]).size();
    }
}
