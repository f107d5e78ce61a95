package dev.inlay.processor.java;

import static dev.inlay.processor.ir.Exprs.int32;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.spi.Crossing;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Defines, as IR, the functions that a facade imports from its library. A site turns back into the {@code Fail} that it
 * stands for, so the printer that serves the Java back end also makes these exceptions, and they cannot differ.
 *
 * <pre>{@code
 * NativeCall call = LIBRARY.begin(1, 2, 1);   // one output, two words of arguments, one span
 * call.putHeap(a0);
 * call.put(a1);
 * int site = call.run(0);
 * switch (site) {
 *     case 1, 2 -> raise0(site, call);
 * }
 * return call.result();
 * }</pre>
 */
final class NativeCalls {
    static final ClassName CALL = Hosts.internal("NativeCall");

    /** How many sites one method throws for, which keeps it far below the size that a class file allows. */
    private static final int SITES_A_METHOD = 128;

    private final Crossing crossing;
    private final Expr binding;
    private final Set<String> names = new HashSet<>();
    private final SortedMap<Integer, SortedMap<Integer, Fault>> groups = new TreeMap<>();

    private NativeCalls(Program program, Crossing crossing, Expr binding) {
        this.crossing = crossing;
        this.binding = binding;
        program.functions().forEach(function -> names.add(function.name()));
        crossing.functions().forEach(function -> names.add(function.name()));
    }

    /** The program with a definition for each of its imports. */
    static Program define(Program program, Crossing crossing, Expr binding) {
        NativeCalls calls = new NativeCalls(program, crossing, binding);
        List<Function> functions = new ArrayList<>(program.functions());
        List<Signature> imports = crossing.functions();
        for (int index = 0; index < imports.size(); index++) {
            functions.add(calls.caller(imports.get(index), index));
        }
        calls.groups.forEach((group, faults) -> functions.add(calls.raiser(group, faults)));
        return new Program(functions, program.entries(), program.constants());
    }

    private Function caller(Signature function, int index) {
        List<IrType> types = function.parameters();
        List<Var> parameters = IntStream.range(0, types.size())
                .mapToObj(i -> new Var("a" + i, types.get(i)))
                .toList();
        Expr outputs = int32(crossing.outputs(function));
        Expr inputs = int32(types.stream().mapToInt(Crossing::words).sum());
        Expr spans = int32((int) types.stream()
                .filter(type -> type instanceof IrType.Memory || type instanceof IrType.ArrayOf)
                .count());
        return new Function(function.name(), parameters, function.result(), Code.write(code -> {
            Expr call = code.let("call", Hosts.call(Hosts.typeOf(CALL), binding, "begin", outputs, inputs, spans));
            parameters.forEach(parameter -> code.evaluate(put(call, parameter)));
            Expr site = code.let("site", Hosts.call(IrType.INT, call, "run", int32(index)));
            raise(code, site, call, crossing.faults(function));
            switch (function.result()) {
                case IrType.Wide wide -> code.returning(Hosts.call(wide, call, "result", int32(wide.words())));
                case IrType.Scalar scalar ->
                    code.returning(Crossing.fromWord(scalar, Hosts.call(IrType.LONG, call, "result")));
                default -> code.evaluate(Hosts.call(IrType.VOID, call, "end"));
            }
        }));
    }

    private static Expr put(Expr call, Var argument) {
        return switch (argument.type()) {
            case IrType.Wide(var words) -> Hosts.call(IrType.VOID, call, "put", argument, int32(words));
            case IrType.Memory _ -> Hosts.call(IrType.VOID, call, "putHeap", argument);
            case IrType.ArrayOf _ -> Hosts.call(IrType.VOID, call, "putArray", argument, new Expr.Length(argument));
            default -> Hosts.call(IrType.VOID, call, "put", Crossing.toWord(argument));
        };
    }

    /** The user's own exceptions may be checked, so each is thrown only where its kernel method can throw it. */
    private void raise(Code code, Expr site, Expr call, SortedMap<Integer, Fault> faults) {
        List<Stmt.Case> cases = new ArrayList<>();
        SortedMap<Integer, List<Integer>> grouped = new TreeMap<>();
        faults.forEach((number, fault) -> {
            if (fault.kind() == Fault.Kind.THROWN) {
                cases.add(failure(number, fault, call));
            } else {
                int group = number / SITES_A_METHOD;
                groups.computeIfAbsent(group, _ -> new TreeMap<>()).put(number, fault);
                grouped.computeIfAbsent(group, _ -> new ArrayList<>()).add(number);
            }
        });
        grouped.forEach((group, numbers) ->
                cases.add(new Stmt.Case(numbers, List.of(new Stmt.Call(null, raiserOf(group), List.of(site, call))))));
        if (!cases.isEmpty()) {
            code.add(new Stmt.Switch(site, cases, List.of()));
        }
    }

    private Signature raiserOf(int group) {
        String name = "raise" + group;
        while (names.contains(name)) {
            name += "_";
        }
        return new Signature(name, List.of(IrType.INT, Hosts.typeOf(CALL)), IrType.VOID);
    }

    private Function raiser(int group, Map<Integer, Fault> faults) {
        Var site = new Var("site", IrType.INT);
        Var call = new Var("call", Hosts.typeOf(CALL));
        List<Stmt.Case> cases = new ArrayList<>();
        faults.forEach((number, fault) -> cases.add(failure(number, fault, call)));
        return new Function(
                raiserOf(group).name(),
                List.of(site, call),
                IrType.VOID,
                List.of(new Stmt.Switch(site, cases, List.of())));
    }

    /** The case of a site: its fault, showing the outputs of the call in their order. */
    private static Stmt.Case failure(int site, Fault shape, Expr call) {
        var outputs = IntStream.iterate(0, index -> index + 1).iterator();
        Stmt fail = Rewrite.operands(
                new Stmt.Fail(shape),
                shown -> Crossing.fromWord(
                        shown.type(), Hosts.call(IrType.LONG, call, "output", int32(outputs.nextInt()))));
        return new Stmt.Case(List.of(site), List.of(fail));
    }
}
