package dev.inlay.processor.ir;

/**
 * A parameter or a local, declared once and in scope to the end of the list of statements that declares it. A variable
 * is equal only to itself; its name is a hint for the reader.
 */
public final class Var implements Expr {
    private final String hint;
    private final IrType type;
    private final boolean mutable;

    public Var(String hint, IrType type, boolean mutable) {
        this.hint = hint;
        this.type = type;
        this.mutable = mutable;
    }

    /** A variable that is never assigned, as every parameter is. */
    public Var(String hint, IrType type) {
        this(hint, type, false);
    }

    public String hint() {
        return hint;
    }

    @Override
    public IrType type() {
        return type;
    }

    /** Whether {@code Assign} or {@code SetWord} may change it. */
    public boolean mutable() {
        return mutable;
    }

    @Override
    public String toString() {
        return hint;
    }
}
