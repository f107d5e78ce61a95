package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The arrays between the {@link Stages} of a block. One that is free again is used again, to stay in the cache. */
final class Buffers {
    private final Code code;
    private final Map<Expr, Expr> held = new LinkedHashMap<>();
    private final List<Expr> free = new ArrayList<>();
    private final Map<IrType, Integer> counts = new HashMap<>();

    Buffers(Code code) {
        this.code = code;
    }

    /** An array of ints or longs that holds no node. */
    Expr take(IrType element) {
        IrType type = new IrType.ArrayOf(((IrType.Scalar) element).primitive());
        for (int i = 0; i < free.size(); i++) {
            if (free.get(i).type().equals(type)) {
                return free.remove(i);
            }
        }
        String kind = element.equals(IrType.INT) ? "ints" : "longs";
        Expr number = Exprs.int32(counts.merge(element, 1, Integer::sum) - 1);
        return code.let(kind, Hosts.callStatic(type, Stages.LANES, kind, number, Exprs.int32(IfConversion.BLOCK)));
    }

    void hold(Expr node, Expr buffer) {
        held.put(node, buffer);
    }

    void release(Expr node) {
        free.add(held.remove(node));
    }

    boolean holds(Expr node) {
        return held.containsKey(node);
    }

    /** The array of each node that has one. */
    Map<Expr, Expr> held() {
        return held;
    }
}
