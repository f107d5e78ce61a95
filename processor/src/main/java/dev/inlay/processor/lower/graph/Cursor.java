package dev.inlay.processor.lower.graph;

import static dev.inlay.processor.ir.Exprs.int64;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.lower.Places;
import dev.inlay.processor.lower.Plains;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Pointer;
import dev.inlay.processor.model.Type;
import java.util.List;

/** The inside of one step: what it can say to the walk that runs it. */
final class Cursor {
    private final Code code;
    private final Expr walk;

    Cursor(Code code, Expr walk) {
        this.code = code;
        this.walk = walk;
    }

    /** A class of the runtime's walks. */
    static ClassName runtime(String simpleName) {
        return ClassName.get("dev.inlay.runtime.internal.walk", simpleName);
    }

    /** The last word of the name of the runtime's method that deals in a value of this type. */
    static String noun(IrType type) {
        return type.equals(IrType.LONG) ? "Word" : type instanceof IrType.Wide ? "Words" : "Object";
    }

    Code code() {
        return code;
    }

    Expr walk() {
        return walk;
    }

    /** The heap that the node points into. */
    Expr heap() {
        return code.once(List.of(walk, "heap"), () -> code.let("heap", ask(IrType.MEMORY, "heap")));
    }

    /** The node, which is stored. */
    Value node(NodeType type) {
        IrType word = IrType.word(type.width());
        Expr bits = code.let("word", ask(word, word.equals(IrType.LONG) ? "word" : "words"));
        return type.in(bits, Layout.isFlat(type.encoding()) ? null : heap());
    }

    /** The node, which is a plain object. */
    Value plain(Type type) {
        return new Value.Plain(type, code.let("value", cast(type, ask(Hosts.OBJECT, "object"))));
    }

    /** Ends the step if the walk answers yes. */
    void returnIf(String question, Expr... arguments) {
        code.when(ask(IrType.BOOLEAN, question, arguments), this::stop);
    }

    /** Ends the step if it has been at this node before. */
    void skipIfSeen() {
        returnIf("seen");
    }

    /** Ends a step that is exploring, once {@code reacher} has reached the children. What follows finishes the node. */
    void explore(Runnable reacher) {
        code.when(ask(IrType.BOOLEAN, "exploring"), () -> {
            reacher.run();
            stop();
        });
    }

    private void stop() {
        code.add(new Stmt.Return(null));
    }

    /** Reaches a child with its step. */
    void reach(Expr step, Value child) {
        if (child instanceof Value.Plain plain) {
            tell("reachObject", step, Plains.evaluate(code, plain));
        } else {
            Expr bits = Places.word(code, NodeType.holder(child).place());
            tell("reach" + noun(bits.type()), step, bits);
        }
    }

    /** Tells the walk the size of a sequence of {@code length} elements, if it lies behind a pointer. */
    void spans(Value sequence, Expr length) {
        if (sequence instanceof Value.Stored stored && stored.encoding() instanceof Encoding.Counted counted) {
            Expr stride = int64(counted.element().stride() / Byte.SIZE);
            tell("spans", Exprs.mul(Exprs.convert(IrType.LONG, length), stride));
        }
    }

    /** The pointer to use, as a long, for the block that a copying step has just written. */
    Expr settle(Place written, Expr bytes, Pointer pointer) {
        Expr bits = Places.bits(code, written.resize(Long.SIZE));
        return ask(IrType.LONG, "settle", bits, bytes, Exprs.int32(pointer.align()));
    }

    /** The result of the next child, which is a word. */
    Place takeWord(int width) {
        IrType word = IrType.word(width);
        return Place.of(code.let("child", ask(word, "take" + noun(word))), width);
    }

    /** The result of the next child, which is a plain object. */
    Expr takeObject(Type type) {
        return code.let("child", cast(type, ask(Hosts.OBJECT, "takeObject")));
    }

    void giveWord(Expr word) {
        tell("give" + noun(word.type()), word);
    }

    void giveObject(Expr object) {
        tell("giveObject", object);
    }

    Expr ask(IrType result, String method, Expr... arguments) {
        return Hosts.call(result, walk, method, arguments);
    }

    void tell(String method, Expr... arguments) {
        code.evaluate(ask(IrType.VOID, method, arguments));
    }

    private static Expr cast(Type type, Expr object) {
        return Hosts.cast(Hosts.typeOf(type.javaType()), object);
    }
}
