package dev.inlay.processor.front.kernel;

import com.palantir.javapoet.ClassName;
import com.sun.source.util.Trees;
import dev.inlay.annotations.Layout;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.front.Annotation;
import dev.inlay.processor.front.Front;
import dev.inlay.processor.kernel.Kernel;
import dev.inlay.processor.kernel.Method;
import dev.inlay.processor.kernel.Variable;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Reads a class that is annotated with {@code @Kernel}. */
public final class KernelReader {
    private final Front front;
    private final Set<Element> classesRead = new LinkedHashSet<>();

    public KernelReader(Front front) {
        this.front = front;
    }

    /** A kernel for each of the class's annotations. They share its methods. */
    public List<Kernel> read(TypeElement type) {
        Origin origin = front.origin(type);
        ClassName source = front.nameOf(type);
        Trees trees = front.trees()
                .filter(found -> found.getTree(type) != null)
                .orElseThrow(() -> new Refusal(
                        ErrorCode.NEEDS_JAVAC,
                        origin,
                        "@Kernel reads the bodies of methods, which only javac shows, and only from source; compile "
                                + source.simpleName() + " with javac"));
        KernelTypes types = new KernelTypes(front, source.packageName());
        Methods methods = new Methods(front, trees, types);
        List<Method> exported = methods.readAll(exported(type));
        methods.elements().forEach(member -> classesRead.add(member.getEnclosingElement()));
        exported.forEach(method -> requireAccessible(method, source.packageName()));
        List<Kernel> kernels = new ArrayList<>();
        for (Annotation annotation : Annotation.all(type, dev.inlay.annotations.Kernel.class, origin)) {
            kernels.add(new Kernel(
                    source,
                    name(annotation, source, origin),
                    type.getModifiers().contains(Modifier.PUBLIC),
                    annotation.list("layouts", TypeMirror.class).stream()
                            .map(literal -> front.layoutClass(literal, origin))
                            .toList(),
                    exported,
                    types.supertypes(),
                    origin));
        }
        return kernels;
    }

    /** The classes whose source this reader has needed. */
    public Set<Element> classesRead() {
        return Collections.unmodifiableSet(classesRead);
    }

    private List<ExecutableElement> exported(TypeElement type) {
        List<ExecutableElement> methods = ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .filter(method -> method.getModifiers().contains(Modifier.STATIC))
                .filter(method -> !method.getModifiers().contains(Modifier.PRIVATE))
                .filter(method -> front.trees().orElseThrow().getTree(method) != null)
                .toList();
        if (methods.isEmpty()) {
            throw new Refusal(
                    ErrorCode.MISPLACED_ANNOTATION,
                    front.origin(type),
                    type.getSimpleName() + " exports nothing; give it a static method that is not private");
        }
        return methods;
    }

    private static String name(Annotation annotation, ClassName source, Origin origin) {
        String name = annotation
                .optional("name", String.class)
                .filter(given -> !given.isEmpty())
                .orElseGet(() -> String.join("_", source.simpleNames()));
        if (!SourceVersion.isIdentifier("Packed" + name)) {
            throw new Refusal(
                    ErrorCode.BAD_NAME,
                    origin,
                    "\"" + name + "\" cannot follow Packed in the name of a class; choose another");
        }
        return name;
    }

    private void requireAccessible(Method method, String packageName) {
        List<Variable> signature = new ArrayList<>(method.parameters());
        if (method.result() != null) {
            signature.add(method.result());
        }
        for (Variable variable : signature) {
            if (!hasOwnLayout(variable.type(), variable.origin())) {
                front.requireAccessible(variable.type(), packageName, variable.origin());
            }
        }
    }

    /** Such a type is passed as its handle, and its variants are never named. */
    private boolean hasOwnLayout(Type type, Origin use) {
        return type instanceof DataType data
                && Annotation.find(front.element(data.name(), use), Layout.class, use)
                        .isPresent();
    }
}
