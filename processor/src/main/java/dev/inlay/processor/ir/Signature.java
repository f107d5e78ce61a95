package dev.inlay.processor.ir;

import java.util.List;

/**
 * What a caller knows of a function.
 *
 * @param name unique in its program; made of the user's names, so a back end must make it fit its own rules
 */
public record Signature(String name, List<IrType> parameters, IrType result) {
    public Signature {
        parameters = List.copyOf(parameters);
    }
}
