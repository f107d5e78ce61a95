package dev.inlay.processor.java;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.inlay.processor.ir.Facade;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Modifier;

/** Prints the class of static methods that a kernel or a matcher becomes. */
public final class FacadeClass {
    private FacadeClass() {}

    public static JavaFile print(Facade facade) {
        return JavaText.file(facade.name(), builder(facade, Set.of(), Map.of()));
    }

    /**
     * The class, for a caller that has more to add.
     *
     * @param taken the names of the members that the caller adds
     * @param imports as for a {@link ProgramPrinter}
     */
    static TypeSpec.Builder builder(Facade facade, Set<String> taken, Map<String, String> imports) {
        Set<String> names = new HashSet<>(taken);
        facade.methods().forEach(method -> names.add(method.name()));
        ProgramPrinter printer = new ProgramPrinter(facade.program(), facade.name(), names, imports);
        TypeSpec.Builder type = TypeSpec.classBuilder(facade.name())
                .addJavadoc(JavaText.javadoc(facade.doc()))
                .addModifiers(Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
        if (facade.isPublic()) {
            type.addModifiers(Modifier.PUBLIC);
        }
        for (Facade.Method method : facade.methods()) {
            type.addMethod(printer.entry(method.function(), method.name())
                    .addJavadoc(JavaText.javadoc(method.doc()))
                    .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                    .addTypeVariables(method.typeVariables())
                    .addExceptions(method.thrown())
                    .build());
        }
        printer.addHelpers(type, new HelperClauses(facade)::addTo);
        return type;
    }
}
