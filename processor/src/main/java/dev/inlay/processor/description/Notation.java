package dev.inlay.processor.description;

import static java.util.stream.Collectors.joining;

import dev.inlay.processor.model.BitRange;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Condition;
import dev.inlay.processor.model.Interval;
import dev.inlay.processor.model.Spot;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** How a description spells bits and numbers. It calls no {@code toString} of the model, which is free to change. */
final class Notation {
    /** The word first and then the blocks, each from its lowest bit upwards. */
    static final Comparator<Spot> BY_POSITION = Comparator.comparing(Notation::position, Arrays::compare);

    private Notation() {}

    private static int[] position(Spot spot) {
        Block block = spot.block();
        int[] outer = block == null ? new int[0] : position(block.address());
        int lowest = spot.pieces().stream().mapToInt(BitRange::low).min().orElse(-1);
        return IntStream.concat(IntStream.of(outer.length), IntStream.concat(IntStream.of(outer), IntStream.of(lowest)))
                .toArray();
    }

    /** {@code 63:3/31:25+11:7} is two pieces of the block that the bits 63:3 point to. Neighbours are joined. */
    static String spot(Spot spot) {
        List<BitRange> joined = new ArrayList<>();
        for (BitRange piece : spot.pieces()) {
            boolean follows = !joined.isEmpty() && joined.getLast().low() == piece.high() + 1;
            joined.add(
                    follows
                            ? new BitRange(
                                    piece.low(),
                                    piece.width() + joined.removeLast().width())
                            : piece);
        }
        String pieces = joined.stream()
                .map(piece -> (piece.width() == 1 ? "" : piece.high() + ":") + piece.low())
                .collect(joining("+"));
        Block block = spot.block();
        return (block == null ? "" : spot(block.address()) + "/") + (joined.isEmpty() ? "-" : pieces);
    }

    /** Constant bits as their longest runs, however they were divided among tags. */
    static List<String> constants(List<Condition.Constant> constants) {
        Map<Spot, BigInteger> masks = new TreeMap<>(BY_POSITION);
        Map<Spot, BigInteger> values = new TreeMap<>(BY_POSITION);
        for (Condition.Constant constant : constants) {
            Spot region = new Spot(constant.spot().block(), List.of());
            masks.merge(region, constant.spot().mask(), BigInteger::or);
            values.merge(region, constant.spot().deposit(constant.value()), BigInteger::or);
        }
        List<String> runs = new ArrayList<>();
        masks.forEach((region, mask) -> {
            for (BigInteger rest = mask; rest.signum() != 0; ) {
                int low = rest.getLowestSetBit();
                BitRange run = new BitRange(low, rest.shiftRight(low).not().getLowestSetBit());
                BigInteger value = values.getOrDefault(region, BigInteger.ZERO).and(run.mask());
                runs.add(spot(new Spot(region.block(), List.of(run))) + " = " + value.shiftRight(low));
                rest = rest.andNot(run.mask());
            }
        });
        return runs;
    }

    static String byteOrder(boolean bigEndian) {
        return bigEndian ? "big-endian" : "little-endian";
    }

    static String interval(Interval interval) {
        return interval.low() + ".." + interval.high();
    }

    static String unlessZero(String label, long number) {
        return number == 0 ? "" : label + number;
    }
}
