package dev.inlay.processor.model;

import dev.inlay.processor.diagnostic.Origin;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SequencedSet;
import org.jspecify.annotations.Nullable;

/**
 * One way in which values lie in memory. Bits that no constant, pointer or fragment takes are ignored when read, and
 * written as 0 unless they are its {@link Condition.Filler}.
 *
 * @param provenance the values that take it, unless an earlier form has them. In a sound layout, whatever is under no
 *     fragment's variable is a constructor or a single literal.
 */
public record Form(
        String name, Pattern provenance, List<Condition> conditions, List<Fragment> fragments, Origin origin) {
    public Form {
        conditions = List.copyOf(conditions);
        fragments = List.copyOf(fragments);
    }

    /** The constant bits. */
    public List<Condition.Constant> constants() {
        return conditions.stream()
                .filter(Condition.Constant.class::isInstance)
                .map(Condition.Constant.class::cast)
                .toList();
    }

    /** The unused bits of the word, or of a block, that are written as ones. */
    public BigInteger filler(@Nullable Block region) {
        return conditions.stream()
                .filter(Condition.Filler.class::isInstance)
                .flatMap(Condition::spots)
                .filter(spot -> Objects.equals(spot.block(), region))
                .map(Spot::mask)
                .reduce(BigInteger.ZERO, BigInteger::or);
    }

    /** The numbers that it takes, if its fragments are digits. */
    public Optional<Condition.Within> within() {
        return conditions.isEmpty() || !(conditions.getFirst() instanceof Condition.Within within)
                ? Optional.empty()
                : Optional.of(within);
    }

    /** The blocks that hold its constants and fragments, each after the one that points to it. */
    public List<Block> blocks() {
        SequencedSet<Block> blocks = new LinkedHashSet<>();
        constants().forEach(constant -> collect(constant.spot().block(), blocks));
        fragments.forEach(fragment -> collect(fragment.spot().block(), blocks));
        return List.copyOf(blocks);
    }

    private static void collect(@Nullable Block block, SequencedSet<Block> blocks) {
        if (block != null) {
            collect(block.address().block(), blocks);
            blocks.add(block);
        }
    }
}
