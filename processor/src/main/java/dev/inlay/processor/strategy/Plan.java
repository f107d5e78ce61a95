package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.model.Form;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A layout whose word is settled.
 *
 * @param room what the layouts around it may rely on
 * @param forms makes the forms, and may ask for the word of any layout, this one included
 * @param notes says what was chosen and why, and may do the same
 */
record Plan(int bits, Room room, Supplier<List<Form>> forms, Supplier<Notes> notes) {
    /**
     * The plan of a strategy.
     *
     * @param word gives the whole word of a record, and is asked only when the forms are made
     */
    static Plan of(Subject subject, int bits, Room room, Function<Case.Leaf, Part> word, Supplier<Notes> notes) {
        return new Plan(
                bits,
                room,
                () -> subject.leaves().stream()
                        .map(leaf -> new Draft(leaf, subject.type()).fill(word.apply(leaf)))
                        .toList(),
                notes);
    }

    /** The plan of a strategy whose every word is as wide as a pointer. */
    static Plan ofOneWord(Subject subject, Function<Case.Leaf, Part> word, Supplier<Notes> notes) {
        return of(subject, subject.pointerBits(), Room.full(subject.pointerBits()), word, notes);
    }
}
