package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.kernel.Term;
import dev.inlay.processor.match.MatchCompiler;
import dev.inlay.processor.match.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Writes an operation once for each shape that its operands can have. After {@code s = c ? a.name() : "none"}, the string
 * is one of two, and {@code s.equals(t)} asks which. A value with a layout needs none of this, unless it may lie in a form of another type.
 */
final class Choices {
    private static final int MOST_COMBINATIONS = 256;

    private final Frame frame;

    Choices(Frame frame) {
        this.frame = frame;
    }

    /** The value of a term that is an operation on some operands. */
    Value apply(Term term, List<Value> operands, Function<List<Value>, Value> operation) {
        if (operands.stream().noneMatch(this::isOpen)) {
            return operation.apply(operands);
        }
        return frame.terms().merge(term, sink -> each(operands, known -> sink.accept(operation.apply(known))));
    }

    void each(List<Value> operands, Consumer<List<Value>> action) {
        long combinations = 1;
        for (Value operand : operands) {
            combinations *=
                    isOpen(operand) ? ((Value.Choice) operand).alternatives().size() : 1;
            if (combinations > MOST_COMBINATIONS) {
                throw new Refusal(
                        ErrorCode.LIMIT,
                        origin(),
                        "the operands of one call or constructor in "
                                + frame.instance().method() + " can come from more than " + MOST_COMBINATIONS
                                + " combinations of fields and arrays; split it, or branch around it");
            }
        }
        for (int i = 0; i < operands.size(); i++) {
            if (isOpen(operands.get(i))) {
                split(operands, i, action);
                return;
            }
        }
        frame.ifReached(() -> action.accept(operands));
    }

    private void split(List<Value> operands, int position, Consumer<List<Value>> action) {
        Value.Choice choice = (Value.Choice) operands.get(position);
        frame.lowering().matching().emit(frame.code(), MatchCompiler.alternatives(choice), (index, _) -> {
            List<Value> known = new ArrayList<>(operands);
            known.set(position, choice.alternatives().get(index));
            each(known, action);
        });
    }

    private boolean isOpen(Value value) {
        return value instanceof Value.Choice
                && (frame.homes().declared(value.type(), origin()).isEmpty() || frame.isInlinedElsewhere(value));
    }

    private Origin origin() {
        return frame.instance().method().origin();
    }
}
