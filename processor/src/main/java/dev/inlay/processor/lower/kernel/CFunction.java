package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.kernel.Variable;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.capi.CValues;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Layout;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The function that a C caller sees for an export. Everything lies in its one heap: a value is a word, and a packed array
 * an offset and a length. It trusts none of them.
 */
final class CFunction {
    private final Export export;
    private final Lowering lowering;
    private final @Nullable Holder result;
    private final Var heap = new Var("heap", IrType.MEMORY);

    CFunction(Export export) {
        this.export = export;
        this.lowering = export.pass().lowering();
        this.result = export.pass().result(export.instance());
    }

    /** Whether C could know the bits of each argument and of the result: only a declared layout fixes them. */
    boolean exists() {
        return !(result instanceof Holder.OneOf)
                && export.instance().shapes().stream().noneMatch(Shape.Found.class::isInstance);
    }

    Signature add(String name) {
        List<Shape> shapes = export.instance().shapes();
        List<List<Var>> given = export.pass().parameters(export.instance());
        List<Var> all = new ArrayList<>(List.of(heap));
        for (int i = 0; i < shapes.size(); i++) {
            given.set(i, inC(shapes.get(i), given.get(i)));
            all.addAll(given.get(i));
        }
        IrType type = result instanceof Holder.InLayout held
                ? CValues.wordType(held.layout())
                : result == null ? IrType.VOID : result.type();
        Signature function = export.pass().function(export.instance());
        return lowering.program().entry(name, all, type, code -> {
            List<Expr> parts = new ArrayList<>();
            for (int i = 0; i < shapes.size(); i++) {
                parts.addAll(parts(code, export.method().parameters().get(i), shapes.get(i), given.get(i)));
            }
            export.call(
                    new Holder.Surroundings(code, () -> heap, List.of()),
                    function,
                    parts,
                    value -> code.returning(returned(code, value)));
        });
    }

    private static List<Var> inC(Shape shape, List<Var> parameters) {
        return switch (shape) {
            case Shape.Carried(var layout) ->
                List.of(new Var(parameters.getFirst().hint(), CValues.wordType(layout)));
            case Shape.Rows _ -> parameters.subList(0, 2);
            case Shape.Scalar _, Shape.Primitives _, Shape.Found _ -> parameters;
        };
    }

    private List<Expr> parts(Code code, Variable parameter, Shape shape, List<Var> given) {
        Var first = given.getFirst();
        return switch (shape) {
            case Shape.Scalar(var type) ->
                List.of(CValues.scalarIn(code, first, type).expr());
            case Shape.Carried(var layout) -> {
                Value value = Value.of(layout, CValues.wordIn(code, first, layout), heap);
                yield List.of(
                        code.let(parameter.name(), Export.carried(lowering, code, parameter, layout, value, heap)));
            }
            case Shape.Rows(var layout) -> {
                PackedArray array = new PackedArray(layout, heap, first, given.getLast());
                array.requireInBounds(code, parameter.name());
                yield array.arguments();
            }
            case Shape.Primitives _, Shape.Found _ -> List.of(first);
        };
    }

    private Expr returned(Code code, Value value) {
        if (result instanceof Holder.InLayout held) {
            Layout layout = held.layout();
            return CValues.wordOut(code, lowering.writing().word(code, value, layout, heap), layout);
        }
        return lowering.scalars().read(code, value);
    }
}
