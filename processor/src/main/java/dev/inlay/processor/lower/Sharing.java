package dev.inlay.processor.lower;

import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Type;
import java.util.HashSet;
import java.util.Set;

/**
 * Tells which values need a walk to be packed or unpacked. A walk is there for depth and for sharing, and setting one up
 * costs more than a small value does. {@code Person(String name, int age)} has neither, so plain calls serve it, as they
 * serve a flat value; in {@code Person(String first, String last)} the two may be one string.
 */
final class Sharing {
    /** The search gives up after this many layouts, which ends it on a recursive type. */
    private static final int BUDGET = 16;

    private int layouts;

    private Sharing() {}

    /** Whether a value may be deep, or may have two parts with pointers that are of one type. */
    static boolean needsWalk(Layout layout) {
        return !new Sharing().addsNew(layout, new HashSet<>());
    }

    /** Adds the types of the parts with pointers, and tells whether no value has two of one type or one that was there. */
    private boolean addsNew(Layout layout, Set<Type> types) {
        if (++layouts > BUDGET) {
            return false;
        }
        Set<Type> before = Set.copyOf(types);
        for (Form form : layout.forms()) {
            Set<Type> inForm = new HashSet<>(before);
            for (Fragment fragment : form.fragments()) {
                if (!Layout.isFlat(fragment.encoding()) && !addsNew(fragment, inForm)) {
                    return false;
                }
            }
            types.addAll(inForm);
        }
        return true;
    }

    private boolean addsNew(Fragment fragment, Set<Type> types) {
        return types.add(fragment.type())
                && switch (fragment.encoding()) {
                    case Encoding.Nested(var inner) -> addsNew(inner, types);
                    case Encoding.Counted counted ->
                        Layout.isFlat(counted.element().encoding());
                    default -> false;
                };
    }
}
