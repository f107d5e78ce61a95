package dev.inlay.processor.lower.kernel;

import dev.inlay.processor.kernel.Method;
import java.util.List;

/** A method, with the shape of each of its arguments. */
record Instance(Method method, List<Shape> shapes) {
    Instance {
        shapes = List.copyOf(shapes);
    }
}
