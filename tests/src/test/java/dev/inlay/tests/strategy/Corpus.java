package dev.inlay.tests.strategy;

import dev.inlay.annotations.Strategy;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Layout;
import dev.inlay.tests.strategy.Shape.Declared;
import java.util.List;

/** The random types on which strategies are compared with compilers and with each other, laid out once. */
final class Corpus {
    static final List<Declared> TYPES = RandomTypes.of(RandomTypes.SEED, RandomTypes.COUNT);

    private static final Planned PLANNED = plan();

    private Corpus() {}

    private static Planned plan() {
        StringBuilder layouts = new StringBuilder();
        for (Declared type : TYPES) {
            for (Strategy strategy : List.of(Strategy.COMPACT, Strategy.RUST, Strategy.C)) {
                layouts.append(Planned.declare(type.name(), strategy, Long.SIZE));
                layouts.append(Planned.declare(type.name(), strategy, Integer.SIZE));
            }
        }
        // Nested, as javac takes quadratic time over the top-level classes of a file.
        return new Planned(RandomTypes.java(TYPES, "interface Layouts {\n" + layouts + "}"));
    }

    static Layout layout(Declared type, Strategy strategy, int pointerBits) {
        return PLANNED.get(type.name(), strategy, pointerBits);
    }

    /** The byte at which a component starts in its variant's word, or in its block if the variant is boxed. */
    static int offset(Form form, boolean isBoxed, int component) {
        Fragment fragment = form.fragments().get(component);
        var spot = fragment.spot();
        while (spot.block() != null && !(isBoxed && spot.block().address().block() == null)) {
            spot = spot.block().address();
        }
        return spot.width() == 0 ? -1 : spot.pieces().getLast().low() / Byte.SIZE;
    }
}
