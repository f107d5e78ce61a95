package dev.inlay.processor.front;

import com.palantir.javapoet.ClassName;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.Trees;
import dev.inlay.annotations.Layout;
import dev.inlay.processor.declaration.Declarations;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Problem;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.front.layout.DeclarationReader;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Type;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** What all readers share: the user's types, the places of errors, and the reporter. One serves a whole compilation. */
public final class Front {
    private final ProcessingEnvironment environment;
    private final @Nullable Trees trees;
    private final Reporter reporter;
    private final Hierarchies hierarchies;
    private final Map<DataType, DataType> types = new HashMap<>();
    private final Map<ClassName, TypeElement> elements = new HashMap<>();

    public Front(ProcessingEnvironment environment) {
        this.environment = environment;
        this.trees = Javac.treesOf(environment);
        this.reporter = new Reporter(environment.getMessager(), trees);
        this.hierarchies = new Hierarchies(this, new VariantOrder(this, environment));
    }

    /** Forgets what earlier rounds have read, as the compiler may have made its elements anew. */
    public void newRound() {
        types.clear();
        elements.clear();
    }

    public ProcessingEnvironment environment() {
        return environment;
    }

    /** The syntax trees, which only javac has. */
    public Optional<Trees> trees() {
        return Optional.ofNullable(trees);
    }

    /** The layout annotations of the program. */
    public Declarations declarations() {
        return new DeclarationReader(this);
    }

    public Hierarchies hierarchies() {
        return hierarchies;
    }

    /** The type that a mirror stands for, with every type that it reaches defined. */
    public Type type(TypeMirror mirror, Origin use) {
        return new TypeReader(this, types).read(mirror, use, null);
    }

    /** The type of a form's component, where a further layout stands for its type and is told to {@code layouts}. */
    public Type formType(TypeMirror mirror, Origin use, Consumer<ClassName> layouts) {
        return new TypeReader(this, types).read(mirror, use, layout -> layouts.accept(nameOf(layout)));
    }

    /** Refuses a type that a class generated in a package could not name, build or take apart. */
    public void requireAccessible(Type type, String packageName, Origin use) {
        new Access(this, packageName, use).require(type);
    }

    /** Refuses a class that a class generated in a package could not name. */
    public void requireNameable(TypeElement type, String packageName, Origin use) {
        new Access(this, packageName, use).requireClass(type);
    }

    /** The class of a class literal, if it bears {@code @Layout}. */
    public Optional<ClassName> layoutNamedBy(TypeMirror literal, Origin use) {
        if (literal.getKind() == TypeKind.ERROR) {
            throw new Deferred(literal.toString(), use);
        }
        if (literal.getKind() != TypeKind.DECLARED) {
            return Optional.empty();
        }
        TypeElement element = (TypeElement) ((DeclaredType) literal).asElement();
        return Annotation.find(element, Layout.class, use).map(_ -> nameOf(element));
    }

    /** The class of a class literal that must bear {@code @Layout}. */
    public ClassName layoutClass(TypeMirror literal, Origin use) {
        return layoutNamedBy(literal, use)
                .orElseThrow(() -> new Refusal(
                        ErrorCode.WRONG_LAYOUT, use, literal + " is no layout; name a type that has @Layout"));
    }

    /** The other type that an element is a layout of, if it is one. */
    public Optional<TypeMirror> furtherLayoutOf(TypeElement element, Origin use) {
        return Annotation.find(element, Layout.class, origin(element, use))
                .flatMap(layout -> layout.optional("of", TypeMirror.class))
                .filter(of -> of.getKind() != TypeKind.VOID)
                .filter(of -> !element.equals(environment.getTypeUtils().asElement(of)));
    }

    /** The name of a class, by which {@link #element} finds it again. */
    public ClassName nameOf(TypeElement element) {
        ClassName name = switch (element.getNestingKind()) {
            case TOP_LEVEL -> ClassName.get(element);
            case MEMBER ->
                nameOf((TypeElement) Objects.requireNonNull(element.getEnclosingElement()))
                        .nestedClass(element.getSimpleName().toString());
            case LOCAL ->
                binaryNameOf(element).nestedClass(element.getSimpleName().toString());
            case ANONYMOUS -> binaryNameOf(element);
        };
        elements.put(name, element);
        return name;
    }

    /** Tells apart the classes in a kernel's methods, which no source can name. */
    private ClassName binaryNameOf(TypeElement element) {
        String name = environment.getElementUtils().getBinaryName(element).toString();
        int dot = name.lastIndexOf('.');
        return ClassName.get(name.substring(0, Math.max(dot, 0)), name.substring(dot + 1));
    }

    /** The class with a name. */
    public TypeElement element(ClassName name, Origin use) {
        TypeElement element = elements.computeIfAbsent(
                name, _ -> environment.getElementUtils().getTypeElement(name.canonicalName()));
        if (element == null) {
            throw new Deferred(name.canonicalName(), use);
        }
        return element;
    }

    /** The constants of an enum, in the order of their ordinals. */
    public static List<? extends Element> constantsOf(TypeElement enumeration) {
        return enumeration.getEnclosedElements().stream()
                .filter(member -> member.getKind() == ElementKind.ENUM_CONSTANT)
                .toList();
    }

    /** The line of a declaration in source. */
    public Origin origin(Element element) {
        return new Reporter.OnElement(element);
    }

    /** The line of a declaration, or {@code use} if it comes from a class file. */
    public Origin origin(Element element, Origin use) {
        return isInSource(element) ? origin(element) : use;
    }

    /** The line of a part of a method body. */
    public Origin origin(Tree tree, CompilationUnitTree unit) {
        return new Reporter.OnTree(tree, unit);
    }

    /** Prints an error, unless the same one has been printed. */
    public void report(Problem problem) {
        reporter.report(problem);
    }

    boolean isInSource(Element element) {
        Element outermost = element;
        while (outermost.getEnclosingElement() instanceof TypeElement outer) {
            outermost = outer;
        }
        JavaFileObject file = environment.getElementUtils().getFileObjectOf(outermost);
        return file != null && file.getKind() == JavaFileObject.Kind.SOURCE;
    }
}
