package dev.inlay.processor.lower.matcher;

import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Problem;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.lower.CamelCase;
import dev.inlay.processor.lower.Face;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.match.Clause;
import dev.inlay.processor.matcher.Arm;
import dev.inlay.processor.matcher.Callback;
import dev.inlay.processor.matcher.Matcher;
import dev.inlay.processor.matcher.Scrutinee;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.pattern.Coverage;
import dev.inlay.processor.pattern.Domain;
import dev.inlay.processor.pattern.PatternParser;
import dev.inlay.processor.pattern.PatternPrinter;
import dev.inlay.processor.pattern.Vocabulary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SequencedMap;
import java.util.stream.IntStream;

/**
 * A matcher whose arms can all be called and reached, and which misses no value.
 *
 * <p>A gap is a value that the layouts can hold, and an arm is dead when no value of the types reaches it. So {@code 0..3}
 * is enough for a field of two bits, and a wildcard after it is still allowed, for the day when the field grows.
 */
record CheckedMatcher(Matcher matcher, List<Face> scrutinees, List<Case> cases) {
    /** Checks a matcher, and refuses it with the problems of all its arms. */
    static CheckedMatcher check(Matcher matcher, Lowering lowering) {
        List<Face> scrutinees = matcher.scrutinees().stream()
                .map(scrutinee -> switch (scrutinee) {
                    case Scrutinee.Scalar(var type) -> new Face(type, null);
                    case Scrutinee.Packed(var declaration) ->
                        Face.of(lowering.layouts().declaredBy(declaration, matcher.origin()));
                })
                .toList();
        List<Domain> domains = scrutinees.stream()
                .map(face -> face.handles() == null ? Domain.of(face.type()) : Domain.of(face.handles()))
                .toList();
        List<Case> cases = new ArrayList<>();
        List<Problem> problems = new ArrayList<>();
        Vocabulary vocabulary = new Vocabulary();
        for (Arm arm : matcher.arms()) {
            try {
                cases.add(resolve(arm, scrutinees, domains, vocabulary, lowering));
            } catch (Refusal refusal) {
                problems.addAll(refusal.problems());
            }
        }
        CheckedMatcher checked = new CheckedMatcher(matcher, scrutinees, cases);
        if (problems.isEmpty()) {
            problems.addAll(checked.deadArms());
            checked.gap(domains).ifPresent(problems::add);
        }
        if (!problems.isEmpty()) {
            throw new Refusal(problems);
        }
        return checked;
    }

    List<Clause> clauses() {
        return cases.stream().map(Case::clause).toList();
    }

    /** A different name for each scrutinee: the last that an arm gives the whole of it, or else one from its type. */
    List<String> names() {
        List<String> names = new ArrayList<>();
        for (Face face : scrutinees) {
            int column = names.size();
            String type = face.type().displayName();
            String stem = cases.reversed().stream()
                    .map(each -> each.rows().getFirst().get(column))
                    .filter(Pattern.Bind.class::isInstance)
                    .map(pattern -> ((Pattern.Bind) pattern).name())
                    .findFirst()
                    .orElse(face.javaType().isPrimitive() ? "value" : CamelCase.lower(type));
            String name = stem;
            for (int suffix = 2; names.contains(name); suffix++) {
                name = stem + suffix;
            }
            names.add(name);
        }
        return names;
    }

    private static Case resolve(
            Arm arm, List<Face> scrutinees, List<Domain> domains, Vocabulary vocabulary, Lowering lowering) {
        Origin origin = arm.body().origin();
        List<List<Pattern>> rows = PatternParser.parseRows(arm.pattern(), types(scrutinees), origin, vocabulary);
        Bindings bindings = new Bindings(lowering.faces(), origin);
        for (List<Pattern> row : rows) {
            IntStream.range(0, row.size()).forEach(i -> bindings.add(row.get(i), scrutinees.get(i), domains.get(i)));
        }
        SequencedMap<String, Face> variables = new LinkedHashMap<>();
        bindings.variables().forEach((name, faces) -> variables.put(name, faces.getFirst()));
        Callback guard = arm.guard();
        return new Case(
                rows,
                variables,
                Call.of(arm.body(), arm.name(), bindings.variables()),
                guard == null ? null : Call.of(guard, arm.name(), bindings.variables()));
    }

    private List<Problem> deadArms() {
        List<Problem> problems = new ArrayList<>();
        Coverage coverage = Coverage.of(types(scrutinees), matcher.origin());
        for (Case each : cases) {
            Origin origin = each.body().callback().origin();
            List<String> dead = coverage.deadAlternatives(each.rows());
            if (!dead.isEmpty()) {
                problems.add(new Problem(
                        ErrorCode.DEAD_ARM,
                        origin,
                        each.rows().stream().noneMatch(coverage::reaches)
                                ? "no value reaches the arm " + each.name()
                                        + ", as earlier arms take all that it matches; move it up, or remove it"
                                : "no value reaches the alternative " + String.join(", nor ", dead) + " in the arm "
                                        + each.name() + ", as earlier arms or alternatives take all that it matches;"
                                        + " remove it"));
            }
            if (each.guard() == null) {
                each.rows().forEach(coverage::add);
            }
        }
        return problems;
    }

    private Optional<Problem> gap(List<Domain> domains) {
        Coverage coverage = new Coverage(domains, matcher.origin());
        cases.stream()
                .filter(each -> each.guard() == null)
                .forEach(each -> each.rows().forEach(coverage::add));
        String note = cases.stream().anyMatch(each -> each.guard() != null)
                ? " (an arm with a guard covers nothing, as the guard may decline)"
                : "";
        return coverage.missed()
                .map(row -> new Problem(
                        ErrorCode.MATCH_GAP,
                        matcher.origin(),
                        matcher.declaration().simpleName() + " misses a value" + note + "; add an arm with @When("
                                + quoted(PatternPrinter.print(row, types(scrutinees))) + ")"));
    }

    /** The printer writes plain ASCII wherever it uses a quote or a backslash, so these are all that need escapes. */
    private static String quoted(String pattern) {
        return '"' + pattern.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }

    private static List<Type> types(List<Face> faces) {
        return faces.stream().map(Face::type).toList();
    }
}
