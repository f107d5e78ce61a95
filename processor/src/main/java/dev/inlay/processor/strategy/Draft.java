package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Condition;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Spot;
import dev.inlay.processor.model.Type;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A form while it is filled. Its fragments come out in the order of the components, however they were placed. */
final class Draft {
    private final String name;
    private final Pattern provenance;
    private final List<String> order;
    private final Origin origin;
    private final List<Condition> conditions = new ArrayList<>();
    private final List<Fragment> fragments = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();

    /** The form of a record, which takes values of {@code type}. */
    Draft(Case.Leaf leaf, Type type) {
        this(leaf.name().simpleName(), Provenances.of(leaf, type), leaf.fields(), leaf.origin());
    }

    /** The form that stores a whole value as one component. */
    Draft(Field whole) {
        this(whole.type().displayName(), Pattern.variable(whole.name()), List.of(whole), whole.origin());
    }

    private Draft(String name, Pattern provenance, List<Field> fields, Origin origin) {
        this.name = name;
        this.provenance = provenance;
        this.order = fields.stream().map(Field::name).toList();
        this.origin = origin;
    }

    void require(Condition condition) {
        conditions.add(condition);
    }

    /** Adds constant bits, unless the spot has none. */
    void constant(Spot spot, BigInteger value) {
        if (spot.width() > 0) {
            require(new Condition.Constant(spot, value));
        }
    }

    void constant(Spot spot, long value) {
        constant(spot, BigInteger.valueOf(value));
    }

    void fragment(Field field, Spot spot, Encoding encoding) {
        fragments.add(new Fragment(field.name(), field.type(), spot, encoding, field.origin()));
    }

    /** Gives back a block, which the form will have even if nothing is put in it. */
    Block block(Block block) {
        blocks.add(block);
        return block;
    }

    /** The form whose word is one part. */
    Form fill(Part word) {
        word.place(this, null, 0);
        return build();
    }

    Form build() {
        fragments.sort(Comparator.comparingInt(fragment -> order.indexOf(fragment.variable())));
        List<Block> filled = new Form(name, provenance, conditions, fragments, origin).blocks();
        for (Block block : blocks) {
            if (!filled.contains(block)) {
                require(new Condition.Constant(Spots.range(block, 0, 0), BigInteger.ZERO));
            }
        }
        return new Form(name, provenance, conditions, fragments, origin);
    }
}
