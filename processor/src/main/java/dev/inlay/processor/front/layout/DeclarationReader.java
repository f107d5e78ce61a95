package dev.inlay.processor.front.layout;

import com.palantir.javapoet.ClassName;
import dev.inlay.annotations.Layout;
import dev.inlay.annotations.Tag;
import dev.inlay.processor.declaration.Case;
import dev.inlay.processor.declaration.Declaration;
import dev.inlay.processor.declaration.Declarations;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.front.Annotation;
import dev.inlay.processor.front.Front;
import dev.inlay.processor.model.DataType;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SequencedMap;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** The layout annotations of the program, as the compiler shows them in one round. */
public final class DeclarationReader implements Declarations {
    private final Front front;
    private final Map<ClassName, Optional<Declaration>> layouts = new HashMap<>();
    private final Map<ClassName, SequencedMap<String, Long>> codes = new HashMap<>();

    public DeclarationReader(Front front) {
        this.front = front;
    }

    @Override
    public Optional<Declaration> layoutOn(ClassName annotated, Origin use) {
        return layouts.computeIfAbsent(annotated, _ -> {
            TypeElement element = front.element(annotated, use);
            Origin origin = front.origin(element, use);
            return Annotation.find(element, Layout.class, origin)
                    .map(layout -> new LayoutReader(front, element, layout, origin).read());
        });
    }

    @Override
    public Case casesOf(DataType type, Origin use) {
        return new CaseReader(front, front.element(type.name(), use), type, use).read();
    }

    @Override
    public Case formsOf(ClassName annotated, Origin use) {
        return new CaseReader(front, front.element(annotated, use), null, use).read();
    }

    @Override
    public SequencedMap<String, Long> codesOf(ClassName enumeration, Origin use) {
        return codes.computeIfAbsent(enumeration, _ -> {
            SequencedMap<String, Long> found = new LinkedHashMap<>();
            for (Element constant : Front.constantsOf(front.element(enumeration, use))) {
                found.put(
                        constant.getSimpleName().toString(), code(constant, found.size(), front.origin(constant, use)));
            }
            return found;
        });
    }

    private static long code(Element constant, int ordinal, Origin origin) {
        Annotation tag = Annotation.find(constant, Tag.class, origin).orElse(null);
        if (tag == null) {
            return ordinal;
        }
        List<Long> values = tag.list("value", Long.class);
        if (values.size() != 1 || tag.flag("otherwise")) {
            throw new Refusal(
                    ErrorCode.MISPLACED_ANNOTATION,
                    origin,
                    "the @Tag of the enum constant " + constant.getSimpleName()
                            + " is its code; give exactly one value");
        }
        return values.getFirst();
    }
}
