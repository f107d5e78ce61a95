/* The scan over raw words: as a decoder is usually written, and with masks fused by hand. */
#include <stdbool.h>
#include <stdint.h>

static int64_t length;

const void *prepare(const void *input, int64_t size, int64_t *bytes) {
    length = size;
    *bytes = 4 * size;
    return input;
}

static bool fits(uint32_t w) {
    uint32_t rd = w >> 7 & 31, funct3 = w >> 12 & 7, rs1 = w >> 15 & 31, rs2 = w >> 20 & 31;
    int32_t top = (int32_t) w >> 20;
    switch (w & 0x7f) {
    case 0x33:
        return funct3 == 0 && w >> 25 == 0 && rd == rs1 && rd != 0 && rs2 != 0;
    case 0x13:
        return funct3 == 0 && rd == rs1 && rd != 0 && top >= -32 && top < 32;
    case 0x23:
        return funct3 == 2 && rs1 >> 3 == 1 && rs2 >> 3 == 1 && (((top & ~31) | rd) & ~0x7c) == 0;
    case 0x6f: {
        int32_t offset = (top & ~0xff801) | (w & 0xff000) | (w >> 9 & 0x800);
        return rd == 1 && offset >= -2048 && offset < 2048;
    }
    default:
        return false;
    }
}

int64_t with_switch(const uint32_t *words) {
    uint32_t count = 0;
    for (int64_t i = 0; i < length; i++) count += fits(words[i]);
    return count;
}

int64_t branch_free(const uint32_t *words) {
    uint32_t count = 0;
    for (int64_t i = 0; i < length; i++) {
        uint32_t w = words[i];
        uint32_t update = (((w >> 8 ^ w) & 0xf80) == 0) & ((w & 0xf80) != 0);
        uint32_t add = ((w & 0xfe00707f) == 0x33) & ((w & 0x01f00000) != 0);
        uint32_t addi = ((w + 0x02000000) & 0xfc00707f) == 0x13;
        uint32_t call = ((w & 0x801fffff) == 0xef) | ((w & 0x801fffff) == 0x801ff0ef);
        count += (update & (add | addi)) | ((w & 0xf98c71ff) == 0x00842023) | call;
    }
    return count;
}
