package dev.inlay.processor.check;

import dev.inlay.processor.declaration.Limits;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.Encoding;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Fragment;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Pattern;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Refuses a word that contains itself or nests too deep, and a type whose every value goes on for ever. */
final class Finiteness {
    /** A fragment of a form of a layout. */
    private record Step(Layout layout, Form form, Fragment fragment) {
        @Override
        public String toString() {
            return form.name() + "." + fragment.variable();
        }
    }

    private final Map<Layout, Integer> depths = new HashMap<>();
    private final List<Step> path = new ArrayList<>();

    private Finiteness() {}

    /** Checks some layouts. All others that they reach have passed already. */
    static void require(List<Layout> layouts) {
        layouts.forEach(new Finiteness()::requireProgress);
        layouts.forEach(new Finiteness()::depthOf);
        requireValues(layouts);
    }

    /** A form that stores its value whole hands it to another layout, which must not hand it back. */
    private void requireProgress(Layout layout) {
        requireOffPath(
                layout, "which stands for the whole value; pick another layout for it with @As, or store its parts");
        for (Form form : layout.forms()) {
            for (Fragment fragment : form.fragments()) {
                if (isWhole(fragment.variable(), form.provenance())) {
                    path.add(new Step(layout, form, fragment));
                    Nesting.inline(fragment.encoding()).ifPresent(this::requireProgress);
                    path.removeLast();
                }
            }
        }
    }

    private static boolean isWhole(String variable, Pattern pattern) {
        return switch (pattern) {
            case Pattern.Bind(var name, var inner) -> name.equals(variable) || isWhole(variable, inner);
            case Pattern.Or(var alternatives) -> alternatives.stream().anyMatch(each -> isWhole(variable, each));
            default -> false;
        };
    }

    private void requireOffPath(Layout layout, String consequence) {
        for (int i = 0; i < path.size(); i++) {
            if (path.get(i).layout().equals(layout)) {
                throw infinite(path.subList(i, path.size()), consequence);
            }
        }
    }

    /** How many words lie one inside the other in a layout's word. */
    private int depthOf(Layout layout) {
        Integer known = depths.get(layout);
        if (known != null) {
            return known;
        }
        requireOffPath(layout, "so it has no finite size; put @Ptr on that component or on its record");
        int depth = 0;
        for (Form form : layout.forms()) {
            for (Fragment fragment : form.fragments()) {
                Optional<Layout> inner = Nesting.inline(fragment.encoding());
                if (fragment.spot().block() == null && inner.isPresent()) {
                    path.add(new Step(layout, form, fragment));
                    depth = Math.max(depth, path.size() > Limits.NESTING ? path.size() : 1 + depthOf(inner.get()));
                    path.removeLast();
                    if (depth > Limits.NESTING) {
                        throw Limits.tooDeep(fragment.variable(), fragment.origin());
                    }
                }
            }
        }
        depths.put(layout, depth);
        return depth;
    }

    private static void requireValues(List<Layout> layouts) {
        Set<Layout> endless = new HashSet<>(layouts);
        for (int before = -1; before != endless.size(); ) {
            before = endless.size();
            for (Layout layout : layouts.reversed()) {
                if (layout.forms().stream()
                        .anyMatch(form -> endlessPart(form, endless).isEmpty())) {
                    endless.remove(layout);
                }
            }
        }
        Layout layout = layouts.stream().filter(endless::contains).findFirst().orElse(null);
        List<Step> steps = new ArrayList<>();
        List<Layout> passed = new ArrayList<>();
        while (layout != null && !passed.contains(layout)) {
            Form form = layout.forms().getFirst();
            Fragment fragment = endlessPart(form, endless).orElseThrow();
            passed.add(layout);
            steps.add(new Step(layout, form, fragment));
            layout = Nesting.inline(fragment.encoding()).orElseThrow();
        }
        if (layout != null) {
            throw infinite(
                    steps.subList(passed.indexOf(layout), steps.size()),
                    "so even behind @Ptr none of its values ends; make that component an Optional, or add a variant"
                            + " without it");
        }
    }

    private static Optional<Fragment> endlessPart(Form form, Set<Layout> endless) {
        return form.fragments().stream()
                .filter(fragment -> !(fragment.encoding() instanceof Encoding.Inline inline && inline.length() == 0))
                .filter(fragment -> Nesting.inline(fragment.encoding())
                        .filter(endless::contains)
                        .isPresent())
                .findFirst();
    }

    /** Every layout on a cycle finds it, and all must blame the same component, so that it is reported once. */
    private static Refusal infinite(List<Step> found, String consequence) {
        List<Step> cycle = new ArrayList<>(found);
        Step first = Collections.min(
                cycle,
                Comparator.comparing((Step step) -> step.layout().declared() == null)
                        .thenComparing(Step::toString));
        Collections.rotate(cycle, -cycle.indexOf(first));
        return new Refusal(
                ErrorCode.INFINITE_SIZE,
                first.fragment().origin(),
                first.layout() + " contains itself through "
                        + String.join(
                                " and ", cycle.stream().map(Step::toString).toList()) + ", " + consequence);
    }
}
