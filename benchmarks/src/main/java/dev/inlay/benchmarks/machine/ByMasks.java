package dev.inlay.benchmarks.machine;

import static java.lang.foreign.ValueLayout.JAVA_INT_UNALIGNED;
import static java.lang.foreign.ValueLayout.JAVA_LONG_UNALIGNED;

import dev.inlay.benchmarks.harness.Cells;
import java.lang.foreign.MemorySegment;

/**
 * The machine by hand over a {@link Listing}. A value or an item is a long with a tag in its low three bits; the stack and
 * the scope are lists of cells of 12 bytes. A closure is such a cell too: its body and flag, then its scope.
 */
final class ByMasks {
    private static final int NUMBER = 0;
    private static final int CLOSURE = 1;
    private static final int SCOPE = 2;
    private static final int RETURN = 4;

    private final Cells cells;

    ByMasks(Cells cells) {
        this.cells = cells;
    }

    int run(MemorySegment program) {
        long value = 0;
        int stack = 0;
        int scope = 0;
        int code = (int) (program.byteSize() / 16 - 1);
        while (code != 0 || stack != 0) {
            if (code == 0) {
                code = expect(head(stack), RETURN);
                scope = expect(head(tail(stack)), SCOPE);
                stack = tail(tail(stack));
                continue;
            }
            long row = 16L * code;
            int first = program.get(JAVA_INT_UNALIGNED, row + 4);
            code = program.get(JAVA_INT_UNALIGNED, row + 12);
            switch (program.get(JAVA_INT_UNALIGNED, row)) {
                case 0 -> value = tagged(first, NUMBER);
                case 1 -> stack = cons(value, stack);
                case 2 -> {
                    int left = expect(head(stack), NUMBER);
                    int right = expect(value, NUMBER);
                    value = tagged(first == 0 ? left + right : first == 1 ? left - right : left * right, NUMBER);
                    stack = tail(stack);
                }
                case 3 -> {
                    stack = cons(tagged(code, RETURN), cons(tagged(scope, SCOPE), stack));
                    code = expect(value, NUMBER) == 0 ? first : program.get(JAVA_INT_UNALIGNED, row + 8);
                }
                case 4 -> scope = cons(value, scope);
                case 5 -> {
                    int binding = scope;
                    for (int i = 0; i < first; i++) {
                        binding = tail(binding);
                    }
                    value = head(binding);
                }
                case 6 -> stack = cons(tagged(scope, SCOPE), stack);
                case 7 -> {
                    scope = expect(head(stack), SCOPE);
                    stack = tail(stack);
                }
                case 8 -> value = tagged(cons(tagged(first, program.get(JAVA_INT_UNALIGNED, row + 8)), scope), CLOSURE);
                default -> {
                    int closure = expect(value, CLOSURE);
                    long argument = head(stack);
                    stack = cons(tagged(code, RETURN), cons(tagged(scope, SCOPE), tail(stack)));
                    long body = head(closure);
                    scope = cons(argument, (body & 1) == 0 ? tail(closure) : cons(value, tail(closure)));
                    code = (int) (body >> 3);
                }
            }
        }
        return expect(value, NUMBER);
    }

    private static long tagged(int payload, int tag) {
        return ((long) payload << 3) | tag;
    }

    private static int expect(long word, int tag) {
        if ((word & 7) != tag) {
            throw new IllegalStateException("the machine is stuck");
        }
        return (int) (word >> 3);
    }

    private int cons(long head, int tail) {
        long at = cells.allocate(12);
        cells.memory().set(JAVA_LONG_UNALIGNED, at, head);
        cells.memory().set(JAVA_INT_UNALIGNED, at + 8, tail);
        return (int) (at >>> 2);
    }

    private long head(int cell) {
        return cells.memory().get(JAVA_LONG_UNALIGNED, 4L * cell);
    }

    private int tail(int cell) {
        return cells.memory().get(JAVA_INT_UNALIGNED, 4L * cell + 8);
    }
}
