package dev.inlay.processor.declaration;

import static java.util.stream.Collectors.joining;

import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.BitRange;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A place as the user wrote it, such as {@code "31:25, 11:7"}.
 *
 * @param pieces most significant first; the {@code low} of each is the smaller of its two numbers
 */
public record Ranges(List<BitRange> pieces) {
    private static final Pattern RANGE = Pattern.compile("\\s*+([0-9]{1,9})\\s*+(?::\\s*+([0-9]{1,9})\\s*+)?");

    public Ranges {
        pieces = List.copyOf(pieces);
    }

    /** Reads ranges that are separated by commas. */
    public static Ranges parse(String text, Origin origin) {
        List<BitRange> pieces = new ArrayList<>();
        long width = 0;
        for (String piece : text.split(",", -1)) {
            Matcher range = RANGE.matcher(piece);
            if (!range.matches()) {
                throw new Refusal(
                        ErrorCode.BAD_RANGE,
                        origin,
                        "\"" + text + "\" is no bit range; write both ends as in \"31:25\", one bit as in \"7\","
                                + " or several pieces as in \"31:25, 11:7\"");
            }
            int one = Integer.parseInt(range.group(1));
            int other = range.group(2) == null ? one : Integer.parseInt(range.group(2));
            pieces.add(new BitRange(Math.min(one, other), Math.abs(one - other) + 1));
            width += pieces.getLast().width();
            Limits.requireWidth(Math.max(width, Math.max(one, other) + 1L), "\"" + text + "\"", origin);
        }
        return new Ranges(pieces);
    }

    public int width() {
        return pieces.stream().mapToInt(BitRange::width).sum();
    }

    @Override
    public String toString() {
        return pieces.stream().map(BitRange::toString).collect(joining(", "));
    }
}
