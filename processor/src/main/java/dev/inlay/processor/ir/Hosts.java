package dev.inlay.processor.ir;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.inlay.processor.model.Primitive;
import java.util.ArrayList;
import java.util.List;

/** Short ways to write host operations, and the passage between Java's types and the IR's. */
public final class Hosts {
    /** What {@link IrType#MEMORY} is in Java. */
    public static final ClassName HEAP = ClassName.get("dev.inlay.runtime", "Heap");

    public static final IrType OBJECT = new IrType.HostObject(ClassName.OBJECT);
    public static final IrType STRING = new IrType.HostObject(ClassName.get(String.class));

    private Hosts() {}

    /** A class of the runtime that only generated code calls. */
    public static ClassName internal(String simpleName) {
        return ClassName.get("dev.inlay.runtime.internal", simpleName);
    }

    /** The type that holds a Java type. */
    public static IrType typeOf(TypeName javaType) {
        for (Primitive primitive : Primitive.values()) {
            if (javaType.equals(primitive.javaType())) {
                return new IrType.Scalar(primitive);
            }
            if (javaType instanceof ArrayTypeName array && array.componentType().equals(primitive.javaType())) {
                return new IrType.ArrayOf(primitive);
            }
        }
        if (javaType.equals(TypeName.VOID)) {
            return IrType.VOID;
        }
        return javaType.equals(HEAP) ? IrType.MEMORY : new IrType.HostObject(javaType);
    }

    /** How Java spells a type. */
    public static TypeName javaType(IrType type) {
        return switch (type) {
            case IrType.Scalar(var primitive) -> primitive.javaType();
            case IrType.Wide _ -> ArrayTypeName.of(TypeName.LONG);
            case IrType.Memory _ -> HEAP;
            case IrType.ArrayOf(var element) -> ArrayTypeName.of(element.javaType());
            case IrType.HostObject(var javaType) -> javaType;
            case IrType.None _ -> TypeName.VOID;
        };
    }

    public static Expr callStatic(IrType result, ClassName owner, String method, Expr... arguments) {
        return new Expr.Host(result, new HostOp.Static(owner, method), List.of(arguments));
    }

    public static Expr call(IrType result, Expr receiver, String method, Expr... arguments) {
        List<Expr> operands = new ArrayList<>(List.of(arguments));
        operands.addFirst(receiver);
        return new Expr.Host(result, new HostOp.Virtual(method), operands);
    }

    public static Expr construct(TypeName javaType, List<Expr> arguments) {
        return new Expr.Host(typeOf(javaType), new HostOp.New(), arguments);
    }

    public static Expr field(IrType type, Expr owner, String name) {
        return new Expr.Host(type, new HostOp.Field(name), List.of(owner));
    }

    public static Expr cast(IrType type, Expr value) {
        return value.type().equals(type) ? value : new Expr.Host(type, new HostOp.Cast(), List.of(value));
    }

    public static Expr same(Expr left, Expr right) {
        return new Expr.Host(IrType.BOOLEAN, new HostOp.Same(), List.of(left, right));
    }

    public static Expr text(String value) {
        return new Expr.Host(STRING, new HostOp.Text(value), List.of());
    }
}
