package dev.inlay.processor.ir;

/** What evaluating an expression may do, and what its value may depend on. */
public final class Effects {
    private Effects() {}

    /** Whether evaluating it may change something or throw, so that it must happen once, and in its turn. */
    public static boolean acts(Expr value) {
        return Walk.any(value, node -> node instanceof Expr.Host host && actsItself(host));
    }

    /** Whether one of a statement's own expressions {@linkplain #acts(Expr) acts}. */
    public static boolean acts(Stmt statement) {
        for (Expr operand : Walk.operands(statement)) {
            if (acts(operand)) {
                return true;
            }
        }
        return false;
    }

    /** Whether it has no effect, and the same value wherever it is valid. */
    public static boolean isTimeless(Expr value) {
        return !Walk.any(value, node -> switch (node) {
            case Var variable -> variable.mutable();
            case Expr.Load _, Expr.Limit _, Expr.Base _, Expr.Element _, Expr.Zero _ -> true;
            case Expr.Host host -> actsItself(host);
            default -> false;
        });
    }

    private static boolean actsItself(Expr.Host host) {
        return switch (host.op()) {
            // The fields of a generated class are final.
            case HostOp.Field _ -> !(host.operands().getFirst() instanceof Expr.Host(var _, HostOp.This _, var _));
            case HostOp.Text _,
                    HostOp.Null _,
                    HostOp.This _,
                    HostOp.Same _,
                    HostOp.InstanceOf _,
                    HostOp.SharedConstant _,
                    HostOp.StaticField _,
                    HostOp.Closure _ -> false;
            default -> true;
        };
    }
}
