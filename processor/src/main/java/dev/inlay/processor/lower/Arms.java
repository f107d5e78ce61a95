package dev.inlay.processor.lower;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.match.Value;
import java.util.Map;

/** Writes the code at the leaves of a match. */
@FunctionalInterface
public interface Arms {
    /**
     * Writes an arm. This is called once for each leaf that chooses it, as its variables may lie elsewhere each time; a
     * large arm should copy them and jump to one shared body. When control runs off the end the match is over, unless the
     * arm is guarded: then the guard has failed, and matching goes on.
     */
    void enter(int arm, Map<String, Value> bindings);

    /** Writes what happens when no arm fits. When control runs off the end the match is over. */
    default void miss(Code code) {
        code.fail(Fault.Kind.WRONG_VARIANT.saying("no pattern fits the value"));
    }

    /** Writes what happens when some bits are no value. */
    default void malformed(Code code, Value.Stored bits) {
        code.fail(Scalars.malformed(code, bits));
    }
}
