package dev.inlay.tests.property.print;

import static java.util.stream.Collectors.joining;

import dev.inlay.tests.harness.Source;
import dev.inlay.tests.property.draw.World;
import dev.inlay.tests.property.model.Type;
import java.util.stream.IntStream;

/** The source file of a world. */
public final class Program {
    private Program() {}

    public static String packageOf(World world) {
        return "seed" + world.seed();
    }

    /** Its types and layouts alone. */
    public static Source layouts(World world) {
        return Source.inPackage(packageOf(world), declarations(world));
    }

    /** With its matchers and its kernel, which is also compiled into a library if {@code isNative}. */
    public static Source whole(World world, boolean isNative) {
        return Source.inPackage(
                packageOf(world),
                declarations(world)
                        + world.matchers().stream()
                                .map(matcher -> MatcherText.of(matcher, world))
                                .collect(joining())
                        + KernelText.of(world, isNative));
    }

    private static String declarations(World world) {
        return "\nrecord Pair<X, Y>(X first, Y second) {}\n"
                + world.enums().stream().map(Program::enumeration).collect(joining())
                + world.layouts().stream()
                        .map(layout -> new LayoutText(world, layout).print())
                        .collect(joining());
    }

    private static String enumeration(Type.Enumerated type) {
        return IntStream.range(0, type.codes().size())
                .mapToObj(i ->
                        (type.codes().get(i) == i ? "" : "@Tag(" + type.codes().get(i) + "L) ") + "K" + i)
                .collect(joining(", ", "enum " + type.name() + " { ", " }\n"));
    }
}
