package dev.inlay.samples.riscv;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.inlay.testing.Expect;
import java.lang.foreign.MemorySegment;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compression, against what GNU's tools make of each of the 49,152 instructions of 16 bits. */
class CompressedTest {
    /** Floating point, hints and reserved codes: no instruction of RV64IM is compressed to them. */
    private static final String FOREIGN = "fld|fsd|unimp|c\\..*|\\..*";

    private static final Map<Long, Long> EXPANSIONS = new TreeMap<>();

    /** objdump writes a short instruction as the long one that it stands for, which is then assembled. */
    @BeforeAll
    static void expand(@TempDir Path folder) throws Exception {
        Binutils tools = new Binutils(folder);
        List<String> all = IntStream.range(0, 1 << 16)
                .filter(half -> (half & 3) != 3)
                .mapToObj(half -> ".insn 2, " + half)
                .toList();
        List<Binutils.Line> lines = tools.disassemble(tools.assemble("rv64imafdc", all), "numeric").stream()
                .filter(line -> !line.name().matches(FOREIGN))
                .toList();
        PackedInsn.Array words = Elf.text(tools.assemble(
                        "rv64im", lines.stream().map(CompressedTest::source).toList()))
                .instructions();
        assertEquals(lines.size(), words.length());
        for (int i = 0; i < lines.size(); i++) {
            EXPANSIONS.put(lines.get(i).word(), words.get(i).bits());
        }
    }

    private static String source(Binutils.Line line) {
        String operands = line.operands();
        return switch (line.name()) {
            case "mv" -> "add " + operands.replace(",", ",x0,");
            case "j", "beqz", "bnez" -> {
                int target = operands.indexOf("0x");
                long offset = Long.parseLong(operands.substring(target + 2), 16) - line.address();
                yield line.name() + " " + operands.substring(0, target) + ".+(" + offset + ")";
            }
            default -> line.name() + " " + operands;
        };
    }

    @Test
    void theKernelFindsTheExpansionsAndNoneOfTheirNeighbours() {
        Set<Long> expansions = new HashSet<>(EXPANSIONS.values());
        int[] words = expansions.stream()
                .flatMapToInt(word -> IntStream.rangeClosed(0, 32).map(bit -> (int) (word ^ (1L << bit))))
                .toArray();
        int expected = 0;
        for (int word : words) {
            PackedInsn insn = PackedInsn.ofBits(Integer.toUnsignedLong(word));
            boolean fits = expansions.contains(insn.bits());
            assertEquals(fits, PackedCompress.fits(insn), insn::toString);
            assertEquals(fits, Compress.fits(insn.unpack()), insn::toString);
            expected += fits ? 1 : 0;
        }
        PackedInsn.Array code = PackedInsn.array(MemorySegment.ofArray(words));
        assertEquals(expected, PackedCompress.count(code));
        assertEquals(expected, NativeCompress.count(code));
    }

    @Test
    void loadsAndStoresConvertBothWays() {
        List<Map.Entry<Long, Long>> transfers = EXPANSIONS.entrySet().stream()
                .filter(pair -> (pair.getValue() & 0x5f) == 3)
                .toList();
        assertEquals(6 * 2048 + 2 * 31 * 64, transfers.size());
        for (Map.Entry<Long, Long> pair : transfers) {
            assertEquals(
                    pair.getValue(),
                    PackedShortTransfer.ofBits(pair.getKey()).toPackedTransfer().bits());
            assertEquals(
                    pair.getKey(),
                    PackedShortTransfer.from(PackedTransfer.ofBits(pair.getValue()))
                            .bits());
        }
    }

    @Test
    void whatSixteenBitsCannotHoldIsRefused() {
        Expect.thrown(
                IllegalArgumentException.class,
                () -> PackedShortTransfer.from(PackedTransfer.lw(8, 16, 0)),
                "base",
                "16");
        Expect.thrown(
                IllegalArgumentException.class,
                () -> PackedShortTransfer.from(PackedTransfer.sd(2, 1, 12)),
                "offset",
                "12");
        Expect.thrown(IllegalArgumentException.class, () -> PackedShortTransfer.from(PackedTransfer.lw(0, 2, 0)), "rd");
    }
}
