package dev.inlay.processor.strategy;

import com.palantir.javapoet.ClassName;
import dev.inlay.annotations.Strategy;
import dev.inlay.processor.declaration.Bits;
import dev.inlay.processor.declaration.Declaration;
import dev.inlay.processor.declaration.Declarations;
import dev.inlay.processor.declaration.Field;
import dev.inlay.processor.declaration.Limits;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Form;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Type;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Makes each layout once, in two steps. Asking for a layout settles its word, which needs only the words inside it.
 * {@link #define} gives it its forms later, and may ask for more layouts. So a node whose block holds two trees just asks
 * for the word of the tree that is being defined.
 */
public final class Planner {
    private record Planned(Plan plan, Style style) {}

    private record Wrapped(String name, Type type, Bits bits, List<ClassName> layouts, Style style) {}

    private final Subjects subjects;
    private final Recursion recursion;
    private final Boxities boxities;
    private final Map<Subject, Layout> layouts = new HashMap<>();
    private final Map<Wrapped, Layout> wrappers = new HashMap<>();
    private final Map<Layout, Planned> plans = new HashMap<>();
    private final Set<Layout> defined = new HashSet<>();
    private final Set<Subject> underWay = new HashSet<>();

    public Planner(Declarations declarations) {
        this.subjects = new Subjects(declarations);
        this.recursion = new Recursion(subjects);
        this.boxities = new Boxities(this, subjects);
    }

    /** The layout that the {@code @Layout} on a type describes. */
    public Layout declaredBy(ClassName annotated, Origin use) {
        return layout(subjects.declaredBy(subjects.declarationOn(annotated, use)));
    }

    /** The layout that a type has as a component of an explicit layout, which picks some layouts for what is inside. */
    public Layout ofComponent(DataType type, List<ClassName> picked, Origin use) {
        Style style = Style.PLAIN;
        for (ClassName name : picked) {
            style = style.picking(subjects.declarationOn(name, use).type(), name);
        }
        return layout(subjects.of(Field.plain("value", type, use), style));
    }

    /** Gives a layout its forms, unless it has them. */
    public void define(Layout layout) {
        if (!defined.contains(layout)) {
            Planned planned = Objects.requireNonNull(plans.get(layout));
            List<Form> forms = planned.plan().forms().get();
            List<String> notes = layout.type() instanceof DataType || layout.declared() != null
                    ? planned.plan().notes().get().lines(planned.style(), layout.bits(), forms)
                    : List.of();
            layout.define(forms, new Layout.Legend(planned.style().fillsFromTop(), notes));
            defined.add(layout);
        }
    }

    Subjects subjects() {
        return subjects;
    }

    Recursion recursion() {
        return recursion;
    }

    Room roomOf(Layout layout) {
        return Objects.requireNonNull(plans.get(layout)).plan().room();
    }

    /** The layout of a subject that a component holds. */
    Layout layout(Subject subject, Field holder) {
        if (underWay.contains(subject)) {
            throw new Refusal(
                    ErrorCode.INFINITE_SIZE,
                    holder.origin(),
                    subject + " contains itself through " + holder.name() + ", so it has no finite size; put @Ptr on "
                            + holder.name() + " or on its record");
        }
        if (underWay.size() > Limits.NESTING) {
            throw Limits.tooDeep(holder.name(), holder.origin());
        }
        return layout(subject);
    }

    /** The layout whose word is one part and nothing else. */
    Layout wrapper(Part part, Style style) {
        Field field = part.field();
        return wrappers.computeIfAbsent(
                new Wrapped(field.name(), field.type(), field.bits(), field.layouts(), style),
                _ -> register(
                        new Layout(field.type(), part.width(), style.bigEndian(), null, field.origin()),
                        whole(part, part.width()),
                        style));
    }

    private Layout layout(Subject subject) {
        Layout layout = layouts.get(subject);
        if (layout == null) {
            underWay.add(subject);
            Plan plan;
            try {
                plan = plan(subject);
            } finally {
                underWay.remove(subject);
            }
            Limits.requireWidth(plan.bits(), subject.toString(), subject.origin());
            Declaration declaration = subject.declaration();
            layout = new Layout(
                    subject.type(),
                    plan.bits(),
                    subject.style().bigEndian(),
                    declaration == null ? null : declaration.declared(),
                    subject.origin());
            layouts.put(subject, register(layout, plan, subject.style()));
        }
        return layout;
    }

    private Layout register(Layout layout, Plan plan, Style style) {
        plans.put(layout, new Planned(plan, style));
        return layout;
    }

    private Plan plan(Subject subject) {
        Rule rule = ruleOf(subject);
        if (!subject.leaves().isEmpty()) {
            return rule.plan();
        }
        Part code = rule.part(Field.plain("code", subject.type(), subject.origin()));
        Declaration.Mode mode = Objects.requireNonNull(subject.declaration()).mode();
        return whole(code, mode instanceof Declaration.Explicit explicit ? explicit.bits() : code.width());
    }

    private static Plan whole(Part part, int bits) {
        return new Plan(
                bits,
                bits == part.width() ? part.room() : Room.full(bits),
                () -> List.of(new Draft(part.field()).fill(part)),
                Notes::new);
    }

    private Rule ruleOf(Subject subject) {
        Strategy strategy = subject.style().strategy();
        return switch (strategy) {
            case null -> new Explicit(this, subject);
            case COMPACT -> new Compact(this, subject);
            case BOXED -> new Boxed(this, subject);
            case OCAML -> new Ocaml(this, subject);
            case RUST -> new Rust(this, subject);
            case C -> new C(this, subject);
            case DOUBLE_ENDED -> new DoubleEnded(this, subject, boxities);
            case DENSE -> new Dense(this, subject);
        };
    }
}
