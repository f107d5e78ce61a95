package example;

import dev.inlay.annotations.*;
import dev.inlay.runtime.Heap;

@Layout(bits = 64)
@Split("0")
sealed interface Ints {
    @Tag(1) record Nil() implements Ints {}
    @Tag(0) @Ptr record Cons(int head, Ints tail) implements Ints {}
}

@Match(Ints.class)
interface Second {
    @When("Cons(_, Cons(b, _))") default int present(int b) { return b; }
    @When("_") default int absent() { return -1; }
}

public class Main {
    public static void main(String[] args) {
        try (Heap heap = Heap.create()) {
            PackedInts list = PackedInts.pack(heap, new Ints.Cons(1, new Ints.Cons(2, new Ints.Nil())));
            if (SecondMatcher.match(list, new Second() {}) != 2) {
                throw new AssertionError(list);
            }
        }
    }
}
