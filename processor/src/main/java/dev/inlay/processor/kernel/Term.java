package dev.inlay.processor.kernel;

import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.util.List;
import java.util.Objects;

/** An expression. */
public sealed interface Term {
    Term TRUE = new Constant(Primitive.BOOLEAN, 1);
    Term FALSE = new Constant(Primitive.BOOLEAN, 0);

    /** Its type in Java. The call of a void method has none. */
    Type type();

    private static Type elementOf(Term sequence) {
        return ((Type.Sequence) sequence.type()).element().unboxed();
    }

    /** An integer, 0 or 1 for a boolean, a double's raw bits or a float's as an int, or an enum constant's ordinal. */
    record Constant(Type type, long bits) implements Term {}

    /** A constant string. */
    record Text(String value) implements Term {
        @Override
        public Type type() {
            return Type.Builtin.STRING;
        }
    }

    /** The value of a variable. */
    record Read(Variable variable) implements Term {
        @Override
        public Type type() {
            return variable.type();
        }
    }

    /** Changes a mutable variable, and gives its new value. */
    record Assign(Variable variable, Term value) implements Term {
        @Override
        public Type type() {
            return variable.type();
        }
    }

    /** Gives {@code body}, in which a temporary stands for {@code value}. */
    record Let(Variable variable, Term value, Term body) implements Term {
        @Override
        public Type type() {
            return body.type();
        }
    }

    /** An operator, on operands of one type; but the count of a shift is an int. */
    record Operation(Primitive type, Operator operator, List<Term> operands) implements Term {
        public Operation {
            operands = List.copyOf(operands);
        }
    }

    /** A method of the JDK, with arguments of its parameters' types. */
    record Library(Primitive type, Intrinsic method, List<Term> arguments) implements Term {
        public Library {
            arguments = List.copyOf(arguments);
        }
    }

    /** A cast between numeric types, or an enum constant's ordinal. */
    record Convert(Primitive type, Term value) implements Term {}

    /** {@code !}. */
    record Not(Term condition) implements Term {
        @Override
        public Type type() {
            return Primitive.BOOLEAN;
        }
    }

    /** {@code left}, if that is {@code decisive}, and else {@code right}: so {@code ||} for true, {@code &&} for false. */
    record Junction(Term left, boolean decisive, Term right) implements Term {
        @Override
        public Type type() {
            return Primitive.BOOLEAN;
        }
    }

    /** {@code ?:}. */
    record Conditional(Type type, Term condition, Term ifTrue, Term ifFalse) implements Term {}

    /** Whether a value passes a test. */
    record InstanceOf(Term value, Test test) implements Term {
        @Override
        public Type type() {
            return Primitive.BOOLEAN;
        }
    }

    /** A switch expression: some case fits, and ends in a {@link Statement.Yield} or a throw. */
    record Switch(Type type, Selection selection) implements Term {}

    /** A call of a record's canonical constructor. */
    record New(Variant variant, List<Term> components, Origin origin) implements Term {
        public New {
            components = List.copyOf(components);
        }

        @Override
        public Type type() {
            return variant.owner();
        }
    }

    /** A call of an accessor, on a value that Java knows to be {@code variant}. */
    record Component(Term record, Variant variant, int index) implements Term {
        @Override
        public Type type() {
            return variant.components().get(index).type().unboxed();
        }
    }

    /** The length of an array, or the size of a list. */
    record Length(Term sequence) implements Term {
        @Override
        public Type type() {
            return Primitive.INT;
        }
    }

    /** An element of an array or a list. */
    record Element(Term sequence, Term index) implements Term {
        @Override
        public Type type() {
            return elementOf(sequence);
        }
    }

    /** Changes an element of an array, and gives its new value. The index is checked last. */
    record Store(Term array, Term index, Term value, Origin origin) implements Term {
        @Override
        public Type type() {
            return elementOf(array);
        }
    }

    /** A call of a kernel's method. */
    record Call(Method method, List<Term> arguments) implements Term {
        public Call {
            arguments = List.copyOf(arguments);
        }

        @Override
        public Type type() {
            return Objects.requireNonNull(method.result()).type();
        }
    }

    /** {@code String.equals}. */
    record SameText(Term left, Term right) implements Term {
        @Override
        public Type type() {
            return Primitive.BOOLEAN;
        }
    }

    /** {@code BigInteger.valueOf}. */
    record BigOf(Term value) implements Term {
        @Override
        public Type type() {
            return Type.Builtin.BIG_INTEGER;
        }
    }

    /** {@code BigInteger.compareTo}. */
    record CompareBig(Term left, Term right) implements Term {
        @Override
        public Type type() {
            return Primitive.INT;
        }
    }
}
