package dev.inlay.processor.match;

/** Counts the steps of a compilation, so that one whose graph would explode stops early and in the same place each time. */
final class Budget {
    /** The budget is spent. */
    static final class Spent extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Spent() {
            super(null, null, false, false);
        }
    }

    private long left;

    Budget(long steps) {
        left = steps;
    }

    void spend(long steps) {
        left -= steps;
        if (left < 0) {
            throw new Spent();
        }
    }
}
