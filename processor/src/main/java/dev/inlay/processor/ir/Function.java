package dev.inlay.processor.ir;

import java.util.List;

/** A function. Its parameters are immutable, and its body can complete only if it returns nothing. */
public record Function(String name, List<Var> parameters, IrType result, List<Stmt> body) {
    public Function {
        parameters = List.copyOf(parameters);
        body = List.copyOf(body);
    }

    public Signature signature() {
        return new Signature(name, parameters.stream().map(Var::type).toList(), result);
    }

    public Function withBody(List<Stmt> newBody) {
        return new Function(name, parameters, result, newBody);
    }
}
