package dev.inlay.processor.spi;

import dev.inlay.processor.ir.CallGraph;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Facade;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.NativeUnit;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Walk;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What a generated class and the native code of its unit must agree on.
 *
 * <p>Java calls a function by its index among the {@link #functions}, with a buffer of longs: first {@link #outputs} words
 * for the answer, then the arguments. A scalar is one word, as Java's cast to long gives it (a boolean is 0 or 1, a
 * floating value its raw bits); a wide value is its words; a heap or an array is the address of its description. The call
 * returns 0 and leaves the result in the outputs, or returns a site and leaves there the values that the message shows.
 */
public final class Crossing {
    private final List<Signature> functions = new ArrayList<>();
    private final Map<Fault, Integer> sites = new LinkedHashMap<>();
    private final Map<String, List<Fault>> faultsIn = new HashMap<>();
    private final CallGraph calls;
    private int mostShown = 1;

    public Crossing(NativeUnit unit) {
        calls = new CallGraph(unit.program());
        Set<String> imported = unit.facade() == null ? Set.of() : imports(unit.facade());
        for (Function function : unit.program().functions()) {
            if (imported.contains(function.name())) {
                functions.add(function.signature());
            }
            List<Fault> faults = new ArrayList<>();
            Walk.statements(function.body(), statement -> {
                if (statement instanceof Stmt.Fail fail) {
                    Fault shape = shape(fail);
                    faults.add(shape);
                    sites.putIfAbsent(shape, sites.size() + 1);
                    mostShown = Math.max(mostShown, Walk.operands(fail).size());
                }
            });
            faultsIn.put(function.name(), faults);
        }
    }

    private static Set<String> imports(Facade facade) {
        Set<String> defined =
                facade.program().functions().stream().map(Function::name).collect(Collectors.toSet());
        return new CallGraph(facade.program())
                .reachedFrom(defined).stream()
                        .filter(name -> !defined.contains(name))
                        .collect(Collectors.toSet());
    }

    /** The fault with zeros for the values that it shows. Faults of one shape share a site. */
    private static Fault shape(Stmt.Fail fail) {
        return ((Stmt.Fail) Rewrite.operands(fail, (Expr shown) -> Exprs.zero(shown.type()))).fault();
    }

    /** The name of the JNI method. */
    public static String method(String fingerprint) {
        return "call" + fingerprint;
    }

    /** The words that a value takes in the buffer. */
    public static int words(IrType type) {
        return type instanceof IrType.Wide(var words) ? words : 1;
    }

    /** A scalar as a word of the buffer. */
    public static Expr toWord(Expr scalar) {
        boolean isFloating = ((IrType.Scalar) scalar.type()).primitive().isFloating();
        return Exprs.convert(IrType.LONG, isFloating ? Exprs.apply(Op.RAW_BITS, scalar) : scalar);
    }

    /** The scalar in a word of the buffer. */
    public static Expr fromWord(IrType type, Expr word) {
        IrType.Scalar scalar = (IrType.Scalar) type;
        return switch (scalar.primitive()) {
            case FLOAT -> Exprs.apply(Op.FROM_BITS, Exprs.convert(IrType.INT, word));
            case DOUBLE -> Exprs.apply(Op.FROM_BITS, word);
            default -> Exprs.convert(scalar, word);
        };
    }

    /** The functions that Java calls. */
    public List<Signature> functions() {
        return List.copyOf(functions);
    }

    /** The words before the arguments of a function. */
    public int outputs(Signature function) {
        return Math.max(words(function.result()), mostShown);
    }

    /** The most values that any fault shows, and at least 1. */
    public int mostShown() {
        return mostShown;
    }

    /** The site of a statement of the unit, counted from 1. */
    public int site(Stmt.Fail fail) {
        return Objects.requireNonNull(sites.get(shape(fail)));
    }

    /** The sites that a call of a function can return, each with the shape of its fault. */
    public SortedMap<Integer, Fault> faults(Signature function) {
        SortedMap<Integer, Fault> faults = new TreeMap<>();
        for (String reached : calls.reachedFrom(List.of(function.name()))) {
            faultsIn.getOrDefault(reached, List.of()).forEach(shape -> faults.put(sites.get(shape), shape));
        }
        return faults;
    }
}
