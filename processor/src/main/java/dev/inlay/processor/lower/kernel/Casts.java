package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.Matching;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Variant;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Passes between the types of one hierarchy. To Java a {@code Node} is a {@code Tree}; to the model they are two data
 * types, each with a variant for the same record.
 */
final class Casts {
    private Casts() {}

    /** The variant of {@code type} that is the same record as {@code variant}. */
    static Optional<Variant> counterpart(Variant variant, DataType type) {
        if (variant.owner().equals(type)) {
            return Optional.of(variant);
        }
        return type.variants().stream()
                .filter(each ->
                        each.name().equals(variant.name()) && each.record().equals(variant.record()))
                .findFirst();
    }

    /** The pattern for the values of {@code type} that are also values of {@code other}. */
    static Pattern within(DataType type, DataType other) {
        List<Variant> shared = type.variants().stream()
                .filter(variant -> counterpart(variant, other).isPresent())
                .toList();
        if (shared.size() == type.variants().size()) {
            return Pattern.ANY;
        }
        List<Pattern> alternatives = shared.stream().map(Matching::ignoring).toList();
        return alternatives.size() == 1 ? alternatives.getFirst() : new Pattern.Or(alternatives);
    }

    /** A known variant as a value of another type that has it. */
    static Optional<Value> relabel(Value value, DataType type) {
        if (value.type().equals(type)) {
            return Optional.of(value);
        }
        return value instanceof Value.Built built
                ? counterpart(built.variant(), type).map(variant -> new Value.Built(variant, built.components()))
                : Optional.empty();
    }

    /** A value as one of a layout's type, which Java knows it to be. If it must be built, then in that layout. */
    static Value to(Lowering lowering, Code code, Value value, Layout layout, @Nullable Expr memory) {
        DataType target = (DataType) layout.type();
        return relabel(value, target).orElseGet(() -> {
            Matching matching = lowering.matching();
            List<Variant> variants = ((DataType) value.type()).variants();
            IrType type = IrType.word(layout.bits());
            Expr word = matching.evaluate(code, matching.variants(value, true), type, (arm, bindings) -> {
                Optional<Value> built = relabel(Matching.built(variants.get(arm), bindings), target);
                if (built.isEmpty()) {
                    code.fail(Fault.Kind.WRONG_VARIANT.saying("the value is no " + target.displayName()));
                    return Exprs.zero(type);
                }
                return lowering.writing().word(code, built.get(), layout, memory);
            });
            return Value.of(layout, word, memory);
        });
    }
}
