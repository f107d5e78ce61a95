package dev.inlay.processor.lower;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.match.Clause;
import dev.inlay.processor.match.Decision;
import dev.inlay.processor.match.MatchCompiler;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Variant;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntConsumer;

/** Looks into values. Everything here is a graph from the match compiler, written out as IR. */
public final class Matching {
    private final Lowering lowering;

    Matching(Lowering lowering) {
        this.lowering = lowering;
    }

    /** The graph of a match. */
    public Decision compile(List<Value> scrutinees, List<Clause> clauses) {
        return MatchCompiler.compile(scrutinees, clauses, lowering.origin());
    }

    /** Writes a graph. */
    public void emit(Code code, Decision graph, Arms arms) {
        new GraphWriter(lowering, code, graph, arms).write();
    }

    /** Writes a match. */
    public void match(Code code, List<Value> scrutinees, List<Clause> clauses, Arms arms) {
        emit(code, compile(scrutinees, clauses), arms);
    }

    /** Writes a graph with no guard whose arms each give a scalar, a word or an object, and gives a stable result. */
    public Expr evaluate(Code code, Decision graph, IrType type, BiFunction<Integer, Map<String, Value>, Expr> arms) {
        if (graph.step() instanceof Decision.Arm only) {
            return code.let("result", arms.apply(only.index(), only.bindings()));
        }
        Var result = code.variable("result", Exprs.zero(type));
        emit(code, graph, (arm, bindings) -> code.assign(result, arms.apply(arm, bindings)));
        return code.let("result", result);
    }

    /** The graph whose arm {@code i}, with no variables, is form {@code i} of a stored word. */
    public Decision forms(Value.Stored word) {
        return MatchCompiler.forms(word, lowering.origin());
    }

    /** Finds the form of a stored word. {@code Forms.open} and {@code Forms.fragment} then give its parts. */
    public void eachForm(Code code, Value.Stored word, IntConsumer ifForm) {
        emit(code, forms(word), (form, _) -> ifForm.accept(form));
    }

    /** The graph whose arm {@code i} is variant {@code i}, with its components bound under their names if they are wanted. */
    public Decision variants(Value value, boolean withComponents) {
        List<Clause> clauses = ((DataType) value.type())
                .variants().stream()
                        .map(variant -> Clause.of(withComponents ? binding(variant) : ignoring(variant)))
                        .toList();
        return compile(List.of(value), clauses);
    }

    /** Finds the variant and the components of a value of a data type. */
    public void eachVariant(Code code, Value value, Consumer<Value.Built> ifVariant) {
        List<Variant> variants = ((DataType) value.type()).variants();
        emit(code, variants(value, true), (arm, bindings) -> ifVariant.accept(built(variants.get(arm), bindings)));
    }

    /** Whether a value matches a pattern. */
    public Expr test(Code code, Value value, Pattern pattern) {
        Decision graph = compile(List.of(value), List.of(Clause.of(pattern), Clause.of(Pattern.ANY)));
        return evaluate(code, graph, IrType.BOOLEAN, (arm, _) -> arm == 0 ? Exprs.TRUE : Exprs.FALSE);
    }

    /** Computes something from one component of a value that is known to be {@code variant}. */
    public Expr component(
            Code code, Value value, Variant variant, int index, IrType type, Function<Value, Expr> compute) {
        String name = variant.components().get(index).name();
        Decision graph = MatchCompiler.seek(value, variant, List.of(name), lowering.origin());
        return evaluate(code, graph, type, (_, bindings) -> compute.apply(Objects.requireNonNull(bindings.get(name))));
    }

    /** Computes something from all the components of a value that is known to be {@code variant}. */
    public Expr components(Code code, Value value, Variant variant, IrType type, Function<Value.Built, Expr> compute) {
        List<String> names =
                variant.components().stream().map(Variant.Component::name).toList();
        Decision graph = MatchCompiler.seek(value, variant, names, lowering.origin());
        return evaluate(code, graph, type, (_, bindings) -> compute.apply(built(variant, bindings)));
    }

    /** Computes something from whichever alternative a choice is. */
    public Expr resolve(Code code, Value.Choice choice, IrType type, Function<Value, Expr> compute) {
        return evaluate(
                code,
                MatchCompiler.alternatives(choice),
                type,
                (index, _) -> compute.apply(choice.alternatives().get(index)));
    }

    /** The pattern of a variant, whatever its components. */
    public static Pattern ignoring(Variant variant) {
        return new Pattern.Constructor(
                variant, Collections.nCopies(variant.components().size(), Pattern.ANY));
    }

    private static Pattern binding(Variant variant) {
        return new Pattern.Constructor(
                variant,
                variant.components().stream()
                        .map(component -> Pattern.variable(component.name()))
                        .toList());
    }

    /** The variant whose components are bound under their own names. */
    public static Value.Built built(Variant variant, Map<String, Value> bindings) {
        return new Value.Built(
                variant,
                variant.components().stream()
                        .map(component -> Objects.requireNonNull(bindings.get(component.name())))
                        .toList());
    }
}
