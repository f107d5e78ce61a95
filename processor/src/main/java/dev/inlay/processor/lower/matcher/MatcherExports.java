package dev.inlay.processor.lower.matcher;

import static java.util.stream.Collectors.joining;

import dev.inlay.processor.ir.Code;
import dev.inlay.processor.ir.Expr;
import dev.inlay.processor.ir.Exprs;
import dev.inlay.processor.ir.Fault;
import dev.inlay.processor.ir.IrType;
import dev.inlay.processor.ir.NativeUnit.Export;
import dev.inlay.processor.ir.Var;
import dev.inlay.processor.lower.Face;
import dev.inlay.processor.lower.Lowering;
import dev.inlay.processor.lower.Scalars;
import dev.inlay.processor.lower.capi.CValues;
import dev.inlay.processor.match.Clause;
import dev.inlay.processor.match.Value;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Pattern;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A matcher for C. Arms and guards are Java, so the caller plays their part: {@code match} gives the index of an arm to
 * switch on, one function for each variable reads it, and {@code resume} goes on after a guard has declined.
 */
final class MatcherExports {
    private final Lowering lowering;
    private final CheckedMatcher checked;
    private final List<String> names;
    private final Var heap = new Var("heap", IrType.MEMORY);
    private final List<Export> exports = new ArrayList<>();

    MatcherExports(Lowering lowering, CheckedMatcher checked) {
        this.lowering = lowering;
        this.checked = checked;
        this.names = checked.names();
    }

    List<Export> declare() {
        List<Case> cases = checked.cases();
        String indexes = IntStream.range(0, cases.size())
                .mapToObj(index -> index + " for " + cases.get(index).name()
                        + (cases.get(index).guard() == null ? "" : " (if its guard agrees)"))
                .collect(joining(", "));
        add(
                List.of("match"),
                "The index of the first arm whose pattern fits: " + indexes + ".",
                List.of(),
                IrType.INT,
                (code, values) -> choose(code, values, Exprs.int32(-1)));
        if (cases.stream().anyMatch(each -> each.guard() != null)) {
            Var declined = new Var("declined", IrType.INT);
            add(
                    List.of("resume"),
                    "As match, once the guards of all arms up to the index declined have declined.",
                    List.of(declined),
                    IrType.INT,
                    (code, values) -> choose(code, values, declined));
        }
        cases.forEach(each -> each.variables().forEach((name, face) -> addVariable(each, name, face)));
        return exports;
    }

    private void choose(Code code, List<Value> values, Expr declined) {
        lowering.matching().match(code, values, checked.clauses(), (index, _) -> {
            if (checked.cases().get(index).guard() == null) {
                code.returning(Exprs.int32(index));
            } else {
                code.when(Exprs.lt(declined, Exprs.int32(index)), () -> code.returning(Exprs.int32(index)));
            }
        });
    }

    private void addVariable(Case arm, String name, Face face) {
        Layout layout = face.handles();
        boolean isWord = layout != null && layout.type().equals(face.type());
        if (!isWord && !Scalars.includes(face.type())) {
            return;
        }
        List<Clause> clauses = List.of(
                arm.binding(Set.of(name), false),
                new Clause(List.of(Collections.nCopies(names.size(), Pattern.ANY)), false));
        add(
                List.of(arm.name(), name),
                "Reads the variable " + name + " of the arm " + arm.name() + ", whose pattern must fit.",
                List.of(),
                typeInC(face),
                (code, values) -> lowering.matching().match(code, values, clauses, (index, bindings) -> {
                    if (index == 0) {
                        code.returning(result(code, face, Objects.requireNonNull(bindings.get(name))));
                    } else {
                        code.fail(Fault.Kind.WRONG_VARIANT.saying("the pattern of " + arm.name() + " does not fit"));
                    }
                }));
    }

    private Expr result(Code code, Face face, Value value) {
        Layout layout = face.handles();
        return layout == null
                ? lowering.scalars().read(code, value)
                : CValues.wordOut(code, lowering.writing().word(code, value, layout, heap), layout);
    }

    /** Adds a function of the heap, the scrutinees and {@code more}. */
    private void add(List<String> name, String doc, List<Var> more, IrType result, BiConsumer<Code, List<Value>> body) {
        List<Face> faces = checked.scrutinees();
        List<Var> given = IntStream.range(0, faces.size())
                .mapToObj(i -> new Var(names.get(i), typeInC(faces.get(i))))
                .toList();
        List<Var> parameters =
                Stream.of(List.of(heap), given, more).flatMap(List::stream).toList();
        exports.add(new Export(
                Stream.concat(Stream.of(checked.matcher().flatName()), name.stream())
                        .toList(),
                doc,
                lowering.program()
                        .entry(
                                String.join("_", name),
                                parameters,
                                result,
                                code -> body.accept(
                                        code,
                                        IntStream.range(0, faces.size())
                                                .mapToObj(i -> take(code, faces.get(i), given.get(i)))
                                                .toList()))));
    }

    private Value take(Code code, Face face, Var parameter) {
        Layout layout = face.handles();
        return layout == null
                ? CValues.scalarIn(code, parameter, face.type())
                : Value.of(layout, CValues.wordIn(code, parameter, layout), heap);
    }

    private static IrType typeInC(Face face) {
        Layout layout = face.handles();
        return layout == null ? Scalars.irType(face.type()) : CValues.wordType(layout);
    }
}
