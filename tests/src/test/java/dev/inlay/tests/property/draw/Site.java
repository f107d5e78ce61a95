package dev.inlay.tests.property.draw;

import dev.inlay.tests.property.model.Pointer;

/**
 * Where a case stands.
 *
 * @param room the innermost area
 * @param outer the area that points to it, from which components can steal; null if it is the word
 * @param wordPointer the pointer that the word has room for; null in a flat world
 */
record Site(Room room, Room outer, Pointer wordPointer) {
    Site copy() {
        return new Site(room.copy(), outer == null ? null : outer.copy(), wordPointer);
    }
}
