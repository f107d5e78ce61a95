package dev.inlay.tests.property;

import dev.inlay.tests.harness.Build;
import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Source;
import dev.inlay.tests.property.check.Trial;
import dev.inlay.tests.property.draw.Recipe;
import dev.inlay.tests.property.draw.World;
import dev.inlay.tests.property.print.Program;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every world compiles with no warning, and has all the properties. {@code -Dnative=false} leaves LLVM out. */
class AgreementTest {
    private static final boolean NATIVE = Boolean.parseBoolean(System.getProperty("native", "true"));
    private static final int VALUES = Integer.getInteger("values", 10);

    @TestFactory
    Stream<DynamicTest> worlds() {
        return Seeds.batches(Recipe.ALL.size()).flatMap(seeds -> {
            List<World> worlds = seeds.stream().map(World::of).toList();
            Build shared = Javac.strict()
                    .compile(worlds.stream().map(AgreementTest::source).toList());
            return worlds.stream()
                    .map(world -> Seeds.test(world.toString(), source(world), () -> {
                        // A world that breaks the shared build must not hide how the others fare.
                        Build build =
                                shared.succeeded() ? shared : Javac.strict().compile(source(world));
                        Trial.run(world, build.orFail(), NATIVE, VALUES);
                    }));
        });
    }

    private static Source source(World world) {
        return Program.whole(world, NATIVE);
    }
}
