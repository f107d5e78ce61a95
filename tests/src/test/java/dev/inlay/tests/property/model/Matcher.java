package dev.inlay.tests.property.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A {@code @Match}. Its scrutinees are the components of one variant, so that a row is one pattern.
 *
 * @param layout that of the scrutinees that have one
 * @param witnesses values that reach each alternative of each arm, if the guards agree
 */
public record Matcher(String name, Layout layout, Variant scrutinees, List<Arm> arms, List<Value.Node> witnesses) {
    /** A {@code @When}. */
    public record Arm(Pattern pattern, boolean isGuarded) {}

    /** The arm that is taken, and what it gets in the order of its variables. */
    public record Outcome(int arm, List<Value> arguments) {}

    /** What every guard computes from its arm and its variables. */
    public static boolean guardAgrees(Outcome call) {
        return Integer.bitCount(call.toString().hashCode()) % 2 == 0;
    }

    /** Tries the arms in turn. */
    public Outcome run(Value value) {
        return IntStream.range(0, arms.size())
                .filter(arm -> arms.get(arm).pattern().matches(value))
                .mapToObj(arm -> call(arm, value))
                .filter(call -> !arms.get(call.arm()).isGuarded() || guardAgrees(call))
                .findFirst()
                .orElseThrow();
    }

    private Outcome call(int arm, Value value) {
        Pattern pattern = arms.get(arm).pattern();
        Map<String, Value> bindings = new HashMap<>();
        pattern.matches(value, bindings);
        return new Outcome(
                arm, pattern.variables().map(bind -> bindings.get(bind.name())).toList());
    }
}
