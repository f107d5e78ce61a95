package dev.inlay.processor.lower.handle;

import static dev.inlay.processor.ir.Exprs.int64;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.HostOp;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.Handles;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.graph.GraphWalks;
import dev.inlay.processor.lower.handle.Scope.Self;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Layout;
import java.lang.foreign.MemorySegment;
import java.util.Arrays;
import java.util.List;

/** The operations on all of a flat value. Two are equal when writing them afresh gives the same word. */
record FlatValues(Lowering lowering, Layout layout) implements WholeValues {
    /** Code that passes a handle's heap on to a constructor keeps working when the layout becomes flat. */
    @Override
    public Expr heap(Self self) {
        ClassName segment = ClassName.get(MemorySegment.class);
        Expr nothing = new Expr.Host(Hosts.typeOf(segment), new HostOp.StaticField(segment, "NULL"), List.of());
        return Hosts.callStatic(IrType.MEMORY, Hosts.HEAP, "wrap", nothing);
    }

    @Override
    public Expr unpack(Code code, Self self) {
        return lowering.plains().object(code, self.value());
    }

    @Override
    public Expr copy(Code code, Self self, Expr target) {
        return self.object();
    }

    @Override
    public Expr footprint(Code code, Self self) {
        return int64(layout.bytes());
    }

    @Override
    public void verify(Code code, Self self) {
        lowering.verifying().whole(code, (Value.Stored) self.value());
    }

    @Override
    public Expr equal(Code code, Self self, Self other) {
        Expr left = normal(code, self);
        Expr right = normal(code, other);
        return left.type().equals(IrType.LONG)
                ? Exprs.eq(left, right)
                : Hosts.callStatic(IrType.BOOLEAN, ClassName.get(Arrays.class), "equals", left, right);
    }

    /** Folding the two halves of a word would give the pairs (1, 2) and (2, 1) one hash, so it is scrambled first. */
    @Override
    public Expr hash(Code code, Self self) {
        Expr word = normal(code, self);
        if (word.type() instanceof IrType.Wide) {
            return Hosts.callStatic(IrType.INT, ClassName.get(Arrays.class), "hashCode", word);
        }
        Expr scrambled = Exprs.mul(word, int64(0x9e37_79b9_7f4a_7c15L));
        return Hosts.callStatic(IrType.INT, ClassName.get(Long.class), "hashCode", scrambled);
    }

    @Override
    public Expr text(Code code, Self self) {
        return GraphWalks.printsItself(layout)
                ? Hosts.call(Hosts.STRING, unpack(code, self), "toString")
                : new GraphWalks(lowering).text(code, self.value());
    }

    private Expr normal(Code code, Self self) {
        Var word = new Var(Handles.WORD, self.carried().type());
        Signature function = lowering.program()
                .helper(
                        FlatValues.class,
                        "normal",
                        List.of(word),
                        word.type(),
                        body -> body.returning(lowering.normalising()
                                .word(body, lowering.carrier(layout).value(word, null), layout, null)));
        return code.call("normal", function, List.of(self.carried()));
    }
}
