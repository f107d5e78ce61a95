package dev.inlay.processor.lower.graph;

import static dev.inlay.processor.ir.Exprs.int32;
import static dev.inlay.processor.ir.Exprs.int64;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.Pointers;
import dev.inlay.processor.lower.Sequences;
import dev.inlay.processor.match.Forms;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The steps of {@code verify} and {@code footprint}, which go by forms and blocks.
 *
 * <p>A node is checked each time that it is reached, since its stolen bits may differ, but the children in a block are
 * reached only the first time. For {@code Node(color, value, left, right)}:
 *
 * <pre>{@code
 * if (survey.checks()) { check color and value } else { survey.count(block, 24); }
 * if (survey.seenBlock(1, block)) return;
 * survey.reachWord(SURVEY_TREE, left);
 * survey.reachWord(SURVEY_TREE, right);
 * }</pre>
 */
record SurveySteps(Lowering lowering) {
    /** A block of up to this many bytes is checked faster than it is looked up. */
    private static final int SHORT = 256;

    /** The step for a type of node that has pointers and no seat. */
    Expr step(NodeType type) {
        return new StepTable(lowering).step(Operation.SURVEY, type, (cursor, node) -> {
            Value.Stored stored = (Value.Stored) node;
            if (type.encoding() instanceof Encoding.Nested) {
                lowering.matching().eachForm(cursor.code(), stored, form -> form(cursor, stored, form));
            } else {
                sequence(cursor, stored);
            }
        });
    }

    private void form(Cursor cursor, Value.Stored word, int index) {
        Code code = cursor.code();
        Form form = Forms.layoutOf(word).forms().get(index);
        Map<Block, Expr> offsets = new LinkedHashMap<>();
        form.blocks()
                .forEach(block -> offsets.put(block, Pointers.follow(code, Forms.address(word, block), block.bytes())));
        checkOrCount(
                cursor,
                () -> {
                    checkFlatParts(code, word, form, null);
                    offsets.forEach((block, offset) -> checkBlock(cursor, word, form, block, offset));
                    lowering.verifying().form(code, word, index);
                },
                () -> form.blocks()
                        .forEach(block -> cursor.tell(
                                "count", Objects.requireNonNull(offsets.get(block)), int64(block.bytes()))));

        // Words nest only so deep, so the children in the word itself need no mark.
        List<Fragment> behind = new ArrayList<>();
        for (Fragment fragment : form.fragments()) {
            if (!Layout.isFlat(fragment.encoding())) {
                if (fragment.spot().block() == null) {
                    reach(cursor, Forms.fragment(word, fragment));
                } else {
                    behind.add(fragment);
                }
            }
        }
        List<Block> entrances = behind.stream()
                .map(fragment ->
                        outermost(Objects.requireNonNull(fragment.spot().block())))
                .distinct()
                .toList();
        if (entrances.size() == 1) {
            cursor.returnIf("seenBlock", int32(index), Objects.requireNonNull(offsets.get(entrances.getFirst())));
        } else if (!entrances.isEmpty()) {
            cursor.skipIfSeen();
        }
        behind.forEach(fragment -> reach(cursor, Forms.fragment(word, fragment)));
    }

    private void checkBlock(Cursor cursor, Value.Stored word, Form form, Block block, Expr offset) {
        Expr isDue = Exprs.TRUE;
        if (block.bytes() > SHORT) {
            List<Form> forms = Forms.layoutOf(word).forms();
            int number = form.blocks().indexOf(block) * forms.size() + forms.indexOf(form);
            isDue = cursor.ask(IrType.BOOLEAN, "isUnchecked", int32(number), offset, int64(block.bytes()));
        }
        cursor.code().when(cursor.code().let("isDue", isDue), () -> checkFlatParts(cursor.code(), word, form, block));
    }

    private void checkFlatParts(Code code, Value.Stored word, Form form, @Nullable Block region) {
        form.fragments().stream()
                .filter(fragment -> Layout.isFlat(fragment.encoding()))
                .filter(fragment -> Objects.equals(fragment.spot().block(), region))
                .forEach(fragment -> lowering.verifying().whole(code, Forms.fragment(word, fragment)));
    }

    private static Block outermost(Block block) {
        Block outer = block.address().block();
        return outer == null ? block : outermost(outer);
    }

    private void sequence(Cursor cursor, Value.Stored sequence) {
        Code code = cursor.code();
        Expr length = lowering.sequences().prepare(code, sequence);
        if (sequence.encoding() instanceof Encoding.Counted counted) {
            Expr offset = Sequences.offset(code, sequence);
            cursor.returnIf("seenBlock", int32(0), offset);
            cursor.spans(sequence, length);
            boolean isFlat = Layout.isFlat(counted.element().encoding());
            checkOrCount(
                    cursor,
                    isFlat ? () -> checkElements(cursor, sequence, counted, length) : () -> {},
                    () -> cursor.tell("count", offset, Sequences.blockBytes(counted, length)));
            if (isFlat) {
                return;
            }
        }
        new Parts(lowering).eachElement(code, sequence, length, element -> reach(cursor, element));
    }

    private void checkElements(Cursor cursor, Value.Stored sequence, Encoding.Counted counted, Expr length) {
        if (sequence.type() == Type.Builtin.STRING) {
            Expr first = Exprs.add(Sequences.offset(cursor.code(), sequence), int64(counted.start()));
            cursor.tell("checkText", first, length);
        } else {
            lowering.verifying().whole(cursor.code(), sequence);
        }
    }

    private static void checkOrCount(Cursor cursor, Runnable check, Runnable count) {
        List<Stmt> checks = cursor.code().nested(check);
        List<Stmt> counts = cursor.code().nested(count);
        if (!checks.isEmpty() || !counts.isEmpty()) {
            cursor.code().add(new Stmt.If(cursor.ask(IrType.BOOLEAN, "checks"), checks, counts));
        }
    }

    private void reach(Cursor cursor, Value child) {
        cursor.reach(step(NodeType.of(child)), child);
    }
}
