/* Reads every word once. */
#include <stdint.h>

static int64_t length;

const void *prepare(const void *input, int64_t size, int64_t *bytes) {
    length = size;
    *bytes = 4 * size;
    return input;
}

int64_t sum(const uint32_t *words) {
    uint32_t total = 0;
    for (int64_t i = 0; i < length; i++) total += words[i];
    return total;
}
