package dev.inlay.processor.optimise;

import dev.inlay.processor.ir.CallGraph;
import dev.inlay.processor.ir.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Drops the functions that no entry and no constant needs. */
final class Unreachable {
    private Unreachable() {}

    static Program drop(Program program) {
        CallGraph graph = new CallGraph(program);
        List<String> roots = new ArrayList<>(program.entries());
        roots.addAll(graph.calledByConstants());
        Set<String> reached = graph.reachedFrom(roots);
        return new Program(
                program.functions().stream()
                        .filter(function -> reached.contains(function.name()))
                        .toList(),
                program.entries(),
                program.constants());
    }
}
