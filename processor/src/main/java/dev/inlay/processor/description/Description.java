package dev.inlay.processor.description;

import dev.inlay.processor.model.Layout;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Describes a layout and all that it reaches. Whatever a user can change without changing the meaning of any bytes is
 * left out or put in a fixed order: the names of packages, types and forms, and the order of declarations.
 *
 * <pre>
 * layout 0
 *  form Empty()
 *   63:3 = 0
 *  form Node(left, right, value)
 *   value: 63:3/63:0 signed integer
 *   left: 63:3/127:64 layout 0
 *   right: 63:3/191:128 layout 0
 *   unless 63:3 = 0
 *   block 63:3, 24 bytes, little-endian, align 8
 * word of 64 bits, little-endian
 * </pre>
 *
 * What follows from something else comes after it, so that the first line in which two descriptions differ is the cause.
 */
public final class Description {
    private final Layout root;
    private final Map<Layout, LayoutText> texts = new HashMap<>();
    private final List<Layout> reached = new ArrayList<>();

    /** For a layout that has passed the checks. */
    public Description(Layout root) {
        this.root = root;
        reach(root);
        for (int i = 0; i < reached.size(); i++) {
            textOf(reached.get(i)).mentions().forEach(this::reach);
        }
    }

    /** The text, in which every line ends with a line feed. */
    public String text() {
        String order = root.bytes() > 1 ? ", " + Notation.byteOrder(root.bigEndian()) : "";
        return layouts() + "word of " + root.bits() + " bits" + order + "\n";
    }

    /** Whether any pointer that it reaches holds a machine address. */
    public boolean hasAbsolutePointer() {
        return texts.values().stream().anyMatch(LayoutText::hasAbsolutePointer);
    }

    private void reach(Layout layout) {
        if (!texts.containsKey(layout)) {
            texts.put(layout, LayoutText.of(layout));
            reached.add(layout);
        }
    }

    private LayoutText textOf(Layout layout) {
        return texts.computeIfAbsent(layout, LayoutText::of);
    }

    /** Prints one layout of each class, numbered in the order in which they are first mentioned. */
    private String layouts() {
        Map<Layout, Integer> classes = classes();
        List<Layout> shown = new ArrayList<>();
        Map<Integer, Integer> numbers = new HashMap<>();
        Function<Layout, Integer> number = layout -> numbers.computeIfAbsent(classes.get(layout), _ -> {
            shown.add(layout);
            return shown.size() - 1;
        });
        StringBuilder text = new StringBuilder();
        for (int i = number.apply(root); i < shown.size(); i++) {
            text.append("layout ")
                    .append(i)
                    .append('\n')
                    .append(textOf(shown.get(i)).print(number));
        }
        return text.toString();
    }

    /**
     * Sorts the layouts into classes that read alike, as one minimises an automaton. It then makes no difference whether
     * two components share a layout or have a copy each.
     */
    private Map<Layout, Integer> classes() {
        Map<Layout, Integer> classes = classify(layout -> textOf(layout).template());
        while (true) {
            Map<Layout, Integer> coarse = classes;
            classes = classify(layout -> List.of(
                    coarse.getOrDefault(layout, 0),
                    textOf(layout).mentions().stream().map(coarse::get).toList()));
            if (classes.equals(coarse)) {
                return classes;
            }
        }
    }

    private Map<Layout, Integer> classify(Function<Layout, Object> key) {
        Map<Object, Integer> numbers = new HashMap<>();
        Map<Layout, Integer> classes = new HashMap<>();
        reached.forEach(layout -> classes.put(layout, numbers.computeIfAbsent(key.apply(layout), _ -> numbers.size())));
        return classes;
    }
}
