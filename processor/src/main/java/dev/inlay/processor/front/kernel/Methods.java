package dev.inlay.processor.front.kernel;

import com.palantir.javapoet.TypeName;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.Trees;
import dev.inlay.annotations.Kernel;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.front.Front;
import dev.inlay.processor.kernel.Method;
import dev.inlay.processor.kernel.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/**
 * Reads the methods that a kernel exports, and all that they call. A signature is read when its method is first named, and
 * the bodies afterwards from a queue, so cycles end and a long chain of calls needs no stack.
 */
final class Methods {
    private final Front front;
    private final Trees trees;
    private final KernelTypes types;
    private final Map<ExecutableElement, Method> known = new LinkedHashMap<>();
    private final Deque<Runnable> bodies = new ArrayDeque<>();
    private final Refusals refusals = new Refusals();
    private final Fields fields = new Fields();

    Methods(Front front, Trees trees, KernelTypes types) {
        this.front = front;
        this.trees = trees;
        this.types = types;
    }

    static boolean isKernel(Element type) {
        return type.getAnnotationsByType(Kernel.class).length > 0;
    }

    /** Reads some methods whole, or refuses with every error in them. */
    List<Method> readAll(List<ExecutableElement> elements) {
        List<Method> methods = new ArrayList<>();
        elements.forEach(element -> refusals.attempt(() -> methods.add(of(element))));
        while (!bodies.isEmpty()) {
            bodies.remove().run();
        }
        refusals.throwIfAny();
        return methods;
    }

    /** Every member whose source has been read. */
    Stream<Element> elements() {
        return Stream.concat(known.keySet().stream(), fields.elements().stream());
    }

    Fields fields() {
        return fields;
    }

    /** Prepares to read the body of a method, or the initializer of a field. */
    Scope scopeOf(Element member, Tree code) {
        Syntax syntax = new Syntax(front, trees, types, trees.getPath(member));
        // Asking about a tree inside a body is what makes javac resolve the bodies of the class.
        trees.getElement(syntax.path(code));
        return new Scope(syntax, this, refusals);
    }

    /** A method in source. Its body may not be read yet. */
    Method of(ExecutableElement element) {
        Method method = known.get(element);
        if (method == null) {
            method = declare(element);
            known.put(element, method);
        }
        return method;
    }

    private Method declare(ExecutableElement element) {
        Origin origin = front.origin(element);
        MethodTree tree = trees.getTree(element);
        if (tree.getBody() == null || element.getModifiers().contains(Modifier.SYNCHRONIZED)) {
            throw new Refusal(
                    ErrorCode.OUTSIDE_SUBSET,
                    origin,
                    "a kernel cannot have the native or synchronized method " + element.getSimpleName());
        }
        Scope scope = scopeOf(element, tree.getBody());
        String name = element.getSimpleName().toString();
        Variable result = element.getReturnType().getKind() == TypeKind.VOID
                ? null
                : new Variable(
                        name,
                        types.of(element.getReturnType(), origin),
                        false,
                        types.pickedLayout(element, origin),
                        origin);
        Method method = new Method(
                name,
                tree.getParameters().stream().map(scope::declare).toList(),
                result,
                element.getThrownTypes().stream().map(TypeName::get).toList(),
                origin);
        bodies.add(() -> method.define(scope.statements().read(tree.getBody())));
        return method;
    }
}
