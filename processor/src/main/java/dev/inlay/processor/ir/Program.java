package dev.inlay.processor.ir;

import java.util.List;
import java.util.Set;

/**
 * The functions of one generated class or native library. They call each other, or else the entries of a library.
 *
 * @param entries the names of the functions that are used from outside: these keep their names and signatures
 * @param constants objects made once, in this order, for host operations to read
 */
public record Program(List<Function> functions, Set<String> entries, List<Shared> constants) {
    public Program {
        functions = List.copyOf(functions);
        entries = Set.copyOf(entries);
        constants = List.copyOf(constants);
    }

    /** A constant of the generated class. Its value names no variable. */
    public record Shared(String name, Expr value) {}

    public Function function(String name) {
        return functions.stream()
                .filter(function -> function.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("no function " + name));
    }
}
