package dev.inlay.processor.java;

import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import dev.inlay.processor.ir.CallGraph;
import dev.inlay.processor.ir.Facade;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Walk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Gives the helpers of a facade the type variables and the {@code throws} clauses of the methods that they serve. */
final class HelperClauses {
    private final CallGraph graph;
    private final Map<String, List<Facade.Method>> served = new HashMap<>();
    private final Map<String, Set<TypeName>> thrownByUser = new HashMap<>();

    HelperClauses(Facade facade) {
        graph = new CallGraph(facade.program());
        for (Facade.Method method : facade.methods()) {
            for (String reached : graph.reachedFrom(List.of(method.function().name()))) {
                served.computeIfAbsent(reached, _ -> new ArrayList<>()).add(method);
            }
        }
        for (Function function : facade.program().functions()) {
            Walk.statements(function.body(), statement -> {
                if (statement instanceof Stmt.Fail(var fault) && fault.kind() == Fault.Kind.THROWN) {
                    thrownByUser
                            .computeIfAbsent(function.name(), _ -> new LinkedHashSet<>())
                            .add(fault.exception());
                }
            });
        }
    }

    void addTo(Function helper, MethodSpec.Builder method) {
        List<Facade.Method> callers = served.getOrDefault(helper.name(), List.of());
        Map<String, TypeVariableName> variables = new LinkedHashMap<>();
        callers.forEach(caller -> caller.typeVariables().forEach(each -> variables.putIfAbsent(each.name(), each)));
        method.addTypeVariables(variables.values()).addExceptions(thrown(helper, callers));
    }

    /** Whatever is checked, each caller allows; so nothing is, if one of them declares nothing. */
    private Set<TypeName> thrown(Function helper, List<Facade.Method> callers) {
        if (callers.isEmpty()
                || callers.stream().anyMatch(caller -> caller.thrown().isEmpty())) {
            return Set.of();
        }
        Set<TypeName> thrown = new LinkedHashSet<>(callers.getFirst().thrown());
        callers.forEach(caller -> thrown.retainAll(caller.thrown()));
        graph.reachedFrom(List.of(helper.name()))
                .forEach(reached -> thrown.addAll(thrownByUser.getOrDefault(reached, Set.of())));
        return thrown;
    }
}
