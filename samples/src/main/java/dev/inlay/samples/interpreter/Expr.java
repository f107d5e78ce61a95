package dev.inlay.samples.interpreter;

import dev.inlay.annotations.Layout;
import java.util.List;

/** An expression over numbers and tuples. */
@Layout
public sealed interface Expr {
    /** A variable. */
    record Var(String name) implements Expr {}

    /** A constant. */
    record Num(double value) implements Expr {}

    /** A tuple. */
    record Tup(List<Expr> items) implements Expr {}

    /** An item of a tuple, counted from 0. */
    record Sel(int index, Expr tuple) implements Expr {}

    /** An operation. */
    record Bin(Operator operator, Expr left, Expr right) implements Expr {}
}
