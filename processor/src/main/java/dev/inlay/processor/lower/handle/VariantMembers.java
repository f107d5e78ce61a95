package dev.inlay.processor.lower.handle;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.Face;
import dev.inlay.processor.lower.Handles;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.Matching;
import dev.inlay.processor.lower.Undo;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Variant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The members that one variant gives: its constructor, its accessors and {@code with} methods, and its tests. */
final class VariantMembers {
    /** The code of a {@code with} method that works in place grows with the square of the seats, and of the forms. */
    private static final int MOST_SEATS_IN_PLACE = 2;

    private final Lowering lowering;
    private final Layout layout;
    private final Variant variant;
    private final List<Face> faces;

    VariantMembers(Lowering lowering, Layout layout, Variant variant) {
        this.lowering = lowering;
        this.layout = layout;
        this.variant = variant;
        this.faces = IntStream.range(0, variant.components().size())
                .mapToObj(index -> lowering.faces().of(layout, variant, index))
                .toList();
    }

    void addConstructor(Scope handle, String method) {
        List<Var> parameters =
                IntStream.range(0, faces.size()).mapToObj(this::parameter).toList();
        String doc = "Makes the value " + variant.name() + ". A component that does not fit is refused.";
        handle.factory(method, doc, parameters, (code, heap) -> {
            List<Value> components = new ArrayList<>();
            for (Var parameter : parameters) {
                components.add(
                        lowering.faces().in(code, faces.get(components.size()), parameter, parameter.hint(), heap));
            }
            Undo.onFailure(code, heap, () -> handle.returnHandle(code, new Value.Built(variant, components), heap));
        });
    }

    /** Adds {@code isNode} and {@code asNode}. */
    void addTests(Scope handle, MemberNames names, ClassName view) {
        String is = names.claim("is", variant.name());
        handle.method(
                is,
                "Whether this is the variant " + variant.name() + ".",
                List.of(),
                IrType.BOOLEAN,
                (code, self) -> code.returning(Exprs.eq(index(code, self), Exprs.int32(variant.index()))));
        handle.method(
                names.claim("as", variant.name()),
                "This as the variant " + variant.name() + ". Any other variant is an IllegalStateException.",
                List.of(),
                Hosts.typeOf(view),
                (code, self) -> {
                    code.require(
                            Hosts.call(IrType.BOOLEAN, self.object(), is),
                            Fault.Kind.WRONG_VARIANT.saying(
                                    "expected " + variant.name() + ", but this is ", self.object()));
                    code.returning(Scope.sameAs(self, view));
                });
    }

    /** The index of a handle's variant. One function serves every variant's test, however many there are. */
    private Expr index(Code code, Scope.Self self) {
        Var word = new Var(Handles.WORD, self.carried().type());
        Var heap = new Var(Handles.HEAP, IrType.MEMORY);
        Matching matching = lowering.matching();
        Signature function = lowering.program()
                .helper(
                        VariantMembers.class,
                        "variantIndex",
                        self.heap() == null ? List.of(word) : List.of(heap, word),
                        IrType.INT,
                        body -> matching.emit(
                                body,
                                matching.variants(lowering.carrier(layout).value(word, heap), false),
                                (index, _) -> body.returning(Exprs.int32(index))));
        return code.call("index", function, self.fields());
    }

    /** Adds an accessor and a {@code with} method for each component, to a class whose objects are this variant. */
    void addComponents(Scope scope, MemberNames names, String constructor) {
        List<String> accessors = new ArrayList<>();
        for (int i = 0; i < faces.size(); i++) {
            String component = variant.components().get(i).name();
            accessors.add(names.claim(component));
            addAccessor(scope, accessors.getLast(), i);
            int index = i;
            Var given = parameter(index);
            String doc = "A value like this one but for " + given.hint() + ".";
            scope.method(names.claim("with", component), doc, List.of(given), scope.handle(), (code, self) -> {
                if (lowering.carrier(layout).seats().size() <= MOST_SEATS_IN_PLACE) {
                    replace(code, self, index, given);
                } else {
                    List<Expr> arguments = new ArrayList<>(List.of(Objects.requireNonNull(self.heap())));
                    for (int other = 0; other < faces.size(); other++) {
                        Var part = parameter(other);
                        arguments.add(
                                other == index
                                        ? given
                                        : code.let(
                                                part.hint(),
                                                Hosts.call(part.type(), self.object(), accessors.get(other))));
                    }
                    code.returning(Hosts.callStatic(
                            scope.handle(), Handles.classOf(layout), constructor, arguments.toArray(Expr[]::new)));
                }
            });
        }
    }

    private void addAccessor(Scope scope, String method, int index) {
        Face face = faces.get(index);
        IrType type = Hosts.typeOf(face.javaType());
        String doc = "Reads " + variant.components().get(index).name() + ".";
        scope.method(method, doc, List.of(), type, (code, self) -> {
            checkRecord(code, self);
            code.returning(lowering.matching()
                    .component(
                            code,
                            self.value(),
                            variant,
                            index,
                            type,
                            part -> lowering.faces().out(code, face, part, self.heap())));
        });
    }

    /** Returns the value with another component, and copies the bits of the rest. */
    private void replace(Code code, Scope.Self self, int index, Var given) {
        checkRecord(code, self);
        Value replacement = lowering.faces().in(code, faces.get(index), given, given.hint(), self.heap());
        Undo.onFailure(code, self.heap(), () -> {
            Expr carried = lowering.matching()
                    .components(
                            code,
                            self.value(),
                            variant,
                            lowering.carrier(layout).type(),
                            old -> {
                                List<Value> components = new ArrayList<>(old.components());
                                components.set(index, replacement);
                                return lowering.carrier(layout)
                                        .hold(code, new Value.Built(variant, components), self.heap());
                            });
            code.returning(lowering.handles().wrap(layout, carried, self.heap()));
        });
    }

    /** A view exists only once its variant has been tested for. A record has no view, so its constant bits are tested here. */
    private void checkRecord(Code code, Scope.Self self) {
        if (variant.owner().kind() == DataType.Kind.RECORD) {
            lowering.matching().test(code, self.value(), Matching.ignoring(variant));
        }
    }

    private Var parameter(int index) {
        return new Var(
                variant.components().get(index).name(),
                Hosts.typeOf(faces.get(index).javaType()));
    }
}
