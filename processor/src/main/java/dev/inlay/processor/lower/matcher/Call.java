package dev.inlay.processor.lower.matcher;

import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.lower.Face;
import dev.inlay.processor.matcher.Callback;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.pattern.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A callback with the variable that each of its parameters takes. */
record Call(Callback callback, List<Argument> arguments) {
    /** A variable, shown with a face and then converted to the parameter's own type, which picks among overloads. */
    record Argument(String variable, Face face, IrType type) {}

    /**
     * Pairs parameters with variables. A parameter may have the type of any of its variable's faces, the variable's plain
     * Java type, its box, or a primitive that holds all of its values.
     */
    static Call of(Callback callback, String arm, Map<String, List<Face>> variables) {
        List<Argument> arguments = new ArrayList<>();
        for (Callback.Parameter parameter : callback.parameters()) {
            List<Face> faces = variables.get(parameter.name());
            if (faces == null) {
                throw unbound(callback, parameter, arm, variables.keySet());
            }
            arguments.add(new Argument(
                    parameter.name(), face(callback, parameter, faces), Hosts.typeOf(parameter.javaType())));
        }
        return new Call(callback, arguments);
    }

    /** The call on {@code arms}, an object of the interface {@code owner}. */
    Expr invoke(ClassName owner, Expr arms, List<? extends Expr> values) {
        List<Expr> operands = new ArrayList<>(values);
        IrType result = Hosts.typeOf(callback.result());
        if (callback.isStatic()) {
            return new Expr.Host(result, new HostOp.Static(owner, callback.name()), operands);
        }
        operands.addFirst(arms);
        return new Expr.Host(result, new HostOp.Virtual(callback.name()), operands);
    }

    private static Face face(Callback callback, Callback.Parameter parameter, List<Face> natural) {
        Set<Face> faces = new LinkedHashSet<>(natural);
        faces.add(new Face(natural.getFirst().type().unboxed(), null));
        for (Face face : faces) {
            if (accepts(parameter.javaType(), face)) {
                return face;
            }
        }
        throw new Refusal(
                ErrorCode.BAD_ARM,
                callback.origin(),
                callback.name() + " takes " + parameter.name() + " as " + shown(parameter.javaType())
                        + ", but the pattern binds it to a value of "
                        + natural.getFirst().type().displayName() + "; declare it as "
                        + faces.stream().map(face -> shown(face.javaType())).collect(joining(" or ")));
    }

    private static boolean accepts(TypeName parameter, Face face) {
        if (parameter.equals(face.javaType())) {
            return true;
        }
        if (!(face.type() instanceof Primitive given)) {
            return false;
        }
        return Hosts.typeOf(parameter) instanceof IrType.Scalar(var wanted)
                ? holdsAll(wanted, given)
                : parameter.equals(new Type.Boxed(given).javaType());
    }

    private static boolean holdsAll(Primitive wanted, Primitive given) {
        return given != Primitive.BOOLEAN
                && wanted.isFloating() == given.isFloating()
                && wanted.range().contains(given.range());
    }

    private static Refusal unbound(Callback callback, Callback.Parameter parameter, String arm, Set<String> bound) {
        String hint = parameter.name().matches("arg\\d+")
                ? "; a class file keeps the names of parameters only if it is compiled with -parameters"
                : Spelling.hint(parameter.name(), bound);
        return new Refusal(
                ErrorCode.PATTERN_VARIABLE,
                callback.origin(),
                callback.name() + " takes " + parameter.name() + ", but the pattern of " + arm
                        + " binds no variable of that name"
                        + (hint.isEmpty() ? "; bind it there, or drop the parameter" : hint));
    }

    /** A type without its packages. */
    private static String shown(TypeName type) {
        return type.toString().replaceAll("\\b(\\p{Ll}\\w*\\.)+", "");
    }
}
