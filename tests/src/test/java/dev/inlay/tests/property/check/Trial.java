package dev.inlay.tests.property.check;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import dev.inlay.tests.harness.Build;
import dev.inlay.tests.property.draw.Dice;
import dev.inlay.tests.property.draw.World;
import dev.inlay.tests.property.model.Encoder;
import dev.inlay.tests.property.model.Layout;
import dev.inlay.tests.property.model.Value;
import dev.inlay.tests.property.print.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Tries every property on every layout of a compiled world. */
public final class Trial {
    private final World world;
    private final Mirror mirror;
    private final Encoder encoder = new Encoder();
    private final List<AssertionError> failures = new ArrayList<>();
    private int rounds;

    private Trial(World world, Build build) {
        this.world = world;
        this.mirror = new Mirror(build, Program.packageOf(world));
    }

    /** Fails with the first value that breaks each property. */
    public static void run(World world, Build build, boolean isNative, int values) throws Exception {
        Trial trial = new Trial(world, build);
        for (Layout layout : world.declared()) {
            for (Property property : Property.all(isNative)) {
                trial.check(layout, property, values);
            }
        }
        if (!trial.failures.isEmpty()) {
            throw new AssertionError(
                    trial.failures.stream().map(Throwable::getMessage).collect(joining("\n")),
                    trial.failures.getFirst().getCause());
        }
        assertNotEquals(0, trial.rounds, "no value was tried");
    }

    private void check(Layout layout, Property property, int values) throws Exception {
        Dice dice = new Dice(Objects.hash(world.seed(), layout.name(), property.name()));
        for (int i = 0; i < values; i++) {
            Subject subject = new Subject(world, layout, mirror, encoder, dice);
            Value value = null;
            try {
                value = subject.draw(layout.type());
                if (!property.needsFit() || subject.holds(value)) {
                    property.check().accept(subject, value);
                    rounds++;
                }
            } catch (Subject.NoValue _) {
                // It does not count as a round.
            } catch (RuntimeException | AssertionError | LinkageError | StackOverflowError e) {
                failures.add(new AssertionError(property.name() + " of " + layout + ": " + e + "\n  for " + value, e));
                return;
            } finally {
                subject.close();
            }
        }
    }
}
