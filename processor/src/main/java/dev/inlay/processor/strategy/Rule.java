package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Field;

/** One way to lay out one subject. */
interface Rule {
    /** The plan for a subject that has records. */
    Plan plan();

    /** How a component of the subject, or an element of one, is stored. */
    Part part(Field field);
}
