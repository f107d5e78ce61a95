package dev.inlay.tests.property.print;

import static java.util.stream.Collectors.joining;

import dev.inlay.tests.property.draw.World;
import dev.inlay.tests.property.model.Layout;
import dev.inlay.tests.property.model.Matcher;
import dev.inlay.tests.property.model.Type;

/** The interface of a matcher. Arm 3 is {@code arm3}, and has the guard {@code guard3} if any. */
final class MatcherText {
    private MatcherText() {}

    static String of(Matcher matcher, World world) {
        Layout layout = matcher.layout();
        StringBuilder text = new StringBuilder(matcher.scrutinees().components().stream()
                .map(each -> (each.type().equals(layout.type()) ? layout.name() : TypeText.of(each.type())) + ".class")
                .collect(joining(", ", "\n@Match({", "})\ninterface " + matcher.name() + "<R> {\n")));
        // On the way through a second type, a value of the first would have that type's choice of layout.
        boolean takesHandles = !layout.isFurther()
                || world.layouts().stream().noneMatch(other -> other.name().equals("B"));
        for (int i = 0; i < matcher.arms().size(); i++) {
            Matcher.Arm arm = matcher.arms().get(i);
            Layout handles = takesHandles && i % 3 != 0 ? layout : null;
            String parameters = arm.pattern()
                    .variables()
                    .map(variable -> type(variable.type(), handles) + " " + variable.name())
                    .collect(joining(", ", i + "(", ");\n"));
            text.append("    @When(value = " + PatternText.ofRows(arm.pattern()))
                    .append(arm.isGuarded() ? ", guard = \"guard" + i + "\"" : "")
                    .append(") R arm" + parameters)
                    .append(arm.isGuarded() ? "    boolean guard" + parameters : "");
        }
        return text + "}\n";
    }

    private static String type(Type type, Layout handles) {
        return handles != null && type.equals(handles.type()) ? "Packed" + handles.name() : TypeText.of(type);
    }
}
