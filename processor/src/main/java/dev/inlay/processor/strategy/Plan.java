package dev.inlay.processor.strategy;

import dev.inlay.processor.model.Form;
import java.util.List;
import java.util.function.Supplier;

/**
 * A layout whose word is settled.
 *
 * @param room what the layouts around it may rely on
 * @param forms makes the forms, and may ask for the word of any layout, this one included
 * @param notes what was chosen and why, for the picture
 */
record Plan(int bits, Room room, Supplier<List<Form>> forms, List<String> notes) {
    /** A plan that leaves no room to others. */
    static Plan opaque(int bits, Supplier<List<Form>> forms, List<String> notes) {
        return new Plan(bits, Room.full(bits), forms, notes);
    }
}
