package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The arrays between the {@link Stages} of a block. One whose last reader is done is used again, to stay in the cache. */
final class Buffers {
    private final Code code;
    private final Map<Expr, Expr> arrays = new HashMap<>();
    private final Map<Expr, Integer> readers = new HashMap<>();
    private final List<Expr> free = new ArrayList<>();
    private final Map<IrType, Integer> counts = new HashMap<>();

    Buffers(Code code) {
        this.code = code;
    }

    /** Announces a loop that will {@link #read} these nodes. */
    void willRead(Set<Expr> nodes) {
        nodes.forEach(node -> readers.merge(node, 1, Integer::sum));
    }

    boolean hasFilled(Expr node) {
        return arrays.containsKey(node);
    }

    /** An array for the values of a node, which is an int or a long. */
    Expr take(Expr node) {
        IrType type = new IrType.ArrayOf(((IrType.Scalar) node.type()).primitive());
        Expr array = free.stream()
                .filter(each -> each.type().equals(type))
                .findFirst()
                .orElseGet(() -> {
                    String kind = node.type().equals(IrType.INT) ? "ints" : "longs";
                    Expr number = Exprs.int32(counts.merge(type, 1, Integer::sum) - 1);
                    return code.let(
                            kind, Hosts.callStatic(type, Stages.LANES, kind, number, Exprs.int32(IfConversion.BLOCK)));
                });
        free.remove(array);
        arrays.put(node, array);
        return array;
    }

    /** The array of a node, for one of the loops that were announced. */
    Expr read(Expr node) {
        Expr array = Objects.requireNonNull(arrays.get(node));
        if (readers.merge(node, -1, Integer::sum) == 0) {
            free.add(array);
        }
        return array;
    }
}
