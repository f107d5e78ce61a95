package dev.inlay.processor.lower.graph;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.Handles;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Layout;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Names the steps of a program. Each is written once, as a function and a constant that holds it. The steps for the words
 * of a declared layout are its own class's, since only that class is sure to see the layout's records; so a program also
 * stays small however many layouts it leads to.
 */
record StepTable(Lowering lowering) {
    private static final ClassName STEP = Cursor.runtime("Step");
    private static final ClassName WALK = Cursor.runtime("Walk");

    private record Key(Operation operation, Object node) {}

    /** The step for a type of stored node; {@code body} is given the node. */
    Expr step(Operation operation, NodeType type, BiConsumer<Cursor, Value> body) {
        return foreign(operation, type.layout())
                .orElseGet(() -> own(
                        operation,
                        type,
                        operation.verb() + type.hint(),
                        cursor -> body.accept(cursor, cursor.node(type))));
    }

    /** The step for a layout's words, if another class has it. */
    Optional<Expr> foreign(Operation operation, @Nullable Layout layout) {
        if (layout == null || layout.declared() == null || layout.isFlat() || lowering.isHandleOf(layout)) {
            return Optional.empty();
        }
        Expr steps = Hosts.callStatic(GraphWalks.STEPS_TYPE, Handles.classOf(layout), GraphWalks.STEPS);
        return Optional.of(Hosts.call(Hosts.typeOf(STEP), steps, operation.verb()));
    }

    /** The step that this program has for an equal {@code node}, or else a new one. */
    Expr own(Operation operation, Object node, String hint, Consumer<Cursor> body) {
        Key key = new Key(operation, node);
        return lowering.program().constant(key, hint + "Step", () -> {
            Var walk = new Var("walk", Hosts.typeOf(WALK));
            Signature function = lowering.program().helper(key, hint, List.of(walk), IrType.VOID, code -> {
                body.accept(new Cursor(code, code.let("graph", Hosts.cast(operation.walk(), walk))));
            });
            IrType consumer = Hosts.typeOf(ParameterizedTypeName.get(ClassName.get(Consumer.class), WALK));
            return Hosts.construct(STEP, List.of(new Expr.Host(consumer, new HostOp.Closure(function), List.of())));
        });
    }
}
