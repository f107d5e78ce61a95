package dev.inlay.processor.optimise;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.ir.Facade;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.java.FacadeClass;
import dev.inlay.processor.java.JavaText;
import java.util.List;

/** A program as the Java class {@code p.<name>}, with a method for each entry. */
final class Listing {
    private Listing() {}

    static String of(String name, Program program) {
        List<Facade.Method> methods = program.functions().stream()
                .filter(function -> program.entries().contains(function.name()))
                .map(entry -> new Facade.Method(entry.name(), "An entry.", List.of(), List.of(), entry.signature()))
                .toList();
        return JavaText.source(
                FacadeClass.print(new Facade(ClassName.get("p", name), true, "A program.", methods, program)));
    }
}
