package dev.inlay.processor.match;

import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.io.ByteArrayOutputStream;
import java.math.BigInteger;

/** Strings and big integers that the compiler knows, as values made of constant bits. They need no Java object. */
public final class Literals {
    private Literals() {}

    /** A string, as the array of its WTF-8 bytes; every operation on a string accepts that. */
    public static Value.Stored text(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        text.codePoints().forEach(point -> {
            int more = point < 0x80 ? 0 : point < 0x800 ? 1 : point < 0x10000 ? 2 : 3;
            bytes.write((more == 0 ? 0 : 0xff80 >> more) | (point >> (6 * more)));
            for (int rest = more - 1; rest >= 0; rest--) {
                bytes.write(0x80 | ((point >> (6 * rest)) & 0x3f));
            }
        });
        return new Value.Stored(
                new Type.Sequence(Primitive.BYTE, false),
                new Encoding.Inline(bytes.size(), Encoding.TEXT_BYTE, true),
                Place.constant(new BigInteger(1, bytes.toByteArray()), bytes.size() * Byte.SIZE),
                null);
    }

    public static Value.Stored bigInteger(BigInteger number) {
        return bigInteger(Place.constant(number, number.bitLength() + 1));
    }

    /** The {@code BigInteger} whose two's complement is at a place. */
    public static Value.Stored bigInteger(Place bits) {
        return new Value.Stored(Type.Builtin.BIG_INTEGER, new Encoding.Numeric(true, 0, 0), bits, null);
    }
}
