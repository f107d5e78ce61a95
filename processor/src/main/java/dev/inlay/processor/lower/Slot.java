package dev.inlay.processor.lower;

import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;

/**
 * Room for a value.
 *
 * @param name what a message calls the value when it does not fit
 */
public record Slot(String name, Type type, Encoding encoding, int width) {
    /** The room for a fragment of a form. */
    public static Slot of(Form form, Fragment fragment) {
        String name = form.name() + "." + fragment.variable();
        return fragment.encoding() instanceof Encoding.Digit digit
                ? new Slot(name, fragment.type(), digit.encoding(), digit.bits())
                : new Slot(
                        name,
                        fragment.type(),
                        fragment.encoding(),
                        fragment.spot().width());
    }

    /** The room for each element, when this is the room for a sequence or a string. */
    public Slot element() {
        Encoding.Element element = elementOf(encoding);
        return new Slot("an element of " + name, elementOf(type), element.encoding(), element.bits());
    }

    /** The type of a sequence's elements; those of a string are bytes. */
    public static Type elementOf(Type sequence) {
        return sequence instanceof Type.Sequence(var element, var _) ? element : Primitive.BYTE;
    }

    static Encoding.Element elementOf(Encoding sequence) {
        return sequence instanceof Encoding.Inline inline ? inline.element() : ((Encoding.Counted) sequence).element();
    }
}
