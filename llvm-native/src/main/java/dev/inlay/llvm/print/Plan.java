package dev.inlay.llvm.print;

import dev.inlay.processor.ir.CallGraph;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Function;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Op;
import dev.inlay.processor.ir.Program;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.ir.Walk;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the printer must know of all functions before it prints one: names, versions, and what they ask of the stack. */
final class Plan {
    /** A level of the instruction set. */
    enum Version {
        BASELINE("", "#0"),
        VECTOR(".vector", "#1");

        private final String suffix;
        private final String attributes;

        Version(String suffix, String attributes) {
            this.suffix = suffix;
            this.attributes = attributes;
        }

        String attributes() {
            return attributes;
        }
    }

    /** A frame with more bytes of wide values than this is not left to the margin at the end of the stack. */
    private static final long LARGE_FRAME = 512;

    private static final Set<Op> SLOW_IN_BASELINE =
            Set.of(Op.BIT_COUNT, Op.LEADING_ZEROS, Op.FLOOR, Op.CEIL, Op.RINT, Op.FMA);

    private final CallGraph calls;
    private final Map<String, String> symbols = new HashMap<>();
    private final Map<String, Long> frames = new HashMap<>();
    private final Map<String, Set<String>> reached = new HashMap<>();
    private final Set<String> gaining = new HashSet<>();
    private final Set<String> vectorised = new HashSet<>();
    private final Set<String> guarded = new HashSet<>();
    private final Map<String, Fold> folds = new HashMap<>();

    Plan(Program program, boolean withVectors) {
        calls = new CallGraph(program);
        for (Function function : program.functions()) {
            // The number keeps names apart that differ only in what is replaced, and from those of the .ll files.
            symbols.put(function.name(), "@" + function.name().replaceAll("^\\d|\\W", "_") + "_." + symbols.size());
            frames.put(function.name(), wideBytes(function));
            if (withVectors && gainsByVersions(function)) {
                gaining.add(function.name());
            }
            if (isRecursive(function.signature())
                    && !hasLargeFrame(function.signature())
                    && BaseCases.existIn(function)) {
                guarded.add(function.name());
                Fold.of(function).ifPresent(fold -> folds.put(function.name(), fold));
            }
        }
        vectorised.addAll(calls.reachedFrom(
                program.entries().stream().filter(this::hasVersions).toList()));
    }

    /** Loops gain vectors, and these operations gain an instruction of their own. */
    private static boolean gainsByVersions(Function function) {
        Set<Op> used = EnumSet.noneOf(Op.class);
        Walk.expressions(function.body(), value -> {
            if (value instanceof Expr.Apply apply) {
                used.add(apply.op());
            }
        });
        return !Collections.disjoint(used, SLOW_IN_BASELINE)
                || Walk.any(function.body(), each -> each instanceof Stmt.For || each instanceof Stmt.Loop);
    }

    private static long wideBytes(Function function) {
        long[] bytes = {0};
        Walk.statements(function.body(), statement -> {
            Var declared = Walk.declared(statement);
            boolean shares = statement instanceof Stmt.Let(var wide, var value) && !ExprPrinter.needsCopy(wide, value);
            if (declared != null && declared.type() instanceof IrType.Wide(var words) && !shares) {
                bytes[0] += (long) words * Long.BYTES;
            }
        });
        return bytes[0];
    }

    String symbol(Signature function, Version version) {
        return Objects.requireNonNull(symbols.get(function.name()), function.name()) + version.suffix;
    }

    /** Whether a call from outside should choose between the versions of an entry. */
    boolean hasVersions(String entry) {
        return reached(entry).stream().anyMatch(gaining::contains);
    }

    /** The versions that a function has. One version calls only its like. */
    List<Version> versions(Function function) {
        return vectorised.contains(function.name()) ? List.of(Version.values()) : List.of(Version.BASELINE);
    }

    /** Whether a call of a function can come round to it again. */
    boolean isRecursive(Signature function) {
        return calls.isRecursive(function.name());
    }

    /** Whether the callers of a function try its {@link BaseCases} first. */
    boolean hasBaseCases(Signature function) {
        return guarded.contains(function.name());
    }

    @Nullable
    Fold fold(Signature function) {
        return folds.get(function.name());
    }

    /** The bytes of wide values in a function's frame. */
    long frame(Signature function) {
        return frames.getOrDefault(function.name(), 0L);
    }

    /** Whether each caller must see to the room for a function's frame, which therefore cannot become part of its own. */
    boolean hasLargeFrame(Signature function) {
        return frame(function) > LARGE_FRAME;
    }

    private Set<String> reached(String function) {
        return reached.computeIfAbsent(function, _ -> calls.reachedFrom(List.of(function)));
    }
}
