package dev.inlay.processor.match;

import org.jspecify.annotations.Nullable;

/** Counts the steps of a compilation, so that one whose graph would explode stops early and in the same place each time. */
final class Budget {
    /** The budget is spent. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Spent() {
            super(null, null, false, false);
        }
    }

    private static final int LEAST_STATES = 1000;
    private static final int STATES_EACH = 16;

    private final @Nullable Budget whole;
    private long steps;
    private long states;
    private int widest;

    private Budget(@Nullable Budget whole, long steps, long states) {
        this.whole = whole;
        this.steps = steps;
        this.states = states;
    }

    static Budget of(long steps) {
        return new Budget(null, steps, steps);
    }

    /** Also keeps the graph in proportion to the rows and to the widest switch, as testing rows in turn would be. */
    static Budget forSharedGraph(long steps, int rows) {
        return new Budget(null, steps, LEAST_STATES + (long) STATES_EACH * rows);
    }

    /** The same for one row, whose steps also count here. */
    Budget forOneRow() {
        return new Budget(this, steps, LEAST_STATES + STATES_EACH);
    }

    /** Allows for a switch with so many outcomes. */
    void allowFor(int outcomes) {
        states += (long) STATES_EACH * Math.max(0, outcomes - widest);
        widest = Math.max(widest, outcomes);
    }

    /** Counts one more state of the compiler, which takes so many steps to deal with. */
    void spend(long cost) {
        if (whole != null) {
            whole.spend(cost);
        }
        steps -= cost;
        if (steps < 0 || --states < 0) {
            throw new Spent();
        }
    }
}
