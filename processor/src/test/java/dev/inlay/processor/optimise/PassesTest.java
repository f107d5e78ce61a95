package dev.inlay.processor.optimise;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.processor.ir.Program;
import dev.inlay.processor.ir.Rewrite;
import dev.inlay.processor.ir.Stmt;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Each pass, and the whole optimiser, keeps the results, the stores and the faults of seeded random programs. */
final class PassesTest {
    /** {@code -Dprograms=100000} makes a long run. */
    private static final int PROGRAMS = Integer.getInteger("programs", 80);

    @TestFactory
    Stream<DynamicTest> keepTheMeaningOfAnyProgram() {
        return Stream.of(
                onAny("jumps", bodies(Jumps::run)),
                onAny("nesting", bodies(Nesting::run)),
                onAny("selects", bodies(Selects::run)),
                onAny("versions", bodies(Versions::run)),
                onAny("simplifier", bodies(Simplifier::run)),
                onAny("dead code", bodies(DeadCode::run)),
                onAny("fused masks", bodies(FusedMasks::run)),
                onAny("copies", bodies(Copies::run)),
                onAny("plain ranges", bodies(PlainRanges::run)),
                onAny("long methods", program -> LongMethods.run(program, 400)),
                onAny("long methods with few frames", program -> LongMethods.run(program, 1800)),
                onAny("long parameter lists", program -> LongParameterLists.run(program, 4)),
                onAny("word runs", bodies(WordRuns::run)),
                onAny("words", Words::run),
                onAny("inliner", program -> Inliner.run(program, body -> body)),
                onAny("all for Java", program -> Optimiser.optimise(program, Target.JAVA)),
                onAny("all for native code", program -> Optimiser.optimise(program, Target.NATIVE)));
    }

    @TestFactory
    Stream<DynamicTest> keepTheMeaningOfScans() {
        return Stream.of(Target.values())
                .map(target -> DynamicTest.dynamicTest(target.name(), () -> {
                    AtomicInteger converted = new AtomicInteger();
                    UnaryOperator<Program> pass = program -> {
                        Program optimised = Optimiser.optimise(program, target);
                        converted.addAndGet(RandomScan.runsInBlocks(optimised) ? 1 : 0);
                        return optimised;
                    };
                    check(RandomScan::of, PROGRAMS, 80, pass);
                    assertTrue(converted.get() > PROGRAMS / 4, "only " + converted + " loops were converted");
                    check(RandomScan::of, PROGRAMS / 20, 2 * IfConversion.BLOCK + 40, pass);
                }));
    }

    private static DynamicTest onAny(String name, UnaryOperator<Program> pass) {
        return DynamicTest.dynamicTest(name, () -> check(RandomProgram::any, PROGRAMS, 10, pass));
    }

    private static UnaryOperator<Program> bodies(UnaryOperator<List<Stmt>> pass) {
        return program -> Rewrite.functions(program, function -> function.withBody(pass.apply(function.body())));
    }

    private static void check(LongFunction<Program> programs, int count, int length, UnaryOperator<Program> pass) {
        for (long seed = 0; seed < count; seed++) {
            Program original = programs.apply(seed);
            Program changed = pass.apply(original);
            try {
                WellFormed.check(changed);
                for (long input = 4 * seed; input < 4 * seed + 4; input++) {
                    assertEquals(
                            Outcome.interpreted(original, input, length), Outcome.interpreted(changed, input, length));
                }
            } catch (AssertionError | RuntimeException e) {
                throw new AssertionError(
                        "seed %d: %s%n%s%n%s"
                                .formatted(seed, e, Listing.of("Before", original), Listing.of("After", changed)),
                        e);
            }
        }
    }
}
