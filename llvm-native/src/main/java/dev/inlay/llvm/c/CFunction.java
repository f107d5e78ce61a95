package dev.inlay.llvm.c;

import dev.inlay.processor.ir.CallGraph;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.NativeUnit;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A function of the C API, with its name settled.
 *
 * @param declaration its comment and prototype in the header
 */
public record CFunction(String name, Signature signature, String declaration) {
    /** The functions that a unit exports, named in their order. */
    public static List<CFunction> of(String library, NativeUnit unit, CNames names) {
        Program program = unit.program();
        CallGraph calls = new CallGraph(program);
        Map<String, Set<IrType>> writtenIn = new HashMap<>();
        program.functions().forEach(function -> writtenIn.put(function.name(), writtenArrays(function)));

        List<CFunction> functions = new ArrayList<>();
        for (NativeUnit.Export export : unit.exports()) {
            Function entry = program.function(export.function().name());
            Set<IrType> written = new HashSet<>();
            calls.reachedFrom(List.of(entry.name()))
                    .forEach(reached -> written.addAll(writtenIn.getOrDefault(reached, Set.of())));
            String name = names.take(library + "_" + String.join("_", export.name()));
            String prototype = "inlay_status " + name + "(" + String.join(", ", parameters(entry, written)) + ");\n";
            functions.add(new CFunction(name, export.function(), Header.comment(export.doc()) + prototype));
        }
        return functions;
    }

    private static Set<IrType> writtenArrays(Function function) {
        Set<IrType> written = new HashSet<>();
        Walk.statements(function.body(), statement -> {
            if (statement instanceof Stmt.SetElement(var array, var _, var _)) {
                written.add(array.type());
            }
        });
        return written;
    }

    private static List<String> parameters(Function entry, Set<IrType> written) {
        CNames names = CNames.ofParameters();
        List<String> parameters = new ArrayList<>(List.of("inlay_heap *heap"));
        for (Var parameter : entry.parameters().subList(1, entry.parameters().size())) {
            String name = names.take(parameter.hint());
            if (parameter.type() instanceof IrType.ArrayOf array) {
                String element = typeName(new IrType.Scalar(array.element()));
                parameters.add((written.contains(array) ? "" : "const ") + element + " *" + name);
                parameters.add("int32_t " + names.take(parameter.hint() + "_length"));
            } else {
                parameters.add(typeName(parameter.type()) + " " + name);
            }
        }
        if (!entry.result().equals(IrType.VOID)) {
            parameters.add(typeName(entry.result()) + " *result");
        }
        return parameters;
    }

    private static String typeName(IrType type) {
        return switch (type) {
            case IrType.Wide(var words) -> words == 1 ? "uint64_t" : Header.WIDE + words;
            case IrType.Scalar scalar ->
                switch (scalar.primitive()) {
                    case BOOLEAN -> "bool";
                    case CHAR -> "uint16_t";
                    case FLOAT, DOUBLE -> scalar.primitive().displayName();
                    case BYTE, SHORT, INT, LONG -> "int" + scalar.primitive().bits() + "_t";
                };
            default -> throw new IllegalArgumentException("C cannot pass " + type);
        };
    }
}
