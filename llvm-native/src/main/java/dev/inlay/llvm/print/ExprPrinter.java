package dev.inlay.llvm.print;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.model.Primitive;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** Prints the expressions of one function, and keeps its variables. */
final class ExprPrinter {
    private final Body body;
    private final OperatorPrinter operators;

    /** A mutable scalar has a slot, which LLVM turns into registers. Any other variable is its value. */
    private final Map<Var, Operand> variables = new HashMap<>();

    ExprPrinter(Body body) {
        this.body = body;
        operators = new OperatorPrinter(body);
    }

    /** Says what an immutable variable is. */
    void bind(Var variable, Operand value) {
        variables.put(variable, value);
    }

    /** Declares a variable with its first value. */
    void declare(Var variable, Expr value) {
        if (variable.type() instanceof IrType.Wide(var words) && needsCopy(variable, value)) {
            bind(variable, body.wideSlot(words));
            assign(variable, value);
        } else if (variable.mutable()) {
            bind(variable, body.slot(Operand.typeOf(variable.type())));
            assign(variable, value);
        } else {
            bind(variable, print(value));
        }
    }

    /** Whether a wide variable must have words of its own, and cannot share those of its first value. */
    static boolean needsCopy(Var wide, Expr value) {
        return wide.mutable() || !(value instanceof Expr.Zero || (value instanceof Var other && !other.mutable()));
    }

    void assign(Var variable, Expr value) {
        if (variable.type() instanceof IrType.Wide(var words)) {
            body.copy(lookUp(variable), print(value), words);
        } else {
            body.store(print(value), lookUp(variable));
        }
    }

    Operand print(Expr value) {
        return switch (value) {
            case Var variable ->
                variable.mutable() && !(variable.type() instanceof IrType.Wide)
                        ? body.load(Operand.typeOf(variable.type()), lookUp(variable))
                        : lookUp(variable);
            case Expr.Const constant -> Operand.of(constant);
            case Expr.Apply(var op, var operands, var _) ->
                operators.apply(
                        op,
                        primitive(operands.getFirst()),
                        operands.stream().map(this::print).toList());
            case Expr.Convert(var type, var from) -> operators.convert(print(from), primitive(from), type.primitive());
            case Expr.Select(var condition, var ifTrue, var ifFalse) ->
                body.select(print(condition), print(ifTrue), print(ifFalse));
            case Expr.Extract range -> operators.extract(print(range.word()), range);
            case Expr.Zero _ -> new Operand("ptr", ModulePrinter.ZEROS);
            case Expr.WordOf(var wide, var index) -> body.load("i64", word(wide, index));
            case Expr.Load(var memory, var offset, var bytes, var bigEndian) -> {
                Operand loaded = body.load("i" + bytes * Byte.SIZE, address("i8", memory, offset));
                yield body.resize(inOrder(loaded, bigEndian), Long.SIZE, false);
            }
            case Expr.Limit(var memory) -> body.call("i64", "inlay.limit", print(memory));
            case Expr.Base(var memory) -> body.call("i64", "inlay.base", print(memory));
            case Expr.Length(var array) -> body.call("i32", "inlay.length", print(array));
            case Expr.Element(var array, var index) -> {
                String type = storedType(value.type());
                Operand element = body.load(type, address(type, array, index));
                yield value.type().equals(IrType.BOOLEAN)
                        ? body.compare("icmp ne", element, element.constant(0))
                        : element;
            }
            case Expr.Host host -> throw new IllegalArgumentException("native code cannot do " + host.op());
        };
    }

    /** The address of a word of a wide value. */
    Operand word(Expr wide, Expr index) {
        return body.element("i64", print(wide), print(index));
    }

    /** The address of an element of a heap or an array. It is stale after an allocation. */
    Operand address(String type, Expr span, Expr index) {
        return body.element(type, body.call("ptr", "inlay.bytes", print(span)), print(index));
    }

    /** An integer with its bytes in the order that memory has, or back. */
    Operand inOrder(Operand integer, boolean bigEndian) {
        return bigEndian && integer.bits() > Byte.SIZE ? body.call(integer.type(), "llvm.bswap", integer) : integer;
    }

    /** What holds a scalar in memory, for Java and for C. */
    static String storedType(IrType scalar) {
        return scalar.equals(IrType.BOOLEAN) ? "i8" : Operand.typeOf(scalar);
    }

    private Operand lookUp(Var variable) {
        return Objects.requireNonNull(variables.get(variable), () -> variable + " is not declared");
    }

    private static Primitive primitive(Expr scalar) {
        return ((IrType.Scalar) scalar.type()).primitive();
    }
}
