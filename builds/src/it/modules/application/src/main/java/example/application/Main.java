package example.application;

import dev.inlay.runtime.Heap;
import example.library.PackedTerm;
import example.library.Term;

final class Main {
    public static void main(String[] args) {
        Term term = new Term.Add(new Term.Digit(9), new Term.Add(new Term.Zero(), new Term.Digit(4)));
        try (Heap heap = Heap.create()) {
            PackedTerm packed = PackedBoxed.pack(heap, term).toPackedTerm(heap);
            if (!packed.unpack().equals(term) || PackedTerms.value(packed) != 13 || NativeTerms.value(packed) != 13) {
                throw new AssertionError(packed);
            }
        }
    }
}
