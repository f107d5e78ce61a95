package dev.inlay.processor.lower.matcher;

import dev.inlay.processor.ir.Facade;
import dev.inlay.processor.ir.Hosts;
import dev.inlay.processor.ir.NativeUnit;
import dev.inlay.processor.ir.ProgramBuilder;
import dev.inlay.processor.ir.Signature;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.graph.GraphWalks;
import dev.inlay.processor.match.Decision;
import dev.inlay.processor.matcher.Matcher;
import dev.inlay.processor.model.Layouts;
import dev.inlay.processor.picture.Flowchart;
import java.util.List;
import java.util.stream.IntStream;

/** Checks a matcher and lowers it. Each method throws a {@code Refusal} if the matcher is not sound. */
public final class MatcherLowering {
    private MatcherLowering() {}

    /** The generated class, with {@code match} and {@code describe}. */
    public static MatcherUnit lower(Matcher matcher, Layouts layouts) {
        ProgramBuilder program = new ProgramBuilder();
        Lowering lowering = Lowering.inClass(matcher.generated(), program, layouts, matcher.origin(), GraphWalks::new);
        CheckedMatcher checked = CheckedMatcher.check(matcher, lowering);
        List<String> names = checked.names();
        List<Subject> subjects = IntStream.range(0, names.size())
                .mapToObj(i -> Subject.of(lowering, checked.scrutinees().get(i), names.get(i)))
                .toList();
        Decision graph = lowering.matching()
                .compile(subjects.stream().map(Subject::value).toList(), checked.clauses());

        Signature match = new MatchMethod(lowering, checked, subjects, graph).declare();
        Flowchart flowchart = Charting.of(checked, graph);
        Signature describe = program.entry(
                "describe", List.of(), Hosts.STRING, code -> code.returning(Hosts.text(flowchart.text())));
        String name = matcher.declaration().simpleName();
        Facade facade = new Facade(
                matcher.generated(),
                matcher.isPublic(),
                "Matches values against the patterns of " + name + ".",
                List.of(
                        new Facade.Method(
                                "match",
                                "Calls the first arm of " + name
                                        + " whose pattern fits and whose guard, if any, agrees."
                                        + " Bits that a test or a variable needs and that are no value are a"
                                        + " MalformedValueException.",
                                matcher.typeVariables(),
                                matcher.thrown(),
                                match),
                        new Facade.Method(
                                "describe",
                                "The decision graph and its counts, as text for people to read.",
                                List.of(),
                                List.of(),
                                describe)),
                program.build());
        return new MatcherUnit(facade, flowchart);
    }

    /** The functions that C can call. */
    public static NativeUnit lowerNative(Matcher matcher, Layouts layouts) {
        ProgramBuilder program = new ProgramBuilder();
        Lowering lowering = Lowering.portable(program, layouts, matcher.origin());
        List<NativeUnit.Export> exports =
                new MatcherExports(lowering, CheckedMatcher.check(matcher, lowering)).declare();
        return new NativeUnit(program.build(), null, exports);
    }
}
