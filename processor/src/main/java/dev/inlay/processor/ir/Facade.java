package dev.inlay.processor.ir;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeVariableName;
import java.util.List;

/**
 * A generated class of static methods, as kernels and matchers have.
 *
 * @param doc plain text, as are all comments in the IR: the printer escapes it
 */
public record Facade(ClassName name, boolean isPublic, String doc, List<Method> methods, Program program) {
    public Facade {
        methods = List.copyOf(methods);
    }

    /** A method that users call. Its parameters and its body are those of {@code function}, an entry of the program. */
    public record Method(
            String name, String doc, List<TypeVariableName> typeVariables, List<TypeName> thrown, Signature function) {
        public Method {
            typeVariables = List.copyOf(typeVariables);
            thrown = List.copyOf(thrown);
        }
    }

    /** The class's binary name. A back end in another jar must not name JavaPoet, which this jar relocates. */
    public String binaryName() {
        return name.reflectionName();
    }

    public Facade withProgram(Program newProgram) {
        return new Facade(name, isPublic, doc, methods, newProgram);
    }
}
