package dev.inlay.tests.property.draw;

import dev.inlay.tests.property.model.Order;

/**
 * What all the layouts of a world agree on.
 *
 * @param strategies whether components may need a strategy, as an {@code Optional} does
 * @param wholeInts whether an {@code int} or a {@code long} with no annotation has all its bits
 * @param bigEndian the byte order of every layout, unless they are {@code mixed}; then all words are whole bytes
 */
record Climate(
        boolean pointers, boolean strategies, boolean wholeInts, boolean absolute, boolean bigEndian, boolean mixed) {
    static Climate draw(Recipe recipe, Dice dice) {
        boolean isExplicit = recipe.strategy() == null;
        return new Climate(
                recipe.pointers(),
                !isExplicit || (recipe.pointers() && dice.percent(30)),
                !"OCAML".equals(recipe.strategy()),
                recipe.pointers() && dice.percent(25),
                isExplicit && dice.percent(50),
                isExplicit && dice.percent(25));
    }

    Order order(Dice dice) {
        return new Order(mixed ? dice.percent(50) : bigEndian, dice.percent(50));
    }
}
