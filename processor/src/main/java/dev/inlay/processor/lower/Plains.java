package dev.inlay.processor.lower;

import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.match.Forms;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Turns values into plain Java objects. The other direction needs nothing of its own: a plain object is a value. */
public final class Plains {
    private record Unpacker(Layout layout) {}

    private record Constants(Type.EnumType type) {}

    private final Lowering lowering;

    Plains(Lowering lowering) {
        this.lowering = lowering;
    }

    /** A plain value's object, evaluated once. */
    public static Expr evaluate(Code code, Value.Plain plain) {
        return code.once(plain.object(), () -> code.let("value", plain.object()));
    }

    /** The object or primitive of a value's own Java type. */
    public Expr object(Code code, Value value) {
        IrType held = Hosts.typeOf(value.type().javaType());
        if (value instanceof Value.Plain plain && plain.handles() == null) {
            return evaluate(code, plain);
        }
        if (value instanceof Value.Choice choice) {
            return lowering.matching().resolve(code, choice, held, each -> object(code, each));
        }
        return switch (value.type()) {
            case Primitive _, Type.Boxed _ ->
                Hosts.cast(held, lowering.scalars().read(code, value));
            case Type.EnumType type -> constant(type, lowering.scalars().read(code, value));
            case DataType _ ->
                value instanceof Value.Built built ? record(code, built) : unpack(code, (Value.Stored) value);
            case Type.Builtin.BIG_INTEGER -> BigIntegers.toObject(code, (Value.Stored) value);
            case Type.Builtin.STRING -> sequence(code, value, value.type());
            case Type.Sequence type -> sequence(code, value, type);
        };
    }

    /** As {@link #object}, for a value that is to be a {@code type}: a literal's bytes become the string that they spell. */
    public Expr object(Code code, Value value, Type type) {
        return type == Type.Builtin.STRING && value.type() instanceof Type.Sequence
                ? sequence(code, value, type)
                : object(code, value);
    }

    /** The constant with an ordinal. */
    public Expr constant(Type.EnumType type, Expr ordinal) {
        IrType array = Hosts.typeOf(ArrayTypeName.of(type.javaType()));
        Expr values = lowering.program()
                .constant(
                        new Constants(type),
                        type.displayName() + "Values",
                        () -> Hosts.callStatic(array, type.javaType(), "values"));
        return new Expr.Host(Hosts.typeOf(type.javaType()), new HostOp.Index(), List.of(values, ordinal));
    }

    /** A variant made of objects. */
    public static Expr construct(Variant variant, List<Expr> components) {
        if (variant.owner().kind() != DataType.Kind.OPTIONAL) {
            return Hosts.construct(variant.javaType(), components);
        }
        return optional(Hosts.typeOf(variant.javaType()), components);
    }

    /** An {@code Optional} of no object or of one. */
    static Expr optional(IrType type, List<Expr> content) {
        HostOp make = new HostOp.Static(ClassName.get(Optional.class), content.isEmpty() ? "empty" : "of");
        return new Expr.Host(type, make, content);
    }

    /** An array, a list or a string of {@code length} elements, each an object of the element's type. */
    public static Expr collect(Code code, Type type, Expr length, Function<Expr, Expr> element) {
        Type inner = Slot.elementOf(type);
        boolean isList = type instanceof Type.Sequence sequence && sequence.isList();
        IrType held = Hosts.typeOf(ArrayTypeName.of(isList ? ClassName.OBJECT : inner.javaType()));
        Expr array = code.let("elements", new Expr.Host(held, new HostOp.NewArray(), List.of(length)));
        code.repeat(length, i -> {
            Expr value = element.apply(i);
            code.add(
                    held instanceof IrType.ArrayOf
                            ? new Stmt.SetElement(array, i, value)
                            : new Stmt.Evaluate(
                                    new Expr.Host(IrType.VOID, new HostOp.Index(), List.of(array, i, value))));
        });
        IrType result = Hosts.typeOf(type.javaType());
        if (type == Type.Builtin.STRING) {
            return Hosts.callStatic(result, Hosts.internal("Wtf8"), "decode", array);
        }
        return isList ? Hosts.callStatic(result, Hosts.internal("Lists"), "of", array) : array;
    }

    private Expr sequence(Code code, Value value, Type type) {
        Sequences sequences = lowering.sequences();
        Expr length = sequences.prepare(code, value);
        return collect(code, type, length, i -> object(code, sequences.element(code, value, i)));
    }

    private Expr record(Code code, Value.Built built) {
        List<Expr> components = new ArrayList<>();
        for (Variant.Component component : built.variant().components()) {
            Value part = built.components().get(components.size());
            components.add(code.let(component.name(), object(code, part, component.type())));
        }
        return construct(built.variant(), components);
    }

    private Expr unpack(Code code, Value.Stored word) {
        Layout layout = Forms.layoutOf(word);
        if (layout.declared() != null && !lowering.isHandleOf(layout)) {
            return lowering.handles().unpack(code, word);
        }
        if (Sharing.needsWalk(layout)) {
            return lowering.walks().unpack(code, word);
        }
        Var given = new Var("word", IrType.word(layout.bits()));
        Var heap = new Var(Handles.HEAP, IrType.MEMORY);
        Value.Stored stored = Value.of(layout, given, heap);
        Signature function = lowering.program()
                .helper(
                        new Unpacker(layout),
                        "unpack" + layout.name(),
                        Handles.withHeap(layout, heap, given),
                        Hosts.typeOf(layout.type().javaType()),
                        body -> lowering.matching()
                                .eachForm(
                                        body, stored, form -> body.returning(object(body, Forms.open(stored, form)))));
        return code.call("value", function, Handles.withHeap(layout, word.memory(), Places.word(code, word.place())));
    }
}
