/* The machine with tagged words and an arena of cells. A closure is a cell of its instruction and its scope. */
#include <stdint.h>
#include <stdlib.h>

typedef struct {
    int32_t kind, first, second, next;
} instruction;
typedef struct cell {
    intptr_t head;
    const struct cell *tail;
} cell;
enum { LOAD, PUSH, COMPUTE, TEST, EXTEND, SEARCH, PUSH_SCOPE, POP_SCOPE, FUNCTION, APPLY };
enum { NUMBER, CLOSURE, SCOPE, RETURN };

#define CHUNK (1 << 21)

static int32_t start;
static cell *chunk, *top;

const void *prepare(const void *listing, int64_t rows, int64_t *bytes) {
    start = rows - 1;
    *bytes = 0;
    return listing;
}

static void grow(void) {
    top = malloc(CHUNK * sizeof(cell));
    if (!top) abort();
    top->tail = chunk;
    chunk = top++;
}

static const cell *cons(intptr_t head, const cell *tail) {
    if (top == chunk + CHUNK) grow();
    *top = (cell) {head, tail};
    return top++;
}

static intptr_t expect(intptr_t word, int tag) {
    if ((word & 3) != tag) abort();
    return word - tag;
}

static const cell *called(int32_t next, const cell *scope, const cell *stack) {
    return cons((intptr_t) next * 4 + RETURN, cons((intptr_t) scope + SCOPE, stack));
}

int64_t run(const instruction *program) {
    intptr_t value = 0;
    const cell *stack = NULL, *scope = NULL, *found;
    grow();
    for (int32_t next = start; next || stack;) {
        if (!next) {
            next = expect(stack->head, RETURN) >> 2;
            scope = (const cell *) expect(stack->tail->head, SCOPE);
            stack = stack->tail->tail;
            continue;
        }
        const instruction *i = &program[next];
        next = i->next;
        switch (i->kind) {
        case LOAD: value = (intptr_t) i->first * 4; break;
        case PUSH: stack = cons(value, stack); break;
        case COMPUTE: {
            uint32_t left = expect(stack->head, NUMBER) >> 2, right = expect(value, NUMBER) >> 2;
            value = (intptr_t) (int32_t) (i->first == 0 ? left + right : i->first == 1 ? left - right : left * right) * 4;
            stack = stack->tail;
            break;
        }
        case TEST:
            stack = called(next, scope, stack);
            next = expect(value, NUMBER) ? i->second : i->first;
            break;
        case EXTEND: scope = cons(value, scope); break;
        case SEARCH:
            found = scope;
            for (int32_t depth = i->first; depth; depth--) found = found->tail;
            value = found->head;
            break;
        case PUSH_SCOPE: stack = cons((intptr_t) scope + SCOPE, stack); break;
        case POP_SCOPE:
            scope = (const cell *) expect(stack->head, SCOPE);
            stack = stack->tail;
            break;
        case FUNCTION: value = (intptr_t) cons((intptr_t) i, scope) + CLOSURE; break;
        default: {
            found = (const cell *) expect(value, CLOSURE);
            const instruction *function = (const instruction *) found->head;
            intptr_t argument = stack->head;
            stack = called(next, scope, stack->tail);
            scope = cons(argument, function->second ? cons(value, found->tail) : found->tail);
            next = function->first;
        }
        }
    }
    while (chunk) {
        cell *earlier = (cell *) chunk->tail;
        free(chunk);
        chunk = earlier;
    }
    return expect(value, NUMBER) >> 2;
}
