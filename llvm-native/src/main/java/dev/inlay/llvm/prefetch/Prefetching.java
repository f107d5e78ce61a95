package dev.inlay.llvm.prefetch;

import dev.inlay.processor.ir.CallGraph;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.ir.Rewrite;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** The two ways to prefetch, in their order: scouts gain from what lookahead has added. */
public final class Prefetching {
    /** A heap with fewer bytes is in the cache, and is left alone. */
    static final long LARGE_HEAP = 8 << 20;

    private Prefetching() {}

    /** {@code overlapsLoads} names the recursive functions that need no help. */
    public static Program add(Program program, Predicate<Function> overlapsLoads) {
        CallGraph calls = new CallGraph(program);
        Map<String, Lookahead> recursive = new HashMap<>();
        for (Function function : program.functions()) {
            if (calls.isRecursive(function.name()) && !overlapsLoads.test(function)) {
                recursive.put(function.name(), new Lookahead(function));
            }
        }
        Program ahead = Rewrite.functions(
                program,
                function -> recursive.containsKey(function.name())
                        ? recursive.get(function.name()).add(recursive)
                        : function);
        Map<String, Function> functions = new HashMap<>();
        ahead.functions().forEach(function -> functions.put(function.name(), function));
        return Rewrite.functions(ahead, function -> function.withBody(Scout.addTo(function.body(), functions)));
    }
}
