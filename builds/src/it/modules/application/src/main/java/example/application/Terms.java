package example.application;

import dev.inlay.annotations.*;
import example.library.Term;

@Kernel
@NativeLibrary("terms")
final class Terms {
    static int value(Term term) {
        return switch (term) {
            case Term.Zero _ -> 0;
            case Term.Digit(var value) -> value;
            case Term.Add(var left, var right) -> value(left) + value(right);
        };
    }
}
