package dev.inlay.processor.ir;

import java.util.List;

/**
 * A value, computed where the expression stands. Only {@link Host} has effects or can throw. A load, an index and an
 * integer division are valid only behind the test that guards them.
 */
public sealed interface Expr
        permits Var,
                Expr.Const,
                Expr.Apply,
                Expr.Convert,
                Expr.Select,
                Expr.Extract,
                Expr.Zero,
                Expr.WordOf,
                Expr.Load,
                Expr.Limit,
                Expr.Base,
                Expr.Length,
                Expr.Element,
                Expr.Host {
    IrType type();

    /** A constant: an integer's value, 0 or 1 for a boolean, a double's raw bits, or a float's as an int. */
    record Const(IrType.Scalar type, long bits) implements Expr {}

    /** An operation on scalars. */
    record Apply(Op op, List<Expr> operands, IrType type) implements Expr {
        public Apply {
            operands = List.copyOf(operands);
        }

        public Apply(Op op, List<Expr> operands) {
            this(op, operands, op.result(operands.getFirst().type()));
        }
    }

    /** Java's cast from one numeric type to another. */
    record Convert(IrType.Scalar type, Expr value) implements Expr {}

    /** One of two values. Both may be evaluated, so both must be valid and free of effects. */
    record Select(Expr condition, Expr ifTrue, Expr ifFalse) implements Expr {
        @Override
        public IrType type() {
            return ifTrue.type();
        }
    }

    /** A range of at least one bit of an int or a long, moved down to bit 0 and extended with zeros or its sign. */
    record Extract(Expr word, int low, int width, boolean signed) implements Expr {
        @Override
        public IrType type() {
            return word.type();
        }
    }

    /** A new wide value with no bit set. */
    record Zero(IrType.Wide type) implements Expr {}

    /** The word of a wide value at an int index. */
    record WordOf(Expr wide, Expr index) implements Expr {
        @Override
        public IrType type() {
            return IrType.LONG;
        }
    }

    /** 1, 2, 4 or 8 bytes at a long offset, aligned or not, zero-extended. */
    record Load(Expr memory, Expr offset, int bytes, boolean bigEndian) implements Expr {
        @Override
        public IrType type() {
            return IrType.LONG;
        }
    }

    /** The offset just past the bytes that are in use. Only an allocation changes it. */
    record Limit(Expr memory) implements Expr {
        @Override
        public IrType type() {
            return IrType.LONG;
        }
    }

    /** The machine address of offset 0. It is 0 for a heap that can move or has no address. */
    record Base(Expr memory) implements Expr {
        @Override
        public IrType type() {
            return IrType.LONG;
        }
    }

    /** The length of an array of primitives. */
    record Length(Expr array) implements Expr {
        @Override
        public IrType type() {
            return IrType.INT;
        }
    }

    /** The element of an array of primitives at an int index. */
    record Element(Expr array, Expr index) implements Expr {
        @Override
        public IrType type() {
            return new IrType.Scalar(((IrType.ArrayOf) array.type()).element());
        }
    }

    /** An operation on Java objects. Its operands are evaluated from left to right. */
    record Host(IrType type, HostOp op, List<Expr> operands) implements Expr {
        public Host {
            operands = List.copyOf(operands);
        }
    }
}
