package dev.inlay.tests.kernel;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Writes a random kernel class, the same one for the same seed. Each is valid Java and ends: a jump is always under an
 * {@code if}, a loop has a counter that nothing else assigns, and a method calls only those before it, or itself on the tail
 * of a list.
 */
final class RandomKernel {
    private static final int DEPTH = 3;

    private final Names names;
    private final RandomExpressions expressions;
    private final List<String> jumps = new ArrayList<>();
    private Kind result = Kind.INT;

    private RandomKernel(long seed) {
        this.names = new Names(seed);
        this.expressions = new RandomExpressions(names);
    }

    /** The class {@code K<seed>}, in the library {@code random}. */
    static String write(long seed) {
        RandomKernel kernel = new RandomKernel(seed);
        StringBuilder text = new StringBuilder("@Kernel%s @NativeLibrary(\"random\")\nfinal class K%d {\n"
                .formatted(seed % 2 == 0 ? "" : "(layouts = Pairs.class)", seed));
        text.append("private static int within(int i, int n) { return n == 0 ? 0 : Math.floorMod(i, n); }\n");
        Kind.ALL.forEach(
                kind -> text.append("private static %s as%s(%1$s x) { return x; }\n".formatted(kind, kind.name())));
        for (int count = kernel.names.below(3); count > 0; count--) {
            text.append(kernel.names.scoped(() -> kernel.method("private static ")));
        }
        return text + kernel.method("static ") + "}\n";
    }

    private String method(String modifiers) {
        String name = names.fresh();
        result = names.pick(Kind.ALL);
        List<Kind> kinds = new ArrayList<>(List.of(Kind.INTS));
        String list = names.declare(Kind.INTS, false);
        List<String> parameters =
                new ArrayList<>(List.of((names.oneIn(6) ? "@As(Pairs.class) Ints " : "Ints ") + list));
        for (int count = 1 + names.below(5); count > 0; count--) {
            kinds.add(names.pick(Kind.ALL));
            parameters.add(kinds.getLast() + " " + names.declare(kinds.getLast(), names.oneIn(2)));
        }
        String body = statements(2, 1 + names.below(4))
                + (names.oneIn(4) ? recursion(name, list, kinds) : "")
                + "return " + expressions.assignableTo(result, DEPTH) + ";\n";
        names.callees.add(new Names.Callee(name, result, kinds));
        String arrays = RandomExpressions.ARRAYS.stream()
                .map(kind -> kind + "[] " + Names.array(kind))
                .collect(joining(", "));
        return modifiers + result + " " + name + "(" + arrays + ", " + String.join(", ", parameters) + ") {\n" + body
                + "}\n";
    }

    private String recursion(String name, String list, List<Kind> kinds) {
        List<String> arguments = new ArrayList<>();
        RandomExpressions.ARRAYS.forEach(kind -> arguments.add(Names.array(kind)));
        arguments.add("rest");
        kinds.stream().skip(1).forEach(kind -> arguments.add(expressions.of(kind, 1)));
        String call = name + "(" + String.join(", ", arguments) + ")";
        return "if (%s instanceof Ints.Cons(var head, var rest)) return %s;\n"
                .formatted(list, names.oneIn(2) ? call : result.through(call));
    }

    private String statements(int depth, int count) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(statement(depth)).append('\n');
        }
        return text.toString();
    }

    private String block(int depth) {
        return names.scoped(() -> "{\n" + statements(depth - 1, 1 + names.below(3)) + "}");
    }

    private String statement(int depth) {
        return switch (names.below(depth <= 0 ? 6 : 13)) {
            case 0, 1 -> declaration();
            case 2, 3, 4 -> expressions.assignment(names.pick(Kind.ALL), DEPTH - 1) + ";";
            case 5 -> names.oneIn(3) ? unless() : names.scoped(() -> "if (" + expressions.condition(2) + ") " + jump());
            case 6, 7 ->
                names.scoped(() -> "if (" + expressions.condition(DEPTH) + ") " + block(depth))
                        + (names.oneIn(2) ? " else " + block(depth) : "");
            case 8 -> jumping(List.of("break;"), () -> expressions.choice(2, () -> block(depth)));
            case 9 -> jumping(List.of("break;"), () -> groups(depth));
            default -> names.scoped(() -> loop(depth));
        };
    }

    private String declaration() {
        Kind kind = names.pick(Kind.ALL);
        String value = expressions.assignableTo(kind, DEPTH);
        String layout = kind == Kind.INTS && names.oneIn(3) ? "@As(" + names.pick("Ints Pairs") + ".class) " : "";
        return layout + kind + " " + names.declare(kind, !names.oneIn(3)) + " = " + value + ";";
    }

    /** Leaves the condition's variables in scope for the statements that follow. */
    private String unless() {
        String jump = jump();
        return "if (!" + expressions.condition(2) + ") " + jump;
    }

    private String jump() {
        if (!jumps.isEmpty() && !names.oneIn(4)) {
            return names.pick(jumps);
        }
        return names.oneIn(3)
                ? "throw new IllegalStateException(\"" + names.fresh() + "\");"
                : "return " + expressions.assignableTo(result, 2) + ";";
    }

    private String jumping(List<String> more, Supplier<String> writer) {
        jumps.addAll(more);
        String text = writer.get();
        jumps.subList(jumps.size() - more.size(), jumps.size()).clear();
        return text;
    }

    /** A switch with colons, whose default may stand anywhere and whose groups may fall through. */
    private String groups(int depth) {
        Kind kind = names.pick(List.of(Kind.INT, Kind.SUIT));
        StringBuilder text = new StringBuilder("switch (" + expressions.selector(kind, 2) + ") {\n");
        List<String> labels = RandomExpressions.constants(kind);
        labels.replaceAll(label -> "case " + label);
        labels.add("default");
        for (int count = 1 + names.below(labels.size()); count > 0; count--) {
            text.append(labels.remove(names.below(labels.size()))).append(":\n");
            text.append(names.scoped(() -> statements(depth - 1, names.below(3))));
            text.append(names.oneIn(2) ? "break;\n" : "");
        }
        return text + "}";
    }

    private String loop(int depth) {
        String label = names.fresh();
        Kind kind = names.pick(RandomExpressions.ARRAYS);
        String array = Names.array(kind);
        int form = names.below(depth > 1 && names.callees.isEmpty() ? 6 : 4);
        String bound = "(" + expressions.of(Kind.INT, 0) + " & 3)";
        String i = names.declare(form == 5 ? kind : Kind.INT, Names.Change.BY_ITS_LOOP);
        if (form == 4) {
            names.add(new Names.Local(array + "[" + i + "]", kind, Names.Change.ANYWHERE));
        }
        String body = jumping(
                List.of("break;", "continue;", "break " + label + ";", "continue " + label + ";"), () -> block(depth));
        return switch (form) {
            case 0 -> "%s: for (int %s = 0; %2$s < %s; %2$s++) %s".formatted(label, i, bound, body);
            case 1 -> "%s: for (int %s = %s; %2$s >= 0; %2$s -= 2) %s".formatted(label, i, bound, body);
            case 2 -> "%s: for (int %s = 0; %2$s < 3; ++%2$s) %s".formatted(label, i, body);
            case 3 -> {
                String counter = i + "c";
                String inner = "{ int " + i + " = " + counter + "++; " + body + " }";
                yield names.oneIn(2)
                        ? "{ int %s = 0; %s: while (%1$s < %s) %s }".formatted(counter, label, bound, inner)
                        : "{ int %s = 0; %s: do %s while (%1$s < %s); }".formatted(counter, label, inner, bound);
            }
            case 4 -> "%s: for (int %s = 0; %2$s < %s.length; %2$s++) %s".formatted(label, i, array, body);
            default -> "%s: for (%s %s : %s) %s".formatted(label, kind, i, array, body);
        };
    }
}
