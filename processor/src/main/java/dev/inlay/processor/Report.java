package dev.inlay.processor;

import com.palantir.javapoet.ClassName;
import dev.inlay.annotations.Strategy;
import dev.inlay.processor.check.CheckedLayouts;
import dev.inlay.processor.declaration.Declaration;
import dev.inlay.processor.declaration.Declarations;
import dev.inlay.processor.declaration.WithLayout;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Problem;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.picture.Flowchart;
import dev.inlay.processor.report.LayoutEntry;
import dev.inlay.processor.report.MatcherEntry;
import dev.inlay.processor.report.Page;
import dev.inlay.processor.spi.Outputs;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Collects layouts and matchers over the rounds of a compilation, if the option asks, and prints them in the last. */
final class Report {
    static final String OPTION = "inlay.report";

    private static final String FILE = "inlay-report.html";

    /** An option has no line in any source. */
    private static final Origin NOWHERE = new Origin() {};

    private final String setting;
    private final SortedMap<ClassName, LayoutEntry> layouts = new TreeMap<>();
    private final SortedMap<ClassName, MatcherEntry> matchers = new TreeMap<>();

    Report(Map<String, String> options) {
        setting = Objects.requireNonNullElse(options.get(OPTION), Boolean.toString(options.containsKey(OPTION)));
    }

    void addLayout(ClassName name, Layout layout, Declarations declarations) {
        if (!isWanted()) {
            return;
        }
        Declaration own = declarations.layoutOn(name, layout.origin()).orElseThrow();
        int pointerBits = own.mode() instanceof Declaration.Automatic mode ? mode.pointerBits() : Long.SIZE;
        List<LayoutEntry.Alternative> alternatives = Stream.of(Strategy.values())
                .filter(strategy -> !(own.mode() instanceof Declaration.Automatic mode && mode.strategy() == strategy))
                .map(strategy -> new Declaration.Automatic(strategy, pointerBits, false))
                .map(mode -> alternative(own, mode, declarations))
                .toList();
        String origin = own.mode() instanceof Declaration.Automatic mode
                ? mode.strategy().name()
                : "explicit";
        layouts.put(name, new LayoutEntry(name, layout, origin, alternatives));
    }

    void addMatcher(ClassName name, Flowchart flowchart) {
        if (isWanted()) {
            matchers.put(name, new MatcherEntry(name, flowchart));
        }
    }

    /** Writes the page among the generated sources, and tells what went wrong. */
    Optional<Problem> write(Outputs outputs) {
        if (setting.equals("false")) {
            return Optional.empty();
        }
        if (!isWanted()) {
            return Optional.of(new Problem(
                    ErrorCode.BAD_OPTION, NOWHERE, OPTION + " is \"" + setting + "\": write true or false"));
        }
        String page = Page.print(List.copyOf(layouts.values()), List.copyOf(matchers.values()));
        try {
            outputs.sources().write(FILE, page.getBytes(StandardCharsets.UTF_8));
            return Optional.empty();
        } catch (IOException failure) {
            return Optional.of(
                    new Problem(ErrorCode.INTERNAL, NOWHERE, "cannot write " + FILE + ": " + failure.getMessage()));
        }
    }

    private boolean isWanted() {
        return setting.equals("true");
    }

    /** What the user would get from {@code @Layout(of = ..., strategy = ...) interface Name {}}. */
    private static LayoutEntry.Alternative alternative(
            Declaration own, Declaration.Automatic mode, Declarations written) {
        // Nested in itself, the name is one that Java gives to no class, and messages still show the user's own.
        ClassName name = own.name().nestedClass(own.name().simpleName());
        Declaration added = new Declaration(
                new Layout.Declared(name, name, false, List.of(), own.declared().arrays()),
                own.type(),
                Declaration.Role.NAME,
                mode,
                own.origin());
        try {
            Layout layout = new CheckedLayouts(new WithLayout(written, added)).declaredBy(name, own.origin());
            return new LayoutEntry.Served(mode.strategy(), layout);
        } catch (Refusal refusal) {
            return new LayoutEntry.Refused(mode.strategy(), String.valueOf(refusal.getMessage()));
        }
    }
}
