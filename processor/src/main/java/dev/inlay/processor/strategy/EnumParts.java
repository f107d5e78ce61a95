package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Bits;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Type;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;

/** Gives the constants of an enum their bits: their codes, shifted and biased as the component says. */
final class EnumParts {
    private EnumParts() {}

    /**
     * The part for an enum. A code that does not fit is kept as it is, for the checker to find.
     *
     * @param codes by the names of the constants; a constant that is missing gets no bits
     * @param ordinals the constants that can come here
     * @param width empty for as few bits as the codes need
     */
    static Part of(Field field, Map<String, Long> codes, List<Integer> ordinals, OptionalInt width) {
        Type.EnumType type = (Type.EnumType) field.type();
        Bits bits = field.bits();
        SortedMap<Integer, BigInteger> numbers = new TreeMap<>();
        boolean signed = bits.signed();
        for (int ordinal : ordinals) {
            String constant = type.constants().get(ordinal);
            Long code = codes.get(constant);
            if (code != null) {
                signed |= code < 0 && bits.bias() == 0;
                numbers.put(ordinal, shifted(field, constant, code).add(BigInteger.valueOf(bits.bias())));
            }
        }
        int longest =
                numbers.values().stream().mapToInt(BigInteger::bitLength).max().orElse(0);
        int size = width.orElse(longest + (signed ? 1 : 0));
        if (signed) {
            Interval held = Interval.ofWidth(size, true);
            BigInteger modulus = BigInteger.ONE.shiftLeft(size);
            numbers.replaceAll((ordinal, number) -> {
                if (!held.contains(number)) {
                    throw doesNotFit(field, type.constants().get(ordinal), number, "has only the numbers " + held);
                }
                return number.mod(modulus);
            });
        }
        BigInteger limit = numbers.values().stream()
                .reduce(BigInteger.ZERO, BigInteger::max)
                .add(BigInteger.ONE)
                .min(BigInteger.ONE.shiftLeft(size));
        return Part.plain(field, Room.below(limit, size), () -> new Encoding.Codes(numbers));
    }

    /** The part for an enum whose constants are numbered without gaps, whatever their codes. */
    static Part ordinals(Field field) {
        int count = ((Type.EnumType) field.type()).constants().size();
        SortedMap<Integer, BigInteger> numbers = new TreeMap<>();
        for (int ordinal = 0; ordinal < count; ordinal++) {
            numbers.put(ordinal, BigInteger.valueOf(ordinal));
        }
        Room room = Room.below(BigInteger.valueOf(count), Room.bitsFor(count));
        return Part.plain(field, room, () -> new Encoding.Codes(numbers));
    }

    private static BigInteger shifted(Field field, String constant, long code) {
        int shift = field.bits().shift();
        if (shift < 0 || shift > Long.numberOfTrailingZeros(code)) {
            throw doesNotFit(field, constant, BigInteger.valueOf(code), "has shift = " + shift);
        }
        return BigInteger.valueOf(code).shiftRight(shift);
    }

    private static Refusal doesNotFit(Field field, String constant, BigInteger code, String reason) {
        return new Refusal(
                ErrorCode.ENUM_DOES_NOT_FIT,
                field.origin(),
                field.type().displayName() + "." + constant + " has the code " + code + ", but " + field.name() + " "
                        + reason + "; change its @Bits, or the constant's @Tag");
    }
}
