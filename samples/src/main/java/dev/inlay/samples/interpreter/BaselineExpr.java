package dev.inlay.samples.interpreter;

import dev.inlay.annotations.Bits;
import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Ptr;
import dev.inlay.annotations.Split;
import dev.inlay.annotations.Tag;
import java.util.List;

/** The baseline of "Double-Ended Bit-Stealing": a pointer to a tag and a second pointer, which leads to the argument. */
@Layout(bits = 64, of = Expr.class)
@Ptr
@Split("63:0")
public sealed interface BaselineExpr {
    /** The tag and a string. */
    @Tag(0)
    record Var(String name) implements BaselineExpr {}

    /** The tag and a boxed number. */
    @Tag(1)
    record Num(@Ptr double value) implements BaselineExpr {}

    /** The tag and a list. */
    @Tag(2)
    record Tup(List<BaselineExpr> items) implements BaselineExpr {}

    /** The tag and a pair. */
    @Tag(3)
    @Ptr
    record Sel(@Bits(64) int index, BaselineExpr tuple) implements BaselineExpr {}

    /** The tag and a triple. */
    @Tag(4)
    @Ptr
    record Bin(@Bits(64) Operator operator, BaselineExpr left, BaselineExpr right) implements BaselineExpr {}
}
