package dev.inlay.processor.lower.graph;

import static dev.inlay.processor.ir.Exprs.int32;
import static dev.inlay.processor.ir.Exprs.int64;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.Pointers;
import dev.inlay.processor.match.Forms;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Form;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Makes a copy write each block once. That the walk visits each word once is not enough: two words that differ in a stolen
 * bit lead to one block, and two blocks may point to one box.
 */
final class BlockCopies {
    private final Cursor cursor;
    private final Value.Stored word;

    /** Blocks of different forms share a number when they are read alike, as a constructor may then share them. */
    private final Map<List<Object>, Integer> shapes = new HashMap<>();

    /** For the step that copies {@code word}. */
    BlockCopies(Cursor cursor, Value.Stored word) {
        this.cursor = cursor;
        this.word = word;
    }

    /** The pointer to the copy of a block of the word's form, which {@code write} makes if there is none yet. */
    Place pointerTo(Form form, Block block, Supplier<Place> write) {
        Code code = cursor.code();
        int shape = shapes.computeIfAbsent(shape(form, block), _ -> shapes.size());
        Expr offset = Pointers.follow(code, Forms.address(word, block), block.bytes());
        Expr source = code.let("source", cursor.ask(IrType.INT, "source", int32(shape), offset));
        Var pointer = code.variable("pointer", cursor.ask(IrType.LONG, "copyOf", source));
        code.when(Exprs.eq(pointer, int64(0)), () -> {
            code.assign(pointer, cursor.settle(write.get(), int64(block.bytes()), block.pointer()));
            cursor.tell("copied", source, pointer);
        });
        return Place.of(code.let("pointer", pointer), Long.SIZE)
                .resize(block.address().width());
    }

    /** All that decides the bytes of a block's copy, and the bits that point to it. */
    private static List<Object> shape(Form form, Block block) {
        List<Object> shape = new ArrayList<>(
                List.of(block.bytes(), block.pointer(), block.address().width()));
        form.constants().stream()
                .filter(constant -> block.equals(constant.spot().block()))
                .forEach(constant -> shape.add(List.of(constant.spot().pieces(), constant.value())));
        form.fragments().stream()
                .filter(fragment -> block.equals(fragment.spot().block()))
                .forEach(
                        fragment -> shape.add(List.of(fragment.spot().pieces(), fragment.type(), fragment.encoding())));
        form.blocks().stream()
                .filter(inner -> block.equals(inner.address().block()))
                .forEach(inner -> shape.add(List.of(inner.address().pieces(), shape(form, inner))));
        return shape;
    }
}
