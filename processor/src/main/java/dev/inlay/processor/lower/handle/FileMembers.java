package dev.inlay.processor.lower.handle;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import dev.inlay.processor.description.Description;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.Handles;
import dev.inlay.processor.lower.Places;
import dev.inlay.processor.lower.array.Arrangement;
import dev.inlay.processor.lower.graph.GraphWalks;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Primitive;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The members that save and open, for values and for arrays. Each is one call to the runtime, which learns what it needs
 * from the layout's codec.
 */
record FileMembers(Scope handle, Scope array, ClassName codec) {
    private static final String RUNTIME = "dev.inlay.runtime.internal.file";
    private static final IrType BYTES = new IrType.ArrayOf(Primitive.BYTE);
    private static final String REFUSAL = " Anything else is a MalformedValueException that names the cause.";

    /** Adds the members to both classes, and gives the class {@code codec}. */
    static HandleUnit.Codec addTo(Scope handle, Scope array, ClassName codec) {
        FileMembers members = new FileMembers(handle, array, codec);
        members.addTo(handle, "values");
        members.addTo(array, "arrays");
        return members.codecClass();
    }

    private void addTo(Scope owner, String filer) {
        Var path = new Var("path", Hosts.typeOf(ClassName.get(Path.class)));
        Var bytes = new Var("bytes", BYTES);
        Expr self = new Expr.Host(owner.type(), new HostOp.This(), List.of());
        owner.instanceMethod(
                "save",
                "Replaces a file, atomically and durably, with the bytes of toBytes().",
                List.of(path),
                IrType.VOID,
                code -> code.evaluate(Hosts.call(IrType.VOID, filer(filer), "save", self, path)));
        owner.lastDoesIo();
        owner.instanceMethod(
                "toBytes",
                "This and all that it reaches, as a saved file has it. The same value always gives the same bytes.",
                List.of(),
                BYTES,
                code -> code.returning(Hosts.call(BYTES, filer(filer), "toBytes", self)));
        addOpener(
                owner,
                filer,
                "open",
                "Maps a saved file of this layout read-only, until heap().close(), and verifies it." + REFUSAL,
                path);
        owner.lastDoesIo();
        addOpener(
                owner,
                filer,
                "openTrusted",
                "As open, but checks only the header, and so takes the same time at any size.",
                path);
        owner.lastDoesIo();
        addOpener(
                owner,
                filer,
                "fromBytes",
                "Verifies what toBytes() gave for this layout, in a new heap that needs no closing." + REFUSAL,
                bytes);
    }

    private void addOpener(Scope owner, String filer, String method, String doc, Var source) {
        owner.staticMethod(
                method,
                doc,
                List.of(source),
                owner.type(),
                code -> code.returning(Hosts.call(owner.type(), filer(filer), method, source)));
    }

    /** The filer is typed as it is in the runtime, so that the optimiser is free to name it. */
    private Expr filer(String name) {
        Expr instance =
                new Expr.Host(Hosts.typeOf(codec), new HostOp.StaticField(codec, HandleUnit.Codec.INSTANCE), List.of());
        TypeName content = Hosts.javaType((name.equals("values") ? handle : array).type());
        return Hosts.call(
                Hosts.typeOf(ParameterizedTypeName.get(ClassName.get(RUNTIME, "Filer"), content)), instance, name);
    }

    private HandleUnit.Codec codecClass() {
        Layout layout = handle.layout();
        Scope scope = new Scope(handle.lowering(), layout, codec);
        Var value = new Var("value", handle.handle());
        Description description = new Description(layout);
        List<Object> arguments = new ArrayList<>(
                List.of(layout.name(), layout.bytes(), Arrangement.of(layout).description(), description.text()));
        addCommonHooks(scope, value);
        if (layout.isFlat()) {
            scope.hook(
                    "verify",
                    List.of(value),
                    IrType.VOID,
                    code -> code.evaluate(Hosts.call(IrType.VOID, value, "verify")));
        } else {
            arguments.add(description.hasAbsolutePointer());
            addGraphHooks(scope, value);
        }
        return new HandleUnit.Codec(
                codec,
                ParameterizedTypeName.get(
                        ClassName.get(RUNTIME, layout.isFlat() ? "FlatCodec" : "GraphCodec"),
                        Handles.classOf(layout),
                        Hosts.javaType(array.type())),
                arguments,
                scope.members());
    }

    private void addCommonHooks(Scope scope, Var value) {
        Var heap = new Var(Handles.HEAP, IrType.MEMORY);
        Var offset = new Var("offset", IrType.LONG);
        Var rows = new Var("rows", Hosts.typeOf(Hosts.internal("Rows")));
        ClassName owner = Handles.classOf(handle.layout());
        scope.hook(
                "read",
                List.of(heap, offset),
                handle.handle(),
                code -> code.returning(Hosts.callStatic(handle.handle(), owner, "read", heap, offset)));
        scope.hook(
                "write",
                List.of(value, heap, offset),
                IrType.VOID,
                code -> code.evaluate(Hosts.call(IrType.VOID, value, "write", heap, offset)));
        Expr shape = ArrayMembers.shape(handle);
        scope.hook("shape", List.of(), shape.type(), code -> code.returning(shape));
        scope.hook(
                "array",
                List.of(rows),
                array.type(),
                code -> code.returning(Hosts.construct(Hosts.javaType(array.type()), List.of(rows))));
    }

    private void addGraphHooks(Scope scope, Var value) {
        Layout layout = handle.layout();
        Expr steps = Hosts.callStatic(GraphWalks.STEPS_TYPE, Handles.classOf(layout), GraphWalks.STEPS);
        scope.hook("steps", List.of(), steps.type(), code -> code.returning(steps));

        IrType node = Hosts.typeOf(GraphWalks.START);
        Var step = new Var("step", Hosts.typeOf(GraphWalks.START.peerClass("Step")));
        scope.hook("root", List.of(value, step), node, code -> {
            Value held = handle.fields(code, value).value();
            code.returning(new GraphValues(handle.lowering(), layout)
                    .ofWholeWord(code, held, node, word -> GraphWalks.root(code, step, word)));
        });

        Var heap = new Var(Handles.HEAP, IrType.MEMORY);
        Var words = new Var("words", new IrType.Wide(Math.ceilDiv(layout.bits(), Long.SIZE)));
        scope.hook("ofWords", List.of(heap, words), handle.handle(), code -> returnHandle(code, heap, words));
    }

    private void returnHandle(Code code, Expr heap, Expr words) {
        Layout layout = handle.layout();
        Expr word = code.let(Handles.WORD, Places.word(code, Place.of(words, layout.bits())));
        handle.returnHandle(code, Value.of(layout, word, heap), heap);
    }
}
