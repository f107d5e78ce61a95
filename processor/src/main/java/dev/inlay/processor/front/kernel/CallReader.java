package dev.inlay.processor.front.kernel;

import com.palantir.javapoet.ClassName;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import dev.inlay.processor.kernel.Intrinsic;
import dev.inlay.processor.kernel.Statement;
import dev.inlay.processor.kernel.Term;
import dev.inlay.processor.kernel.Test;
import dev.inlay.processor.kernel.Variable;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeKind;

/** Reads calls: of kernel methods, of accessors and constructors, and of the few methods of the JDK that kernels have. */
final class CallReader {
    private static final Set<ClassName> LIBRARY = Set.of(
            ClassName.get(Math.class),
            ClassName.get(Integer.class),
            ClassName.get(Long.class),
            ClassName.get(Float.class),
            ClassName.get(Double.class));

    private final Scope scope;
    private final Syntax syntax;

    CallReader(Scope scope) {
        this.scope = scope;
        this.syntax = scope.syntax();
    }

    Term call(MethodInvocationTree tree) {
        ExpressionTree callee = tree.getMethodSelect();
        if (!(syntax.element(callee) instanceof ExecutableElement method)) {
            throw Syntax.illTyped();
        }
        if (method.getModifiers().contains(Modifier.STATIC)) {
            scope.expressions().requireTypeQualifier(callee);
            return staticCall(tree, method);
        }
        if (!(callee instanceof MemberSelectTree select)) {
            throw Syntax.illTyped();
        }
        return instanceCall(tree, select.getExpression(), method)
                .orElseThrow(() -> syntax.outside(
                        tree,
                        method.getSimpleName() + " is not among the instance methods that it can call, which are"
                                + " accessors, ordinal, List.size and get, Optional.isPresent and get, String.equals"
                                + " and BigInteger.compareTo"));
    }

    Term construction(NewClassTree tree) {
        if (KernelTypes.ownerOf(syntax.element(tree)).getKind() != ElementKind.RECORD) {
            throw syntax.outside(tree, "it makes only records, and exceptions directly after throw");
        }
        Records records = new Records(scope);
        records.requirePlainConstructor(tree);
        Variant variant = records.variant(tree);
        List<Type> types =
                variant.components().stream().map(Variant.Component::type).toList();
        return new Term.New(variant, arguments(tree, tree.getArguments(), types), syntax.origin(tree));
    }

    private Term staticCall(MethodInvocationTree tree, ExecutableElement method) {
        ClassName owner = syntax.types().nameOf(KernelTypes.ownerOf(method));
        String name = method.getSimpleName().toString();
        if (owner.equals(ClassName.get(BigInteger.class)) && name.equals("valueOf")) {
            return new Term.BigOf(arguments(tree, method).getFirst());
        }
        if (LIBRARY.contains(owner)) {
            Intrinsic intrinsic = Intrinsic.named(name)
                    .orElseThrow(() -> syntax.outside(
                            tree,
                            "of " + owner.simpleName() + " it has the methods on primitives with one exact result, and "
                                    + name + " is not one"));
            return new Term.Library((Primitive) syntax.type(tree), intrinsic, arguments(tree, method));
        }
        if (!Methods.isKernel(KernelTypes.ownerOf(method))) {
            throw syntax.outside(
                    tree,
                    name + " is a method of " + owner.simpleName()
                            + (owner.packageName().startsWith("java.")
                                    ? "; of the JDK's static methods it has those of Math, Integer, Long, Float and Double, and BigInteger.valueOf"
                                    : ", which is not annotated with @Kernel"));
        }
        if (syntax.trees().getTree(method) == null) {
            throw syntax.outside(
                    tree,
                    "the source of " + owner.simpleName() + " is not part of this compilation; compile both together");
        }
        return new Term.Call(scope.methods().of(method), arguments(tree, method));
    }

    private Optional<Term> instanceCall(MethodInvocationTree tree, ExpressionTree receiver, ExecutableElement method) {
        ExpressionReader expressions = scope.expressions();
        List<? extends ExpressionTree> arguments = tree.getArguments();
        String name = method.getSimpleName().toString();
        Optional<Term> component =
                arguments.isEmpty() ? new Records(scope).accessor(tree, receiver, name) : Optional.empty();
        if (component.isPresent()) {
            return component;
        }
        String owner = syntax.types().nameOf(KernelTypes.ownerOf(method)).canonicalName();
        return Optional.ofNullable(
                switch (owner + "." + name) {
                    case "java.lang.Enum.ordinal" -> new Term.Convert(Primitive.INT, expressions.read(receiver));
                    case "java.util.List.size" -> new Term.Length(expressions.read(receiver));
                    case "java.util.List.get" ->
                        new Term.Element(
                                expressions.read(receiver),
                                arguments(tree, method).getFirst());
                    case "java.util.Optional.isPresent" -> isPresent(expressions.read(receiver));
                    case "java.util.Optional.get" -> content(tree, expressions.read(receiver));
                    case "java.lang.String.equals" ->
                        new Term.SameText(
                                expressions.read(receiver),
                                expressions.readAs(arguments.getFirst(), Type.Builtin.STRING));
                    case "java.math.BigInteger.compareTo" ->
                        new Term.CompareBig(expressions.read(receiver), expressions.read(arguments.getFirst()));
                    default -> null;
                });
    }

    private static Term isPresent(Term optional) {
        return new Term.InstanceOf(optional, new Test.Components(present(optional), List.of(Test.ANY)));
    }

    private Term content(Tree tree, Term optional) {
        Variable content = Variable.temporary("content", syntax.type(tree), syntax.origin(tree));
        return ExpressionReader.partOf(
                optional,
                new Test.Components(present(optional), List.of(new Test.Bind(content, Test.ANY))),
                content,
                new Statement.Throw(ClassName.get(NoSuchElementException.class), "No value present"));
    }

    private static Variant present(Term optional) {
        return ((DataType) optional.type()).variants().getLast();
    }

    private List<Term> arguments(MethodInvocationTree tree, ExecutableElement method) {
        List<Type> types = method.getParameters().stream()
                .map(parameter -> syntax.types().of(parameter.asType(), syntax.origin(tree)))
                .toList();
        return arguments(tree, tree.getArguments(), types);
    }

    private List<Term> arguments(Tree call, List<? extends ExpressionTree> trees, List<Type> types) {
        boolean spread = trees.size() != types.size()
                || (!types.isEmpty()
                        && types.getLast() instanceof Type.Sequence(var _, var isList)
                        && !isList
                        && !isArrayOrNull(trees.getLast()));
        if (spread) {
            throw syntax.outside(call, "a variable number of arguments would make an array; pass one");
        }
        List<Term> arguments = new ArrayList<>();
        for (ExpressionTree tree : trees) {
            arguments.add(scope.expressions().readAs(tree, types.get(arguments.size())));
        }
        return arguments;
    }

    private boolean isArrayOrNull(ExpressionTree tree) {
        TypeKind kind = syntax.mirror(tree).getKind();
        return kind == TypeKind.ARRAY || kind == TypeKind.NULL;
    }
}
