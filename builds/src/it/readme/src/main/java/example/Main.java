package example;

import dev.inlay.annotations.*;
import dev.inlay.runtime.Heap;

@Layout
sealed interface Shape {
    record Dot() implements Shape {}
    record Box(@Bits(12) int width, @Bits(12) int height) implements Shape {}
    record Both(Shape first, Shape second) implements Shape {}
}

@Kernel
final class Shapes {
    static int area(Shape shape) {
        return switch (shape) {
            case Shape.Dot _ -> 0;
            case Shape.Box(var width, var height) -> width * height;
            case Shape.Both(var first, var second) -> area(first) + area(second);
        };
    }
}

class Main {
    public static void main(String[] args) {
        try (Heap heap = Heap.create()) {
            PackedShape shape = PackedShape.both(heap, PackedShape.dot(heap), PackedShape.box(heap, 3, 4));
            if (PackedShapes.area(shape) != 12) {
                throw new AssertionError(shape);
            }
        }
    }
}
