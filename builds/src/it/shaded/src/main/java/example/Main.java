package example;

import dev.inlay.runtime.Heap;

final class Main {
    public static void main(String[] args) {
        try (Heap heap = Heap.create()) {
            long sum = NativePixels.green(PackedPixel.array(heap, 1000, new Pixel(1, 63, 2)));
            if (sum != 63_000) {
                throw new AssertionError(sum);
            }
        }
    }
}
