package dev.inlay.processor.lower.matcher;

import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.lower.Face;
import dev.inlay.processor.lower.Faces;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Layout;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Variant;
import dev.inlay.processor.pattern.Domain;
import dev.inlay.processor.pattern.PatternPrinter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SequencedMap;
import org.jspecify.annotations.Nullable;

/**
 * Follows the patterns of one arm through the scrutinees' layouts. A variable gets the face that a chain of accessors
 * would give its value, and a literal that its field cannot hold is refused.
 */
final class Bindings {
    /**
     * Where a pattern stands.
     *
     * @param owner the nearest declared layout around it
     * @param name what a message calls it
     */
    private record Site(Face face, @Nullable Layout owner, Domain domain, String name) {}

    private final Faces faces;
    private final Origin origin;
    private final SequencedMap<String, List<Face>> variables = new LinkedHashMap<>();

    Bindings(Faces faces, Origin origin) {
        this.faces = faces;
        this.origin = origin;
    }

    /** Adds the pattern of a scrutinee. */
    void add(Pattern pattern, Face face, Domain domain) {
        visit(pattern, new Site(face, face.handles(), domain, face.type().displayName()));
    }

    /** Each variable with its faces; alternatives may find it in different layouts. */
    SequencedMap<String, List<Face>> variables() {
        return variables;
    }

    private void visit(Pattern pattern, Site site) {
        switch (pattern) {
            case Pattern.Any _ -> {}
            case Pattern.Bind(var name, var inner) -> {
                variables.computeIfAbsent(name, _ -> new ArrayList<>()).add(site.face());
                visit(inner, site);
            }
            case Pattern.Constructor(var variant, var components) -> {
                for (int i = 0; i < components.size(); i++) {
                    if (!(components.get(i) instanceof Pattern.Any)) {
                        visit(components.get(i), component(site, variant, i));
                    }
                }
            }
            case Pattern.Or(var alternatives) -> alternatives.forEach(each -> visit(each, site));
            case Pattern.Range _, Pattern.Text _ -> {
                if (!site.domain().meets(pattern)) {
                    throw neverHeld(pattern, site);
                }
            }
        }
    }

    private Site component(Site site, Variant variant, int index) {
        Variant.Component component = variant.components().get(index);
        Domain domain = site.domain().component(variant, index);
        Layout handles = site.face().handles();
        if (variant.owner().kind() == DataType.Kind.OPTIONAL) {
            return new Site(new Face(component.type(), handles), site.owner(), domain, site.name());
        }
        Layout owner = handles == null ? site.owner() : handles;
        return new Site(faces.of(owner, variant, index), owner, domain, variant.name() + "." + component.name());
    }

    private Refusal neverHeld(Pattern literal, Site site) {
        Domain domain = site.domain();
        String held = domain.type() instanceof Primitive type && !type.isFloating()
                ? domain.extent()
                        .map(extent -> extent.contains(((Pattern.Range) literal).keys())
                                ? ", which holds only some of " + extent
                                : ", which holds " + extent)
                        .orElse("")
                : "";
        return new Refusal(
                ErrorCode.PATTERN_TYPE,
                origin,
                PatternPrinter.print(literal, domain.type()) + " does not fit the field of " + site.name() + held
                        + ", so it never matches; change the literal, or widen the field");
    }
}
