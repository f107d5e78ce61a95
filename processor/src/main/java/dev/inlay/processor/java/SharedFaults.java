package dev.inlay.processor.java;

import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Walk;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Finds the messages that a program puts together in several places. Each gets one method that makes its exception, which
 * keeps the class short, and its accessors small enough for the JIT to inline.
 */
final class SharedFaults {
    private SharedFaults() {}

    /** The {@linkplain #shape shapes} that occur more than once, in the order of the text. */
    static List<Fault> of(Program program) {
        Map<Fault, Integer> counts = new LinkedHashMap<>();
        for (Function function : program.functions()) {
            Walk.statements(function.body(), statement -> {
                if (statement instanceof Stmt.Fail(var fault) && canBeShared(fault)) {
                    counts.merge(shape(fault), 1, Integer::sum);
                }
            });
        }
        counts.values().removeIf(count -> count == 1);
        return List.copyOf(counts.keySet());
    }

    /** A fault with a zero for each value that it shows. */
    static Fault shape(Fault fault) {
        return showing(general(fault), value -> Exprs.zero(value.type()));
    }

    /** What a fault passes to the method for its shape. */
    static List<Expr> arguments(Fault fault) {
        return general(fault).values();
    }

    /** The name of a component is a value too, so that all fields of one range share a method and its constants. */
    private static Fault general(Fault fault) {
        if (fault.kind() != Fault.Kind.DOES_NOT_FIT
                || fault.message().size() < 2
                || !(fault.message().getFirst() instanceof Fault.Text(var name))) {
            return fault;
        }
        List<Fault.Part> message = new ArrayList<>(fault.message());
        message.set(0, new Fault.Shown(Hosts.text(name)));
        return new Fault(fault.kind(), fault.exception(), message);
    }

    static Fault showing(Fault fault, UnaryOperator<Expr> change) {
        return ((Stmt.Fail) Rewrite.operands(new Stmt.Fail(fault), change)).fault();
    }

    /** What the method that makes the exception would be called. */
    static String hint(Fault fault) {
        return switch (fault.kind()) {
            case MALFORMED -> "malformed";
            case DOES_NOT_FIT -> "doesNotFit";
            case BAD_INDEX -> "badIndex";
            default -> "failure";
        };
    }

    private static boolean canBeShared(Fault fault) {
        List<Expr> values = fault.values();
        return !values.isEmpty() && values.stream().allMatch(value -> value.type() instanceof IrType.Scalar);
    }
}
