package dev.inlay.processor.java;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.lower.Handles;
import dev.inlay.processor.lower.handle.HandleUnit;
import dev.inlay.processor.lower.handle.Member;
import dev.inlay.processor.model.Layout;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Prints the class of a layout: the handle, with a view for each variant and the class of arrays inside it. */
public final class HandleClass {
    private final HandleUnit unit;
    private final Layout layout;
    private final ClassName name;
    private final ProgramPrinter printer;

    private HandleClass(HandleUnit unit) {
        this.unit = unit;
        layout = unit.layout();
        name = Handles.classOf(layout);
        Set<String> taken = new HashSet<>(Set.of("BITS", "BYTES", "describe"));
        taken.addAll(ArrayClass.INHERITED);
        unit.members().forEach(member -> taken.add(member.name()));
        unit.array().forEach(member -> taken.add(member.name()));
        unit.views().forEach(view -> view.members().forEach(member -> taken.add(member.name())));
        unit.codec().members().forEach(member -> taken.add(member.name()));
        taken.addAll(CodecClass.INHERITED);
        printer = new ProgramPrinter(unit.program(), name, taken);
    }

    /** The class, with {@code picture} as its description. */
    public static JavaFile print(HandleUnit unit, String picture) {
        return new HandleClass(unit).file(picture);
    }

    private JavaFile file(String picture) {
        TypeSpec.Builder type = holder(name)
                .addJavadoc(JavaText.javadoc("A value of " + layout.type().displayName() + " in the layout below."))
                .addJavadoc("\n")
                .addJavadoc(JavaText.preformatted(picture))
                .addField(size("BITS", "The width of the word.", layout.bits()))
                .addField(size("BYTES", "The whole bytes that the word takes in memory.", layout.bytes()))
                .addMethod(MethodSpec.methodBuilder("describe")
                        .addJavadoc(JavaText.javadoc("The layout, drawn as text."))
                        .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                        .returns(String.class)
                        .addStatement("return $L", JavaText.string(picture))
                        .build());
        if (Objects.requireNonNull(layout.declared()).isPublic()) {
            type.addModifiers(Modifier.PUBLIC);
        }
        addMembers(type, unit.members());
        ClassName variants = unit.variants();
        if (variants != null) {
            addViews(type, variants);
        }
        type.addType(addMembers(ArrayClass.builder(layout), unit.array()).build());
        type.addType(addMembers(CodecClass.builder(unit.codec()), unit.codec().members())
                .build());
        printer.addHelpers(type);
        return JavaText.file(name, type);
    }

    private void addViews(TypeSpec.Builder type, ClassName variants) {
        TypeSpec.Builder sealed = TypeSpec.interfaceBuilder(variants)
                .addJavadoc(JavaText.javadoc("A value whose variant is known."))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.SEALED);
        unit.views().forEach(view -> sealed.addPermittedSubclass(view.name()));
        type.addType(sealed.build());
        for (HandleUnit.View view : unit.views()) {
            TypeSpec.Builder nested = holder(view.name())
                    .addJavadoc(JavaText.javadoc(view.doc()))
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                    .addSuperinterface(variants);
            type.addType(addMembers(nested, view.members()).build());
        }
    }

    /** A final class that holds a carrier, and a heap if the layout has pointers. */
    private TypeSpec.Builder holder(ClassName className) {
        TypeSpec.Builder type = TypeSpec.classBuilder(className).addModifiers(Modifier.FINAL);
        MethodSpec.Builder constructor = MethodSpec.constructorBuilder().addModifiers(Modifier.PRIVATE);
        if (!layout.isFlat()) {
            addField(type, constructor, Hosts.HEAP, Handles.HEAP);
        }
        addField(type, constructor, Hosts.javaType(unit.carrier()), Handles.WORD);
        return type.addMethod(constructor.build());
    }

    private static void addField(
            TypeSpec.Builder type, MethodSpec.Builder constructor, TypeName fieldType, String field) {
        type.addField(fieldType, field, Modifier.PRIVATE, Modifier.FINAL);
        constructor.addParameter(fieldType, field).addStatement("this.$1L = $1L", field);
    }

    private TypeSpec.Builder addMembers(TypeSpec.Builder type, List<Member> members) {
        for (Member member : members) {
            MethodSpec.Builder method = printer.entry(member.function(), member.name());
            switch (member.kind()) {
                case STATIC ->
                    method.addJavadoc(JavaText.javadoc(member.doc())).addModifiers(Modifier.PUBLIC, Modifier.STATIC);
                case INSTANCE ->
                    method.addJavadoc(JavaText.javadoc(member.doc())).addModifiers(Modifier.PUBLIC);
                case OVERRIDE -> method.addAnnotation(Override.class).addModifiers(Modifier.PUBLIC);
                case HOOK -> method.addAnnotation(Override.class).addModifiers(Modifier.PROTECTED);
            }
            if (member.doesIo()) {
                method.addException(IOException.class);
            }
            type.addMethod(method.build());
        }
        return type;
    }

    private static FieldSpec size(String field, String doc, int value) {
        return FieldSpec.builder(int.class, field, Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL)
                .addJavadoc(JavaText.javadoc(doc))
                .initializer("$L", value)
                .build();
    }
}
