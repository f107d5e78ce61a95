package dev.inlay.processor.lower;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.match.Forms;
import dev.inlay.processor.match.Place;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Condition;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Spot;
import dev.inlay.processor.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The siblings that a form's fragments could make it read as. The checker has ruled out those that only constants and
 * pointers decide; these are tested for once the word is written.
 */
final class Siblings {
    private final Layout layout;
    private final Form form;
    private final @Nullable Expr memory;
    private final List<Condition.Unlike> rivals = new ArrayList<>();

    Siblings(Layout layout, Form form, @Nullable Expr memory) {
        this.layout = layout;
        this.form = form;
        this.memory = memory;
        for (Condition condition : form.conditions()) {
            if (condition instanceof Condition.Unlike unlike
                    && form.fragments().stream().anyMatch(fragment -> meet(unlike, fragment))) {
                rivals.add(unlike);
            }
        }
    }

    boolean none() {
        return rivals.isEmpty();
    }

    /** Whether a fragment has a say in it. */
    boolean dependOn(Fragment fragment) {
        return rivals.stream().anyMatch(rival -> meet(rival, fragment));
    }

    /** Whether a stable word would read as any of them. */
    Expr claim(Code code, Expr word) {
        Expr any = Exprs.FALSE;
        for (Condition.Unlike rival : rivals) {
            any = code.let("taken", Exprs.or(any, claims(code, rival, word)));
        }
        return any;
    }

    /** Fails if a stable word would read as one of them, and names the parts that are the cause. */
    void refuse(Code code, Expr word, Lowering lowering, List<Value> parts, Fault.Kind misfit) {
        for (Condition.Unlike rival : rivals) {
            code.when(claims(code, rival, word), () -> {
                List<Object> message = new ArrayList<>(List.of(form.name()));
                for (int i = 0; i < parts.size(); i++) {
                    Fragment fragment = form.fragments().get(i);
                    if (meet(rival, fragment)) {
                        message.add(message.size() == 1 ? " with " : " and ");
                        if (fragment.type().unboxed() instanceof Primitive) {
                            message.add(fragment.variable() + " = ");
                            message.add(lowering.scalars().read(code, parts.get(i)));
                        } else if (fragment.type() instanceof Type.EnumType type && lowering.isHandleOf(layout)) {
                            message.add(fragment.variable() + " = ");
                            message.add(lowering.plains()
                                    .constant(type, lowering.scalars().read(code, parts.get(i))));
                        } else {
                            message.add("this " + fragment.variable());
                        }
                    }
                }
                message.add(" would read back as " + rival.sibling());
                code.fail(misfit.saying(message.toArray()));
            });
        }
    }

    /**
     * Fails if only its padding keeps a word of the form from reading as one of them. Such bits can be read, but no
     * constructor writes their value.
     */
    void refuseIfOnlyPaddingDiffers(Code code, Value.Stored word, Padding padding) {
        for (Condition.Unlike rival : rivals) {
            List<Place> cleared = places(rival, spot -> padding.cleared(code, word, form, spot));
            if (!cleared.equals(places(rival, spot -> Forms.place(word, spot)))) {
                code.require(
                        Exprs.not(claims(code, rival, cleared)),
                        Fault.Kind.MALFORMED.saying("a value of " + layout.name() + " has the form " + form.name()
                                + ", but only unused bits keep it from reading as " + rival.sibling()));
            }
        }
    }

    private Expr claims(Code code, Condition.Unlike rival, Expr word) {
        Value.Stored written = Value.of(layout, word, memory);
        return claims(code, rival, places(rival, spot -> Forms.place(written, spot, this::extent)));
    }

    private static Expr claims(Code code, Condition.Unlike rival, List<Place> places) {
        Expr all = Exprs.TRUE;
        for (int i = 0; i < places.size(); i++) {
            all = Exprs.and(
                    all,
                    Places.holds(code, places.get(i), rival.constants().get(i).value()));
        }
        return all;
    }

    private static List<Place> places(Condition.Unlike rival, Function<Spot, Place> find) {
        return rival.constants().stream()
                .map(Condition.Constant::spot)
                .map(find)
                .toList();
    }

    /** A sibling's block may be longer than the one that has just been written at the same pointer. */
    private int extent(Block block) {
        return form.blocks().stream()
                .filter(own -> own.address().equals(block.address()))
                .mapToInt(Block::bytes)
                .min()
                .orElse(block.bytes());
    }

    private static boolean meet(Condition.Unlike rival, Fragment fragment) {
        return rival.constants().stream().anyMatch(constant -> mayMeet(constant.spot(), fragment.spot()));
    }

    private static boolean mayMeet(Spot one, Spot other) {
        Block first = one.block();
        Block second = other.block();
        if (first == null || second == null || first.equals(second)) {
            return (first == null) == (second == null)
                    && one.mask().and(other.mask()).signum() != 0;
        }
        return first.address().equals(second.address());
    }
}
