package dev.inlay.processor.lower.handle;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.lower.handle.Scope.Self;

/** The operations that look at all of a value. They are straight code for a flat layout, and walks for any other. */
interface WholeValues {
    /** The heap that {@code heap()} gives. */
    Expr heap(Self self);

    /** The plain object. */
    Expr unpack(Code code, Self self);

    /** The handle of a copy in {@code target}. */
    Expr copy(Code code, Self self, Expr target);

    /** A long. */
    Expr footprint(Code code, Self self);

    void verify(Code code, Self self);

    /** A boolean. */
    Expr equal(Code code, Self self, Self other);

    /** An int. */
    Expr hash(Code code, Self self);

    /** A string. */
    Expr text(Code code, Self self);
}
