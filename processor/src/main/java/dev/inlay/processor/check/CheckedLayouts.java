package dev.inlay.processor.check;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.declaration.Declaration;
import dev.inlay.processor.declaration.Declarations;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Problem;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Layouts;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.strategy.Planner;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The layouts of a program. Each is planned once and checked once, and none is handed out that reaches a faulty one. */
public final class CheckedLayouts implements Layouts {
    private final Declarations declarations;
    private final Planner planner;
    private final Set<Layout> sound = new HashSet<>();
    private final Map<Layout, List<Problem>> verdicts = new HashMap<>();

    public CheckedLayouts(Declarations declarations) {
        this.declarations = declarations;
        this.planner = new Planner(declarations);
    }

    @Override
    public Layout declaredBy(ClassName declaration, Origin use) {
        return checked(planner.declaredBy(declaration, use));
    }

    @Override
    public Optional<Layout> own(Type type, Origin use) {
        return declarations.ownLayout(type, use).map(declaration -> declaredBy(declaration.name(), use));
    }

    @Override
    public Layout any(DataType type, List<ClassName> picked, Origin use) {
        return checked(planner.ofComponent(type, picked, use));
    }

    private Layout checked(Layout root) {
        List<Layout> reached = defineAllFrom(root);
        Finiteness.require(reached);
        List<Problem> problems = new ArrayList<>();
        for (Layout layout : reached) {
            problems.addAll(verdicts.computeIfAbsent(layout, this::problemsOf));
        }
        if (!problems.isEmpty()) {
            throw new Refusal(problems);
        }
        sound.addAll(reached);
        return root;
    }

    /** Defines the layouts that one reaches, and lists those that are not yet known to be sound. */
    private List<Layout> defineAllFrom(Layout root) {
        List<Layout> reached = new ArrayList<>(sound.contains(root) ? List.of() : List.of(root));
        Set<Layout> seen = new HashSet<>(reached);
        for (int i = 0; i < reached.size(); i++) {
            planner.define(reached.get(i));
            reached.get(i).forms().stream()
                    .flatMap(form -> form.fragments().stream())
                    .flatMap(fragment -> Nesting.anywhere(fragment.encoding()).stream())
                    .filter(inner -> !sound.contains(inner) && seen.add(inner))
                    .forEachOrdered(reached::add);
        }
        return reached;
    }

    private List<Problem> problemsOf(Layout layout) {
        List<Problem> problems = new ArrayList<>(Checker.problems(layout));
        Layout.Declared declared = layout.declared();
        for (ClassName name : declared == null ? List.<ClassName>of() : declared.converts()) {
            Declaration other = declarations.layoutOn(name, layout.origin()).orElseThrow();
            if (!other.type().equals(layout.type())) {
                problems.add(new Problem(
                        ErrorCode.WRONG_LAYOUT,
                        layout.origin(),
                        layout + " holds " + layout.type().displayName() + ", so it cannot convert from "
                                + name.simpleName() + ", which holds "
                                + other.type().displayName()
                                + "; name a layout of the same type"));
            }
        }
        return problems;
    }
}
