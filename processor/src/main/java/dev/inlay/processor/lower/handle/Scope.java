package dev.inlay.processor.lower.handle;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.Handles;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One class of a layout, the handle or a view, while its members are being added. */
final class Scope {
    /** The object that an instance method is called on. Its heap is null if the layout is flat. */
    record Self(Expr object, Expr carried, @Nullable Expr heap, Value value) {
        /** Its fields, in the order in which a constructor takes them. */
        List<Expr> fields() {
            return heap == null ? List.of(carried) : List.of(heap, carried);
        }
    }

    private final Lowering lowering;
    private final Layout layout;
    private final ClassName name;
    private final List<Member> members = new ArrayList<>();

    Scope(Lowering lowering, Layout layout, ClassName name) {
        this.lowering = lowering;
        this.layout = layout;
        this.name = name;
    }

    Lowering lowering() {
        return lowering;
    }

    Layout layout() {
        return layout;
    }

    /** The type of this class. */
    IrType type() {
        return Hosts.typeOf(name);
    }

    /** The type of the layout's handle. */
    IrType handle() {
        return Handles.typeOf(layout);
    }

    List<Member> members() {
        return List.copyOf(members);
    }

    void staticMethod(String method, String doc, List<Var> parameters, IrType result, Consumer<Code> body) {
        add(Member.Kind.STATIC, method, doc, parameters, result, body);
    }

    /**
     * Adds a static method that takes a heap first. A flat layout also gets one that takes none, which then has the body and
     * is given null for the heap.
     */
    void factory(String method, String doc, List<Var> parameters, BiConsumer<Code, @Nullable Expr> body) {
        Var heap = new Var(Handles.HEAP, IrType.MEMORY);
        List<Var> all = new ArrayList<>(parameters);
        all.addFirst(heap);
        if (layout.isFlat()) {
            staticMethod(method, doc, parameters, handle(), code -> body.accept(code, null));
        }
        String note = layout.isFlat() ? " The layout is flat, so the heap is not used." : "";
        staticMethod(method, doc + note, all, handle(), code -> {
            code.evaluate(Value.Plain.nonNull(heap, Handles.HEAP));
            if (layout.isFlat()) {
                code.returning(Hosts.callStatic(handle(), name, method, parameters.toArray(Expr[]::new)));
            } else {
                body.accept(code, heap);
            }
        });
    }

    void method(String method, String doc, List<Var> parameters, IrType result, BiConsumer<Code, Self> body) {
        Member.Kind kind = doc.isEmpty() ? Member.Kind.OVERRIDE : Member.Kind.INSTANCE;
        add(kind, method, doc, parameters, result, code -> {
            body.accept(code, fields(code, new Expr.Host(type(), new HostOp.This(), List.of())));
        });
    }

    /** Adds a method that needs none of the fields. */
    void instanceMethod(String method, String doc, List<Var> parameters, IrType result, Consumer<Code> body) {
        add(Member.Kind.INSTANCE, method, doc, parameters, result, body);
    }

    void override(String method, List<Var> parameters, IrType result, BiConsumer<Code, Self> body) {
        method(method, "", parameters, result, body);
    }

    void hook(String method, List<Var> parameters, IrType result, Consumer<Code> body) {
        add(Member.Kind.HOOK, method, "", parameters, result, body);
    }

    /** Lets the member that was added last throw {@code IOException}. */
    void lastDoesIo() {
        Member last = members.removeLast();
        members.add(new Member(last.kind(), last.name(), last.doc(), last.function(), true));
    }

    /** What an object of this class holds. */
    Self fields(Code code, Expr object) {
        Expr carried =
                code.let(Handles.WORD, Hosts.field(lowering.carrier(layout).type(), object, Handles.WORD));
        Expr heap = layout.isFlat() ? null : code.let(Handles.HEAP, Hosts.field(IrType.MEMORY, object, Handles.HEAP));
        return new Self(object, carried, heap, lowering.carrier(layout).value(carried, heap));
    }

    /** Returns the handle of a value, which is built in {@code heap} if it must be. */
    void returnHandle(Code code, Value value, @Nullable Expr heap) {
        code.returning(lowering.handles().wrap(layout, lowering.carrier(layout).hold(code, value, heap), heap));
    }

    /** A new object of the class {@code other}, a handle or a view, that holds the same. */
    static Expr sameAs(Self self, ClassName other) {
        return Hosts.construct(other, self.fields());
    }

    private void add(
            Member.Kind kind, String method, String doc, List<Var> parameters, IrType result, Consumer<Code> body) {
        members.add(new Member(kind, method, doc, lowering.program().entry(method, parameters, result, body)));
    }
}
