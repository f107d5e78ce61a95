/* The three columns that the job reads. */
#include <stdint.h>
#include <stdlib.h>

typedef struct {
    int64_t length;
    int32_t *price;
    int16_t *quantity;
    int8_t *purchase;
} trades;

trades *prepare(const int64_t *seeds, int64_t size, int64_t *bytes) {
    trades *t = malloc(sizeof *t);
    *t = (trades) {size, malloc(4 * size), malloc(2 * size), malloc(size)};
    for (int64_t i = 0; i < size; i++) {
        t->price[i] = seeds[i] & 0xffff;
        t->quantity[i] = seeds[i] >> 16 & 0x3fff;
        t->purchase[i] = seeds[i] < 0;
    }
    *bytes = 23 * size;
    return t;
}

int64_t bought(const trades *t) {
    int64_t sum = 0;
    for (int64_t i = 0; i < t->length; i++) sum += (int64_t) t->price[i] * (t->quantity[i] & -t->purchase[i]);
    return sum;
}
