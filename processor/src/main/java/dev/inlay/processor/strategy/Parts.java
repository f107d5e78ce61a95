package dev.inlay.processor.strategy;

import dev.inlay.annotations.Strategy;
import dev.inlay.processor.declaration.Bits;
import dev.inlay.processor.declaration.Declaration;
import dev.inlay.processor.declaration.Enums;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.declaration.Limits;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Pointer;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What all rules agree on: how the value of a component turns into bits, once a rule has said where it lies. */
final class Parts {
    private final Planner planner;
    private final Subject subject;
    private final Style style;
    private final Function<Field, Part> elements;

    /** Takes how the rule stores an element of a sequence. */
    Parts(Planner planner, Subject subject, Function<Field, Part> elements) {
        this.planner = planner;
        this.style = subject.style();
        this.subject = subject;
        this.elements = elements;
    }

    /** The value of a component that is not counted, at its natural width or that of its {@code @Bits}. */
    Part value(Field field) {
        return value(field, Pattern.ANY);
    }

    /** The same, in a form whose provenance may rule some values out. */
    Part value(Field field, Pattern provenance) {
        if (field.isSequence()) {
            return inline(field);
        }
        return switch (field.type().unboxed()) {
            case Primitive primitive ->
                number(field, primitive, field.valueWidth().orElse(primitive.bits()));
            case Type.EnumType type -> enumeration(field, type, provenance);
            case DataType _ -> nested(field);
            default -> bigInteger(field);
        };
    }

    /** The same, but in {@code width} bits where it is {@linkplain #isUnsized unsized}. */
    Part filling(Field field, int width) {
        boolean signed = field.bits().signed() || (field.type().unboxed() instanceof Primitive type && type.isSigned());
        return value(isUnsized(field) ? field.withWidth(width, signed) : field);
    }

    /** The same, in one or more words as wide as a pointer. An unsized value fills them. */
    Part inWords(Field field) {
        int word = style.pointerBits();
        boolean isLong = field.type().unboxed() == Primitive.LONG
                || (isBareEnum(field) && value(field).width() > word);
        Part value = filling(field, isLong ? Long.SIZE : word);
        return value.widenedTo(Room.full(Spots.roundUp(Math.max(1, value.width()), word)));
    }

    /** Whether a component is an integer, a boolean or a bare enum, and its width is the rule's to choose. */
    boolean isUnsized(Field field) {
        return field.valueWidth().isEmpty()
                && (field.type().unboxed() instanceof Primitive type ? !type.isFloating() : isBareEnum(field));
    }

    /** Whether a component is an enum with no layout that says how it is stored. */
    boolean isBareEnum(Field field) {
        return field.type() instanceof Type.EnumType
                && planner.subjects()
                        .declarationOf(field, style)
                        .map(this::addsNothing)
                        .orElse(true);
    }

    /** The subject of a component, if its word is one of the same strategy and the user has not resized it. */
    Optional<Subject> alike(Field field) {
        return field.type() instanceof DataType && field.valueWidth().isEmpty()
                ? Optional.of(planner.subjects().of(field, style)).filter(subject::isLike)
                : Optional.empty();
    }

    /** A primitive in a number of bits. */
    private static Part number(Field field, Primitive type, int width) {
        Bits bits = field.bits();
        boolean signed = bits.signed() || (type.isSigned() && width >= type.bits());
        return Part.plain(field, Room.full(width), () -> new Encoding.Numeric(signed, bits.shift(), bits.bias()));
    }

    private static Part bigInteger(Field field) {
        Bits bits = field.bits();
        int width = field.valueWidth()
                .orElseThrow(() -> badWidth(
                        field,
                        "a BigInteger has no natural width; give it one, as in @Bits(value = 128, signed = true)"));
        return Part.plain(
                field, Room.full(width), () -> new Encoding.Numeric(bits.signed(), bits.shift(), bits.bias()));
    }

    private Part enumeration(Field field, Type.EnumType type, Pattern provenance) {
        List<Integer> ordinals = Enums.ordinals(type, field.name(), provenance);
        Declaration declaration = planner.subjects().declarationOf(field, style).orElse(null);
        if (declaration == null || addsNothing(declaration)) {
            return EnumParts.of(field, codesOf(field, null), ordinals, field.valueWidth());
        }
        if (declaration.role() != Declaration.Role.CODES
                || !(declaration.mode() instanceof Declaration.Explicit mode)) {
            return nested(field);
        }
        int width = field.valueWidth().orElse(Math.min(mode.bits(), Long.SIZE));
        Part codes = EnumParts.of(field, codesOf(field, declaration), ordinals, OptionalInt.of(width));
        return mode.bigEndian() == style.bigEndian() || width <= Byte.SIZE
                ? codes
                : inOtherByteOrder(codes, mode.bits());
    }

    /** Whether an enum's automatic layout stores it as this rule would anyway. */
    private boolean addsNothing(Declaration declaration) {
        return declaration.mode() instanceof Declaration.Automatic(var strategy, var _, var _)
                && (strategy == Strategy.COMPACT || strategy == style.strategy());
    }

    private Map<String, Long> codesOf(Field field, @Nullable Declaration declaration) {
        return planner.subjects()
                .declarations()
                .codesOf(
                        declaration == null ? ((Type.EnumType) field.type()).javaType() : declaration.name(),
                        field.origin());
    }

    private Part nested(Field field) {
        if (field.bits().isArithmetic()) {
            throw badWidth(field, "signed, shift and bias are for numbers and enums; put them on its components");
        }
        Layout layout = planner.layout(planner.subjects().of(field, style), field);
        Room room = planner.roomOf(layout);
        Supplier<Encoding> encoding = () -> new Encoding.Nested(layout);
        int width = field.valueWidth().orElse(layout.bits());
        if (layout.bigEndian() != style.bigEndian()) {
            return inOtherByteOrder(Part.plain(field, Room.full(width), encoding), layout.bits());
        }
        boolean packsBits = style.strategy() == Strategy.COMPACT || style.strategy() == Strategy.DENSE;
        if (width != room.width() && (field.valueWidth().isPresent() || !packsBits)) {
            room = Room.full(width);
        }
        return Part.plain(field, room, encoding);
    }

    private static Part inOtherByteOrder(Part part, int bits) {
        Field field = part.field();
        String problem = "its layout has the other byte order, so it must be whole, aligned bytes; ";
        if (bits % Byte.SIZE != 0 || part.width() != bits) {
            throw badWidth(field, problem + "it has " + part.width() + " bits, so give both layouts the same endian");
        }
        return new Part(field, Room.full(bits), true, null, (form, spot) -> {
            if (spot.pieces().stream().anyMatch(piece -> (piece.low() | piece.width()) % Byte.SIZE != 0)) {
                throw badWidth(field, problem + "move it to the start of a byte, or give both layouts the same endian");
            }
            part.place(form, Spots.reverseBytes(spot));
        });
    }

    /** A sequence with {@code @Length}. Its elements share the bits that {@code @Bits} gives it. */
    private Part inline(Field field) {
        int length = field.length().orElseThrow();
        int total = field.valueWidth().orElse(-1);
        boolean isText = field.type() == Type.Builtin.STRING;
        if (total >= 0 && (length == 0 || total % length != 0 || (isText && total != length * Byte.SIZE))) {
            throw badWidth(
                    field,
                    "its " + length + (isText ? " bytes" : " elements") + " cannot share " + total
                            + " bits equally; @Bits gives the width of them all");
        }
        Part element = isText
                ? null
                : elements.apply(element(field, total < 0 ? OptionalInt.empty() : OptionalInt.of(total / length)));
        int stride = element == null ? Byte.SIZE : element.width();
        Limits.requireWidth((long) length * stride, field.name(), field.origin());
        if (style.strategy() == Strategy.DENSE
                && element != null
                && length > 1
                && !element.room().isFull()) {
            BigInteger radix = element.room().limit();
            BigInteger count = radix.pow(length);
            return Part.plain(
                    field,
                    Room.below(count, Room.bitsFor(count)),
                    () -> new Encoding.Inline(length, stored(element, stride), false, radix));
        }
        return Part.plain(
                field,
                (element == null ? Room.full(Byte.SIZE) : element.room()).times(length),
                () -> new Encoding.Inline(
                        length, element == null ? text(field) : stored(element, stride), style.fillsFromTop()));
    }

    /** The {@code width} bits of the pointer to a count of {@code countBytes}, which the elements follow. */
    Part counted(Field field, Pointer pointer, int width, int countBytes, Encoding.Header header) {
        return Part.plain(
                field,
                Room.full(width),
                () -> new Encoding.Counted(
                        pointer, countBytes, countBytes, countedElement(field), style.bigEndian(), header));
    }

    /** An element of a counted sequence, in whole bytes. */
    private Encoding.Element countedElement(Field field) {
        if (field.type() == Type.Builtin.STRING) {
            return text(field);
        }
        Part element = elements.apply(element(field, OptionalInt.empty()));
        int least = element.room().hasPointer() ? style.pointerBits() : Byte.SIZE;
        return stored(element, Math.max(least, element.room().bytes() * Byte.SIZE));
    }

    /** An element of an array or list, as a component. */
    static Field element(Field sequence, OptionalInt width) {
        Bits bits = sequence.bits();
        return new Field(
                sequence.name(),
                ((Type.Sequence) sequence.type()).element(),
                new Bits(width, null, bits.signed(), bits.shift(), bits.bias(), false),
                null,
                OptionalInt.empty(),
                sequence.layouts(),
                sequence.origin());
    }

    /** An element has only an encoding, so a part that is more than that gets a layout of its own. */
    Encoding.Element stored(Part element, int stride) {
        Part.Stored stored = element.stored();
        return stored == null
                ? new Encoding.Element(new Encoding.Nested(planner.wrapper(element, style)), element.width(), stride)
                : new Encoding.Element(stored.encoding().get(), stored.bits(), stride);
    }

    private static Encoding.Element text(Field field) {
        if (field.bits().isArithmetic()) {
            throw badWidth(field, "signed, shift and bias are for numbers and enums; remove them");
        }
        return Encoding.TEXT_BYTE;
    }

    private static Refusal badWidth(Field field, String reason) {
        return new Refusal(ErrorCode.BAD_WIDTH, field.origin(), field.name() + " cannot be stored: " + reason);
    }
}
