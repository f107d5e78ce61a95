package dev.inlay.processor.lower.handle;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.ProgramBuilder;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.Handles;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.graph.GraphWalks;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Layouts;
import dev.inlay.processor.model.Variant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers a declared layout to the members of its class. */
public final class HandleLowering {
    /** The class of arrays, which is nested in the handle's. */
    public static final String ARRAY = "Array";

    private static final String CODEC = "$Codec";

    private final Layout layout;
    private final ClassName name;
    private final Lowering lowering;
    private final Scope handle;
    private final List<HandleUnit.View> views = new ArrayList<>();
    private @Nullable ClassName variants;

    private HandleLowering(Layout layout, Layouts layouts) {
        this.layout = layout;
        name = Handles.classOf(layout);
        lowering = Lowering.inClass(name, new ProgramBuilder(), layouts, layout.origin(), GraphWalks::new);
        handle = new Scope(lowering, layout, name);
    }

    public static HandleUnit lower(Layout layout, Layouts layouts) {
        return new HandleLowering(layout, layouts).unit();
    }

    private HandleUnit unit() {
        if (layout.type() instanceof DataType type) {
            if (type.kind() == DataType.Kind.RECORD) {
                addRecord(type.variants().getFirst());
            } else {
                addVariants(type.variants());
            }
        }
        WordMembers.addTo(handle);
        ValueMembers.addTo(handle);
        ConversionMembers.addTo(handle);
        Scope array = ArrayMembers.addTo(handle, name.nestedClass(ARRAY));
        HandleUnit.Codec codec = FileMembers.addTo(handle, array, name.nestedClass(CODEC));
        return new HandleUnit(
                layout,
                lowering.carrier(layout).type(),
                handle.members(),
                variants,
                views,
                array.members(),
                codec,
                lowering.program().build());
    }

    private void addRecord(Variant record) {
        VariantMembers members = new VariantMembers(lowering, layout, record);
        members.addConstructor(handle, "of");
        members.addComponents(handle, MemberNames.ofHandle(List.of("of")), "of");
    }

    private void addVariants(List<Variant> all) {
        MemberNames methods = MemberNames.ofHandle(List.of("variant"));
        MemberNames classes = MemberNames.ofClasses(List.of(ARRAY, CODEC, name.simpleName()), name.packageName());
        for (Variant variant : all) {
            ClassName viewName = name.nestedClass(classes.claim(variant.name()));
            VariantMembers members = new VariantMembers(lowering, layout, variant);
            String constructor = methods.claimLowered(variant.name());
            members.addConstructor(handle, constructor);
            members.addTests(handle, methods, viewName);

            Scope view = new Scope(lowering, layout, viewName);
            members.addComponents(view, MemberNames.ofView(), constructor);
            addDelegates(view);
            views.add(new HandleUnit.View(
                    viewName, "A value that is known to be " + variant.name() + ".", view.members()));
        }
        variants = name.nestedClass(classes.claim("Variant"));
        handle.method(
                "variant",
                "This as whichever variant it is, for a switch.",
                List.of(),
                Hosts.typeOf(variants),
                (code, self) -> lowering.matching()
                        .emit(
                                code,
                                lowering.matching().variants(self.value(), false),
                                (index, _) -> code.returning(
                                        Scope.sameAs(self, views.get(index).name()))));
    }

    /** A view is equal to another, hashes and prints as its handle does. */
    private void addDelegates(Scope view) {
        Var other = new Var("other", Hosts.OBJECT);
        view.override("equals", List.of(other), IrType.BOOLEAN, (code, self) -> {
            Scope.Self that = ValueMembers.sameClass(code, view, other);
            code.returning(Hosts.call(IrType.BOOLEAN, Scope.sameAs(self, name), "equals", Scope.sameAs(that, name)));
        });
        view.override(
                "hashCode",
                List.of(),
                IrType.INT,
                (code, self) -> code.returning(Hosts.call(IrType.INT, Scope.sameAs(self, name), "hashCode")));
        view.override(
                "toString",
                List.of(),
                Hosts.STRING,
                (code, self) -> code.returning(Hosts.call(Hosts.STRING, Scope.sameAs(self, name), "toString")));
    }
}
