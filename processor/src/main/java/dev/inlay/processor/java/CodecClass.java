package dev.inlay.processor.java;

import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.inlay.processor.lower.handle.HandleUnit;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** The frame of the codec that is nested in each handle's class. A program that saves nothing never loads it. */
final class CodecClass {
    /** The members that it has besides its hooks, which would hide helpers and constants of the same name. */
    static final Set<String> INHERITED = Set.of("values", "arrays", HandleUnit.Codec.INSTANCE);

    private CodecClass() {}

    static TypeSpec.Builder builder(HandleUnit.Codec codec) {
        CodeBlock arguments = codec.arguments().stream()
                .map(argument -> argument instanceof String text ? JavaText.string(text) : CodeBlock.of("$L", argument))
                .collect(CodeBlock.joining(",$W"));
        return TypeSpec.classBuilder(codec.name())
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC, Modifier.FINAL)
                .superclass(codec.superclass())
                .addField(FieldSpec.builder(codec.name(), HandleUnit.Codec.INSTANCE, Modifier.STATIC, Modifier.FINAL)
                        .initializer("new $T()", codec.name())
                        .build())
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addStatement("super($L)", arguments)
                        .build());
    }
}
