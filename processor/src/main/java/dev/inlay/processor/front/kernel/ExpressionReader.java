package dev.inlay.processor.front.kernel;

import com.palantir.javapoet.ClassName;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import dev.inlay.processor.kernel.Selection;
import dev.inlay.processor.kernel.Statement;
import dev.inlay.processor.kernel.Term;
import dev.inlay.processor.kernel.Test;
import dev.inlay.processor.kernel.Variable;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** Reads expressions. */
final class ExpressionReader {
    private final Scope scope;
    private final Syntax syntax;

    ExpressionReader(Scope scope) {
        this.scope = scope;
        this.syntax = scope.syntax();
    }

    /** An expression without its parentheses. */
    static ExpressionTree bare(ExpressionTree tree) {
        return tree instanceof ParenthesizedTree parenthesized ? bare(parenthesized.getExpression()) : tree;
    }

    /** Reads a value that is passed, returned or yielded as a {@code target}. */
    Term readAs(ExpressionTree tree, Type target) {
        Term term = read(tree);
        if (target == Type.Builtin.STRING && !term.type().equals(target)) {
            throw syntax.outside(tree, "where Java takes any object, it takes only a String");
        }
        return Conversions.to(target, term);
    }

    /** The type of a conditional or a switch. It is Object in the argument of {@code String.equals}, so a string. */
    Type typeOfBranches(ExpressionTree tree) {
        return syntax.types().is(syntax.mirror(tree), ClassName.OBJECT) ? Type.Builtin.STRING : syntax.type(tree);
    }

    Term read(ExpressionTree tree) {
        // Whatever has no type is javac's to report.
        syntax.mirror(tree);
        return switch (tree) {
            case ParenthesizedTree parenthesized -> read(parenthesized.getExpression());
            case LiteralTree literal when literal.getValue() != null -> Constants.of(literal.getValue());
            case LiteralTree _ -> throw syntax.outside(tree, "no value of a kernel is ever null");
            case IdentifierTree _ -> name(tree);
            case MemberSelectTree select -> member(select);
            case ArrayAccessTree access -> new Term.Element(read(access.getExpression()), index(access));
            case UnaryTree step when AssignmentReader.isStep(step) -> new AssignmentReader(scope).step(step);
            case AssignmentTree assignment -> new AssignmentReader(scope).simple(assignment);
            case CompoundAssignmentTree assignment -> new AssignmentReader(scope).compound(assignment);
            case UnaryTree unary -> new OperatorReader(scope).unary(unary);
            case BinaryTree binary -> new OperatorReader(scope).binary(binary);
            case ConditionalExpressionTree conditional -> conditional(conditional);
            case TypeCastTree cast -> cast(cast);
            case InstanceOfTree test -> instanceOf(test);
            case SwitchExpressionTree choice -> new SwitchReader(scope).expression(choice);
            case MethodInvocationTree call -> new CallReader(scope).call(call);
            case NewClassTree made -> new CallReader(scope).construction(made);
            case NewArrayTree _ -> throw syntax.outside(tree, "it makes no arrays; pass one in as an argument");
            default -> throw syntax.outside(tree, "it has no objects but records; call a static method instead");
        };
    }

    Term index(ArrayAccessTree access) {
        return Conversions.to(Primitive.INT, read(access.getIndex()));
    }

    /** Refuses a static member that is reached through a value, which Java would evaluate and drop. */
    void requireTypeQualifier(ExpressionTree member) {
        if (member instanceof MemberSelectTree select) {
            ExpressionTree qualifier = select.getExpression();
            boolean isName = qualifier instanceof IdentifierTree || qualifier instanceof MemberSelectTree;
            if (!isName || !(syntax.element(qualifier) instanceof TypeElement)) {
                throw syntax.outside(member, "name a static member through its class");
            }
        }
    }

    /** The part of a value that {@code test} binds to {@code part}, or an exception if the value fails the test. */
    static Term partOf(Term value, Test test, Variable part, Statement.Throw otherwise) {
        List<Selection.Case> cases = List.of(
                new Selection.Case(List.of(test), Term.TRUE, new Statement.Yield(new Term.Read(part)), false),
                new Selection.Case(List.of(), Term.TRUE, otherwise, false));
        return new Term.Switch(part.type(), new Selection(value, cases));
    }

    private Term member(MemberSelectTree select) {
        if (select.getIdentifier().contentEquals("length")
                && syntax.mirror(select.getExpression()).getKind() == TypeKind.ARRAY) {
            return new Term.Length(read(select.getExpression()));
        }
        Element field = syntax.element(select);
        if (field.getKind() == ElementKind.FIELD
                && !field.getModifiers().contains(Modifier.STATIC)
                && KernelTypes.ownerOf(field).getKind() == ElementKind.RECORD) {
            return new Records(scope).field(select);
        }
        Term constant = name(select);
        requireTypeQualifier(select);
        return constant;
    }

    private Term name(ExpressionTree tree) {
        Element element = syntax.element(tree);
        if (element instanceof VariableElement variable && variable.getConstantValue() != null) {
            return Constants.of(variable.getConstantValue());
        }
        if (element.getKind() == ElementKind.ENUM_CONSTANT
                && syntax.types().of(element.asType(), syntax.origin(tree)) instanceof Type.EnumType type) {
            return new Term.Constant(
                    type, type.constants().indexOf(element.getSimpleName().toString()));
        }
        if (element.getKind().isField()) {
            return scope.methods()
                    .fields()
                    .constant(element, scope)
                    .orElseThrow(() -> syntax.outside(
                            tree, "the only fields that it uses are constants; pass the value as an argument"));
        }
        return new Term.Read(scope.variable(element));
    }

    private Term conditional(ConditionalExpressionTree tree) {
        Term condition = read(tree.getCondition());
        Type type = typeOfBranches(tree);
        Term ifTrue = readAs(tree.getTrueExpression(), type);
        return new Term.Conditional(type, condition, ifTrue, readAs(tree.getFalseExpression(), type));
    }

    private Term cast(TypeCastTree tree) {
        Term value = read(tree.getExpression());
        Type type = syntax.type(tree);
        if (type instanceof Primitive) {
            return Conversions.to(type, value);
        }
        Test test = new PatternReader(scope).ofType(tree, syntax.mirror(tree), value.type());
        Variable cast = Variable.temporary("cast", type, syntax.origin(tree));
        String message = "the " + value.type().displayName() + " is no " + type.displayName();
        return partOf(
                value,
                new Test.Bind(cast, test),
                cast,
                new Statement.Throw(ClassName.get(ClassCastException.class), message));
    }

    private Term instanceOf(InstanceOfTree tree) {
        Term value = read(tree.getExpression());
        PatternReader patterns = new PatternReader(scope);
        if (tree.getPattern() != null) {
            return new Term.InstanceOf(value, patterns.read(tree.getPattern(), value.type()));
        }
        Tree type = tree.getType();
        return new Term.InstanceOf(value, patterns.ofType(type, syntax.mirror(type), value.type()));
    }
}
