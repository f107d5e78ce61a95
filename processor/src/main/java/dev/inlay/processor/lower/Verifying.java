package dev.inlay.processor.lower;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.ir.Stmt;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.match.Forms;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Type;
import java.util.List;

/** Checks that bits are what a constructor could have written. */
public final class Verifying {
    private record Verifier(Layout layout) {}

    private final Lowering lowering;

    Verifying(Lowering lowering) {
        this.lowering = lowering;
    }

    /** Fails unless a word that has this form stands for a value that takes it, and that can be written. */
    public void form(Code code, Value.Stored word, int index) {
        Layout layout = Forms.layoutOf(word);
        new Siblings(layout, layout.forms().get(index), word.memory())
                .refuseIfOnlyPaddingDiffers(code, word, lowering.padding());
        lowering.writing().choose(code, Forms.open(word, index), layout, (chosen, _) -> {
            if (chosen != index) {
                code.fail(Fault.Kind.MALFORMED.saying("a value of " + layout.name() + " has the form "
                        + layout.forms().get(index).name() + ", where a constructor would have chosen "
                        + layout.forms().get(chosen).name()));
            }
        });
    }

    /** Checks every tag, code and form in a value with no pointer, or in a string. */
    public void whole(Code code, Value.Stored value) {
        if (value.encoding() instanceof Encoding.Nested(var layout)) {
            code.add(new Stmt.Call(null, verifier(layout), List.of(Places.word(code, value.place()))));
        } else if (Scalars.includes(value.type())) {
            lowering.scalars().read(code, value);
        } else if (value.type() == Type.Builtin.STRING) {
            code.let("text", lowering.plains().object(code, value));
        } else if (value.type() instanceof Type.Sequence) {
            Sequences sequences = lowering.sequences();
            code.repeat(
                    sequences.prepare(code, value), i -> whole(code, (Value.Stored) sequences.element(code, value, i)));
        }
    }

    private Signature verifier(Layout layout) {
        Var given = new Var("word", IrType.word(layout.bits()));
        Value.Stored word = Value.of(layout, given, null);
        return lowering.program()
                .helper(
                        new Verifier(layout),
                        "verify" + layout.name(),
                        List.of(given),
                        IrType.VOID,
                        code -> lowering.matching().eachForm(code, word, index -> {
                            Form form = layout.forms().get(index);
                            form.fragments().forEach(fragment -> whole(code, Forms.fragment(word, fragment)));
                            form(code, word, index);
                        }));
    }
}
