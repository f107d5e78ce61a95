package dev.inlay.processor.declaration;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.model.DataType;
import java.util.Optional;
import java.util.SequencedMap;

/** The annotations of a program, and one more {@code @Layout} that the user has not written. */
public record WithLayout(Declarations written, Declaration added) implements Declarations {
    @Override
    public Optional<Declaration> layoutOn(ClassName annotated, Origin use) {
        return annotated.equals(added.name()) ? Optional.of(added) : written.layoutOn(annotated, use);
    }

    @Override
    public Case casesOf(DataType type, Origin use) {
        return written.casesOf(type, use);
    }

    @Override
    public Case formsOf(ClassName annotated, Origin use) {
        return written.formsOf(annotated, use);
    }

    @Override
    public SequencedMap<String, Long> codesOf(ClassName enumeration, Origin use) {
        return written.codesOf(enumeration, use);
    }
}
