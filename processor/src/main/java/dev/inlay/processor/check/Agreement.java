package dev.inlay.processor.check;

import static java.util.stream.Collectors.toSet;

import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Problem;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.pattern.Coverage;
import dev.inlay.processor.pattern.PatternPrinter;
import dev.inlay.processor.pattern.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Checks that a layout agrees with its type: every value has a form, every form has a value, and no part is lost. */
final class Agreement {
    private final Form form;
    private final Type type;
    private final Set<String> stored;

    private Agreement(Form form, Type type) {
        this.form = form;
        this.type = type;
        this.stored = form.fragments().stream().map(Fragment::variable).collect(toSet());
    }

    static List<Problem> problems(Layout layout) {
        List<Problem> problems = new ArrayList<>();
        Type type = layout.type();
        Coverage coverage = Coverage.of(List.of(type), layout.origin());
        for (Form form : layout.forms()) {
            new Agreement(form, type).loss(form.provenance(), type, "the value").ifPresent(problems::add);
            if (!coverage.reaches(List.of(form.provenance()))) {
                problems.add(new Problem(
                        ErrorCode.DEAD_FORM,
                        form.origin(),
                        "no value takes the form " + form.name() + ": the forms before it have all of "
                                + PatternPrinter.print(form.provenance(), type) + "; move it up, or remove it"));
            }
            coverage.add(List.of(form.provenance()));
        }
        coverage.missed()
                .map(row -> PatternPrinter.print(row.getFirst(), type))
                .ifPresent(
                        value -> problems.add(
                                new Problem(
                                        ErrorCode.VALUE_WITHOUT_FORM,
                                        layout.origin(),
                                        layout + " has no form for " + value
                                                + "; add a record whose @From matches it, with a variable and a component for each part that varies")));
        return problems;
    }

    /** The first part under a pattern that the form could not give back. */
    private Optional<Problem> loss(Pattern pattern, Type of, String part) {
        return switch (pattern) {
            case Pattern.Bind(var name, var inner) when stored.contains(name) -> storedTwice(name, inner, of);
            case Pattern.Bind(var name, var inner)
            when !(inner instanceof Pattern.Constructor) ->
                loss(inner, of, part).map(_ -> lost(part, "add a component named " + name));
            case Pattern.Bind(var _, var inner) -> loss(inner, of, part);
            case Pattern.Constructor(var variant, var patterns) ->
                IntStream.range(0, patterns.size())
                        .mapToObj(i -> loss(
                                patterns.get(i),
                                variant.components().get(i).type(),
                                variant.name() + "."
                                        + variant.components().get(i).name()))
                        .flatMap(Optional::stream)
                        .findFirst();
            case Pattern.Range(var keys) when keys.isSingle() -> Optional.empty();
            case Pattern.Text _ -> Optional.empty();
            case Pattern.Any _, Pattern.Range _, Pattern.Or _ ->
                Optional.of(lost(
                        part,
                        pattern instanceof Pattern.Or
                                ? "give each alternative a form, or store them all as `name @ (...)`"
                                : "give it a variable and a component of that name, or match one constant"));
        };
    }

    private Problem lost(String part, String mend) {
        return new Problem(
                ErrorCode.PART_NOT_STORED,
                form.origin(),
                form.name() + " does not store " + part + ", so values of "
                        + PatternPrinter.print(form.provenance(), type)
                        + " that differ only there would read back as one; " + mend);
    }

    private Optional<Problem> storedTwice(String whole, Pattern inner, Type of) {
        return Variables.of(List.of(inner), List.of(of)).keySet().stream()
                .filter(stored::contains)
                .findFirst()
                .map(part -> new Problem(
                        ErrorCode.PATTERN_VARIABLE,
                        form.origin(),
                        form.name() + " stores " + part + " twice, by itself and as a part of " + whole
                                + "; remove one of the two components"));
    }
}
