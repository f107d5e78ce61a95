package dev.inlay.benchmarks.scan;

import java.lang.foreign.MemorySegment;
import java.lang.foreign.ValueLayout;

/** The scan by hand over a segment: as a decoder is usually written, and as one who knows the JIT would write it. */
final class ByMasks {
    private ByMasks() {}

    static int withSwitch(MemorySegment code) {
        int count = 0;
        for (long i = 0, length = code.byteSize() / 4; i < length; i++) {
            int w = code.getAtIndex(ValueLayout.JAVA_INT, i);
            int rd = (w >>> 7) & 31;
            int rs1 = (w >>> 15) & 31;
            boolean fits = switch (w & 0x7f) {
                case 0x33 -> (w & 0xfe007000) == 0 && rd == rs1 && rd != 0 && (w & 0x01f00000) != 0;
                case 0x13 -> (w & 0x7000) == 0 && rd == rs1 && rd != 0 && (w >> 20) >= -32 && (w >> 20) < 32;
                case 0x23 -> (w & 0xf98c7180) == 0x00842000;
                case 0x6f -> (w & 0x801fff80) == 0x80 || (w & 0x801fff80) == 0x801ff080;
                default -> false;
            };
            count += fits ? 1 : 0;
        }
        return count;
    }

    /** Each test gives 0 when it holds, and {@code x | -x} is negative for any other x. */
    static int branchFree(MemorySegment code) {
        int length = (int) (code.byteSize() / 4);
        int misses = 0;
        for (int i = 0; i < length; i++) {
            int w = code.getAtIndex(ValueLayout.JAVA_INT, i);
            int update = (((w >>> 8) ^ w) & 0xf80) | (((w & 0xf80) - 1) >> 31);
            int add = ((w & 0xfe00707f) ^ 0x33) | update | (((w & 0x01f00000) - 1) >> 31);
            int addi = ((w & 0x707f) ^ 0x13) | update | ((w + 0x02000000) & 0xfc000000);
            int store = (w & 0xf98c71ff) ^ 0x00842023;
            int call = ((w ^ ((w >> 31) & 0x801ff000)) & 0x801fffff) ^ 0xef;
            misses += ((add | -add) & (addi | -addi) & (store | -store) & (call | -call)) >>> 31;
        }
        return length - misses;
    }
}
