package dev.inlay.processor.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.lower.Handles;
import dev.inlay.processor.lower.handle.HandleLowering;
import dev.inlay.processor.model.Layout;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The frame of the class of arrays that is nested in each handle's. */
final class ArrayClass {
    /** The methods that it has from the runtime, which would hide helpers of the same name. */
    static final Set<String> INHERITED = Set.of(
            "heap",
            "length",
            "byteSize",
            "segment",
            "get",
            "set",
            "compareAndSet",
            "iterator",
            "spliterator",
            "forEach",
            "stream");

    private ArrayClass() {}

    static TypeSpec.Builder builder(Layout layout) {
        return TypeSpec.classBuilder(HandleLowering.ARRAY)
                .addJavadoc(JavaText.javadoc("Values side by side in a heap."))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .superclass(ParameterizedTypeName.get(
                        ClassName.get(Hosts.HEAP.packageName(), "PackedArray"), Handles.classOf(layout)))
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(Hosts.internal("Rows"), "rows")
                        .addStatement("super(rows)")
                        .build())
                .addMethod(iterator(Handles.classOf(layout)));
    }

    /** In one that all layouts shared, the JIT would neither inline {@code get} nor remove the handles. */
    private static MethodSpec iterator(ClassName handle) {
        TypeName type = ParameterizedTypeName.get(ClassName.get(Iterator.class), handle);
        TypeSpec iterator = TypeSpec.anonymousClassBuilder("")
                .addSuperinterface(type)
                .addField(long.class, "index", Modifier.PRIVATE)
                .addMethod(override("hasNext", TypeName.BOOLEAN)
                        .addStatement("return index < length()")
                        .build())
                .addMethod(override("next", handle)
                        .beginControlFlow("if (!hasNext())")
                        .addStatement("throw new $T()", NoSuchElementException.class)
                        .endControlFlow()
                        .addStatement("return get(index++)")
                        .build())
                .build();
        return override("iterator", type).addCode("return $L;\n", iterator).build();
    }

    private static MethodSpec.Builder override(String name, TypeName result) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(result);
    }
}
