/* Nodes of 24 bytes in an arena, with the colour in the pointer, as in Linux. Readers get a depth-first copy. */
#include <stdint.h>
#include <stdlib.h>

typedef uintptr_t tree;
typedef struct {
    int64_t value;
    tree left, right;
} node;
enum { RED, BLACK };

/* More than an insertion makes on average. Pages that are never touched cost nothing. */
#define NODES_PER_KEY 40
#define N(t) ((const node *) ((t) & ~(tree) BLACK))
#define IS_RED(t) ((t) && !((t) & BLACK))

static const int64_t *keys;
static int64_t length;
static node *top;

static tree make(tree color, int64_t value, tree left, tree right) {
    *top = (node) {value, left, right};
    return (tree) top++ | color;
}

static tree add(tree t, int64_t key) {
    if (!t) return make(RED, key, 0, 0);
    int64_t v = N(t)->value;
    tree l = N(t)->left, r = N(t)->right;
    if (key == v) return t;
    if (key < v) {
        l = add(l, key);
        if ((t & BLACK) && IS_RED(l)) {
            tree a = N(l)->left, b = N(l)->right;
            if (IS_RED(a)) return make(RED, N(l)->value, a | BLACK, make(BLACK, v, b, r));
            if (IS_RED(b)) return make(RED, N(b)->value, make(BLACK, N(l)->value, a, N(b)->left), make(BLACK, v, N(b)->right, r));
        }
    } else {
        r = add(r, key);
        if ((t & BLACK) && IS_RED(r)) {
            tree a = N(r)->left, b = N(r)->right;
            if (IS_RED(a)) return make(RED, N(a)->value, make(BLACK, v, l, N(a)->left), make(BLACK, N(r)->value, N(a)->right, b));
            if (IS_RED(b)) return make(RED, N(r)->value, make(BLACK, v, l, a), b | BLACK);
        }
    }
    return make(t & BLACK, v, l, r);
}

static tree build(node **arena) {
    top = *arena = malloc(NODES_PER_KEY * length * sizeof(node));
    if (!top) abort();
    tree t = 0;
    for (int64_t i = 0; i < length; i++) t = add(t, keys[i]) | BLACK;
    return t;
}

static tree copy(tree t) {
    if (!t) return 0;
    node *n = top++;
    n->value = N(t)->value;
    n->left = copy(N(t)->left);
    n->right = copy(N(t)->right);
    return (tree) n | (t & BLACK);
}

static uint64_t total(tree t) {
    return t ? N(t)->value + total(N(t)->left) + total(N(t)->right) : 0;
}

tree prepare(const int64_t *input, int64_t size, int64_t *bytes) {
    keys = input;
    length = size;
    node *arena;
    tree t = build(&arena);
    top = malloc(*bytes = size * sizeof(node));
    t = copy(t);
    free(arena);
    return t;
}

int64_t insert(tree unused) {
    (void) unused;
    node *arena;
    int64_t result = total(build(&arena));
    free(arena);
    return result;
}

int64_t lookup(tree root) {
    int64_t found = 0;
    for (int64_t i = 0; i < length; i++) {
        tree t = root;
        while (t && N(t)->value != keys[i]) t = keys[i] < N(t)->value ? N(t)->left : N(t)->right;
        found += t != 0;
    }
    return found;
}

int64_t sum(tree root) {
    return total(root);
}
