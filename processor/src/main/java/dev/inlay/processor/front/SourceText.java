package dev.inlay.processor.front;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.Trees;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import java.lang.reflect.Array;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Two facts about a declaration in source that {@code javax.lang.model} does not tell. */
sealed interface SourceText {
    boolean hasPermitsClause(TypeElement type);

    /** Where the declaration starts in its file. */
    long position(TypeElement type);

    /** It is given the file, as javac would search all of that for the path of each declaration. */
    record OfJavac(Trees trees, CompilationUnitTree file) implements SourceText {
        @Override
        public boolean hasPermitsClause(TypeElement type) {
            return !trees.getTree(type).getPermitsClause().isEmpty();
        }

        @Override
        public long position(TypeElement type) {
            return trees.getSourcePositions().getStartPosition(file, trees.getTree(type));
        }
    }

    /** ecj has no API for its trees, but their fields are public. To guess instead would change stored bytes. */
    record OfEcj(Origin use) implements SourceText {
        @Override
        public boolean hasPermitsClause(TypeElement type) {
            Object clause = declared(type, "permittedTypes");
            return clause != null && Array.getLength(clause) > 0;
        }

        @Override
        public long position(TypeElement type) {
            if (declared(type, "sourceStart") instanceof Integer start) {
                return start;
            }
            throw unknown(type);
        }

        private @Nullable Object declared(TypeElement type, String fact) {
            Object found = type;
            for (String field : new String[] {"_binding", "scope", "referenceContext", fact}) {
                if (found == null) {
                    throw unknown(type);
                }
                try {
                    found = found.getClass().getField(field).get(found);
                } catch (ReflectiveOperationException _) {
                    throw unknown(type);
                }
            }
            return found;
        }

        private Refusal unknown(TypeElement type) {
            return new Refusal(
                    ErrorCode.NEEDS_JAVAC,
                    use,
                    "this compiler does not show the order of the variants around " + type.getSimpleName()
                            + "; compile with javac or ecj");
        }
    }
}
