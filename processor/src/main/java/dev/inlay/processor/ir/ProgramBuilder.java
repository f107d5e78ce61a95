package dev.inlay.processor.ir;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * Collects the functions of a program. A body is written only when the program is built, so functions can call each
 * other in cycles, and a long chain of them does not deepen the stack.
 */
public final class ProgramBuilder {
    private final Set<String> names = new HashSet<>();
    private final Map<String, Integer> repeats = new HashMap<>();
    private final Set<String> entries = new HashSet<>();
    private final Map<Object, Signature> helpers = new HashMap<>();
    private final Map<Object, Expr> shared = new HashMap<>();
    private final List<Program.Shared> constants = new ArrayList<>();
    private final Deque<Supplier<Function>> pending = new ArrayDeque<>();
    private final List<Function> functions = new ArrayList<>();

    /** Adds a function that is used from outside the program. Its name is {@code hint}, made unique. */
    public Signature entry(String hint, List<Var> parameters, IrType result, Consumer<Code> body) {
        Signature signature = add(hint, parameters, result, body);
        entries.add(signature.name());
        return signature;
    }

    /** The function that was added under an equal key, or else a new one. */
    public Signature helper(Object key, String hint, List<Var> parameters, IrType result, Consumer<Code> body) {
        return helpers.computeIfAbsent(key, _ -> add(hint, parameters, result, body));
    }

    /** Reads the constant that was added under an equal key, or else a new one. */
    public Expr constant(Object key, String hint, Supplier<Expr> value) {
        Expr read = shared.get(key);
        if (read == null) {
            Expr made = value.get();
            String name = unique(hint);
            constants.add(new Program.Shared(name, made));
            read = new Expr.Host(made.type(), new HostOp.SharedConstant(name), List.of());
            shared.put(key, read);
        }
        return read;
    }

    public Program build() {
        while (!pending.isEmpty()) {
            functions.add(pending.remove().get());
        }
        return new Program(functions, entries, constants);
    }

    private Signature add(String hint, List<Var> parameters, IrType result, Consumer<Code> body) {
        Function header = new Function(unique(hint), parameters, result, List.of());
        pending.add(() -> header.withBody(Code.write(body)));
        return header.signature();
    }

    private String unique(String hint) {
        String name = hint;
        while (!names.add(name)) {
            name = hint + (repeats.merge(hint, 1, Integer::sum) + 1);
        }
        return name;
    }
}
