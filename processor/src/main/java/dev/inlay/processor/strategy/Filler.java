package dev.inlay.processor.strategy;

import dev.inlay.processor.declaration.Numbering;
import dev.inlay.processor.model.Block;
import dev.inlay.processor.model.Condition;
import dev.inlay.processor.model.Cube;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Spot;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a tag for an {@code otherwise} variant whose unused bits, as zeros, would be a sibling's tag. Beside {@code
 * @Tag(0) Nop()} and {@code @Tag(1) Halt()}, {@code Illegal()} is read from every other tag, and written as 2.
 */
final class Filler {
    private Filler() {}

    /** What a form must write into the word or block that holds its components, if zeros will not do and others will. */
    static Optional<Condition.Filler> of(Form form, @Nullable Block region) {
        Cube own = cube(form.constants(), region);
        BigInteger varying = Stream.concat(
                        form.fragments().stream().map(Fragment::spot),
                        form.blocks().stream().map(Block::address))
                .filter(spot -> Objects.equals(spot.block(), region))
                .map(Spot::mask)
                .reduce(BigInteger.ZERO, BigInteger::or);
        BigInteger unused = own.mask().or(varying).not();
        List<Cube> rivals = new ArrayList<>();
        for (Condition condition : form.conditions()) {
            if (condition instanceof Condition.Unlike unlike
                    && unlike.spots().allMatch(spot -> Objects.equals(spot.block(), region))) {
                rivals.add(cube(unlike.constants(), region));
            }
        }
        rivals.removeIf(rival -> !rival.meets(own));
        Cube zeros = new Cube(varying.not(), own.value());
        if (!Cube.coverAll(rivals.stream()
                .filter(zeros::meets)
                .map(rival -> rival.on(varying))
                .toList())) {
            return Optional.empty();
        }
        return Cube.leastOutside(rivals.stream()
                        .map(rival -> rival.on(unused))
                        .filter(rival -> rival.mask().signum() != 0)
                        .toList())
                .filter(ones -> ones.signum() != 0)
                .map(ones -> new Condition.Filler(new Spot(region, Numbering.runsOf(ones))));
    }

    private static Cube cube(List<Condition.Constant> constants, @Nullable Block region) {
        return constants.stream()
                .filter(constant -> Objects.equals(constant.spot().block(), region))
                .map(constant ->
                        new Cube(constant.spot().mask(), constant.spot().deposit(constant.value())))
                .reduce(Cube.ALL, Cube::and);
    }
}
