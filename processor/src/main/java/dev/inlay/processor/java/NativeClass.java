package dev.inlay.processor.java;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Facade;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.NativeUnit;
import dev.inlay.processor.spi.Crossing;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;

/** Prints the class through which Java calls a native unit: its facade, with the means to load and enter the library. */
public final class NativeClass {
    private static final ClassName BINDING = Hosts.internal("NativeBinding");
    private static final String FIELD = "LIBRARY";
    private static final String IS_AVAILABLE = "isAvailable";

    private NativeClass() {}

    /** The class of a unit that has a facade. */
    public static JavaFile print(String library, NativeUnit unit, String fingerprint) {
        Facade facade = Objects.requireNonNull(unit.facade());
        ClassName name = facade.name();
        String method = Crossing.method(fingerprint);
        Expr binding = new Expr.Host(Hosts.typeOf(BINDING), new HostOp.StaticField(name, FIELD), List.of());
        Facade whole = new Facade(
                name,
                facade.isPublic(),
                facade.doc(),
                renamed(facade.methods()),
                NativeCalls.define(facade.program(), new Crossing(unit), binding));
        TypeSpec.Builder type = FacadeClass.builder(whole, Set.of(FIELD, IS_AVAILABLE, method), Map.of())
                .addField(binding(name, library, fingerprint))
                .addMethod(isAvailable())
                .addMethod(entry(method));
        return JavaText.file(name, type);
    }

    /** The methods, with one that would clash with {@code isAvailable()} moved aside. */
    private static List<Facade.Method> renamed(List<Facade.Method> methods) {
        Set<String> taken = methods.stream().map(Facade.Method::name).collect(Collectors.toSet());
        String free = IS_AVAILABLE;
        while (taken.contains(free)) {
            free += "_";
        }
        String name = free;
        return methods.stream()
                .map(each -> each.name().equals(IS_AVAILABLE)
                                && each.function().parameters().isEmpty()
                        ? new Facade.Method(name, each.doc(), each.typeVariables(), each.thrown(), each.function())
                        : each)
                .toList();
    }

    /** The JVM gives a library to the class loader of whoever calls {@code System.load}, so that call stands here. */
    private static FieldSpec binding(ClassName owner, String library, String fingerprint) {
        return FieldSpec.builder(BINDING, FIELD, Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .addAnnotation(AnnotationSpec.builder(SuppressWarnings.class)
                        .addMember("value", "$S", "restricted")
                        .build())
                .initializer(
                        "new $T($T.class,$W$S,$W$S,$Wfile -> $T.load(file),$W$T::$L)",
                        BINDING,
                        owner,
                        library,
                        fingerprint,
                        System.class,
                        owner,
                        Crossing.method(fingerprint))
                .build();
    }

    private static MethodSpec isAvailable() {
        return MethodSpec.methodBuilder(IS_AVAILABLE)
                .addJavadoc("""
                        Whether the native library loads here. Where it does not, every other method throws an
                        {@code UnsatisfiedLinkError} that says why.
                        """)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(TypeName.BOOLEAN)
                .addStatement("return $L.isAvailable()", FIELD)
                .build();
    }

    private static MethodSpec entry(String name) {
        return MethodSpec.methodBuilder(name)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.NATIVE)
                .returns(TypeName.INT)
                .addParameter(TypeName.INT, "function")
                .addParameter(TypeName.LONG, "values")
                .addParameter(TypeName.LONG, "spans")
                .addParameter(TypeName.INT, "count")
                .addParameter(ArrayTypeName.of(ClassName.OBJECT), "arrays")
                .addParameter(NativeCalls.CALL, "call")
                .build();
    }
}
