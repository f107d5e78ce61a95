package dev.inlay.processor.ir;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which function of a program calls which, directly or through a closure. Functions go by their names. */
public final class CallGraph {
    private final Map<String, Set<String>> callees = new HashMap<>();
    private final Set<String> closures = new HashSet<>();
    private final Map<String, Boolean> recursive = new HashMap<>();
    private final Set<String> calledByConstants;

    public CallGraph(Program program) {
        program.functions().forEach(function -> callees.put(function.name(), callees(function.body())));
        calledByConstants = callees(program.constants().stream()
                .<Stmt>map(constant -> new Stmt.Evaluate(constant.value()))
                .toList());
    }

    /** What a function calls, in the order of its text. An import calls nothing. */
    public Set<String> callees(String function) {
        return callees.getOrDefault(function, Set.of());
    }

    /** What the program's constants call. */
    public Set<String> calledByConstants() {
        return calledByConstants;
    }

    /** What some closure calls. */
    public Set<String> closures() {
        return closures;
    }

    /** Whether a call of a function can come round to it again. */
    public boolean isRecursive(String function) {
        return recursive.computeIfAbsent(
                function, _ -> reachedFrom(callees(function)).contains(function));
    }

    /** The roots and all that they call at any remove, each after its callees unless they call it in turn. */
    public Set<String> reachedFrom(Collection<String> roots) {
        Set<String> finished = new LinkedHashSet<>();
        Set<String> seen = new HashSet<>();
        Deque<String> path = new ArrayDeque<>();
        Deque<Iterator<String>> pending = new ArrayDeque<>(List.of(roots.iterator()));
        while (!path.isEmpty() || pending.element().hasNext()) {
            if (!pending.element().hasNext()) {
                pending.pop();
                finished.add(path.pop());
                continue;
            }
            String next = pending.element().next();
            if (seen.add(next)) {
                path.push(next);
                pending.push(callees(next).iterator());
            }
        }
        return finished;
    }

    private Set<String> callees(List<Stmt> body) {
        Set<String> names = new LinkedHashSet<>();
        Walk.statements(body, statement -> {
            if (statement instanceof Stmt.Call call) {
                names.add(call.callee().name());
            }
        });
        Walk.expressions(body, value -> {
            if (value instanceof Expr.Host host && host.op() instanceof HostOp.Closure(var function)) {
                names.add(function.name());
                closures.add(function.name());
            }
        });
        return names;
    }
}
