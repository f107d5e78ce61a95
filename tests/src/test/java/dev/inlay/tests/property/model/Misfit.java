package dev.inlay.tests.property.model;

/** A layout cannot hold a value. */
final class Misfit extends RuntimeException {
    private static final long serialVersionUID = 1;

    Misfit() {
        super(null, null, false, false);
    }

    static void unless(boolean fits) {
        if (!fits) {
            throw new Misfit();
        }
    }
}
