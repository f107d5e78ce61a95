package dev.inlay.processor.match;

import dev.inlay.processor.model.Layout;
import java.util.List;

/**
 * A position in the values of a layout.
 *
 * @param form the index of a form, or −1 for the whole word, whatever its form
 * @param path the components that lead to the position from the root of that form's provenance
 */
public record Seat(Layout layout, int form, List<Integer> path) {
    public Seat {
        path = List.copyOf(path);
    }

    /** The whole word. */
    public static Seat whole(Layout layout) {
        return new Seat(layout, -1, List.of());
    }

    /** What sits here in a word of the layout, which must have this seat's form. */
    public Value in(Value.Stored word) {
        Value value = form < 0 ? word : Forms.open(word, form);
        for (int component : path) {
            value = ((Value.Built) value).components().get(component);
        }
        return value;
    }
}
