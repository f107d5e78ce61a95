package example;

import dev.inlay.annotations.*;

@Kernel
@NativeLibrary("pixels")
final class Pixels {
    static long green(Pixel[] pixels) {
        long sum = 0;
        for (Pixel pixel : pixels) {
            sum += pixel.green();
        }
        return sum;
    }
}
