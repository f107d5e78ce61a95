package dev.inlay.tests.kernel;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Writes a random kernel, the same one for the same seed: an exported method, and the private ones that it may call. Each is
 * valid Java and ends: a jump is always under an {@code if}, a loop has a counter that nothing else assigns, and a method calls
 * only those before it, or itself on the tail of a list.
 */
final class RandomKernel {
    private static final int DEPTH = 3;

    private final String name;
    private final Names names;
    private final RandomExpressions expressions;
    private final List<String> jumps = new ArrayList<>();
    private Kind result = Kind.INT;

    /** The depth of a statement's expressions, and the most statements in a method. */
    private int size = DEPTH;

    private RandomKernel(long seed, boolean isPure) {
        this.name = nameOf(seed);
        this.names = new Names(seed);
        this.expressions = new RandomExpressions(names, isPure);
    }

    /** The name of the exported method. */
    static String nameOf(long seed) {
        return "k" + seed;
    }

    /** A kernel that may have anything. */
    static String any(long seed) {
        RandomKernel kernel = new RandomKernel(seed, false);
        Names names = kernel.names;
        Stream.generate(() -> names.pick(Kind.ELEMENTS))
                .limit(names.below(3))
                .distinct()
                .forEach(names.arrays::add);
        // Most are small: those cost less, and one that fails is easier to read.
        boolean isLarge = names.oneIn(5);
        kernel.size = isLarge ? DEPTH : DEPTH - 1;
        String helper = isLarge && names.oneIn(2)
                ? names.scoped(() -> kernel.method("private ", kernel.name + "Helper", 1))
                : "";
        return helper + kernel.method("", kernel.name, isLarge ? 2 : 1);
    }

    /** One loop over a flat array with a pure body, which the optimiser may write again without its branches. */
    static String scan(long seed) {
        RandomKernel kernel = new RandomKernel(seed, true);
        Names names = kernel.names;
        Kind element = names.pick(List.of(Kind.OP, Kind.OP, Kind.INT, Kind.BYTE));
        Kind total = names.pick(List.of(Kind.INT, Kind.LONG));
        String given = names.declare(Kind.INT, false);
        String each = names.declare(element, false);
        String body = switch (names.below(4)) {
            case 0 -> "if (" + kernel.expressions.condition(DEPTH) + ") total++;";
            case 1 -> "all[i] = " + kernel.expressions.of(element, DEPTH) + ";";
            default -> "total " + names.pick("+= ^= |=") + " " + kernel.expressions.of(total, DEPTH) + ";";
        };
        return """
                static %s %s(%s[] all, int %s) {
                %1$s total = 0;
                for (int i = 0; i < all.length; i++) { %3$s %s = all[i]; %s }
                return total;
                }
                """.formatted(total, kernel.name, element, given, each, body);
    }

    private String method(String access, String called, int depth) {
        result = names.pick(Kind.ALL);
        List<Kind> kinds = new ArrayList<>(List.of(Kind.INTS));
        String list = names.declare(Kind.INTS, false);
        List<String> parameters = new ArrayList<>(List.of(layout(Kind.INTS, 8) + "Ints " + list));
        for (int count = 1 + names.below(size); count > 0; count--) {
            kinds.add(names.pick(Kind.ALL));
            parameters.add(kinds.getLast() + " " + names.declare(kinds.getLast(), names.oneIn(2)));
        }
        String body = statements(depth, 1 + names.below(size))
                + observation()
                + (names.oneIn(4) ? recursion(called, list, kinds) : "")
                + "return " + expressions.assignableTo(result, size) + ";\n";
        names.callees.add(new Names.Callee(called, result, kinds));
        return "%s%sstatic %s %s(%s, %s) {\n%s}\n"
                .formatted(
                        layout(result, 4),
                        access,
                        result,
                        called,
                        names.arrayParameters(),
                        String.join(", ", parameters),
                        body);
    }

    private String layout(Kind kind, int odds) {
        return kind == Kind.INTS && names.oneIn(odds) ? "@As(" + names.pick("Ints Pairs") + ".class) " : "";
    }

    /** Shows the caller what some variables hold, so that no mistake hides in one that goes unused. */
    private String observation() {
        return names.locals(local -> local.assignable() || names.oneIn(3)).reversed().stream()
                .limit(size)
                .map(local -> "see(seen, " + local.text() + ");\n")
                .collect(joining());
    }

    private String recursion(String called, String list, List<Kind> kinds) {
        List<String> arguments = new ArrayList<>(List.of(names.arrayArguments(), "rest"));
        kinds.stream().skip(1).forEach(kind -> arguments.add(expressions.of(kind, 1)));
        String call = called + "(" + String.join(", ", arguments) + ")";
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
        return names.scoped(
                () -> "{\n" + statements(depth - 1, 1 + names.below(2)) + (names.oneIn(2) ? observation() : "") + "}");
    }

    private String statement(int depth) {
        return switch (names.below(depth <= 0 ? 6 : 14)) {
            case 0, 1 -> declaration();
            case 2, 3, 4 -> expressions.assignment(names.pick(Kind.ALL), size - 1) + ";";
            case 5 ->
                names.oneIn(3)
                        ? unless()
                        : names.scoped(() -> "if (" + expressions.condition(size - 1) + ") " + jump());
            case 6, 7 ->
                names.scoped(() -> "if (" + expressions.condition(size) + ") " + block(depth))
                        + (names.oneIn(2) ? " else " + block(depth) : "");
            case 8 -> jumping(List.of("break;"), () -> expressions.choice(size - 1, () -> block(depth)));
            case 9 -> jumping(List.of("break;"), () -> groups(depth));
            default -> names.scoped(() -> loop(depth));
        };
    }

    private String declaration() {
        Kind kind = names.pick(Kind.ALL);
        String value = expressions.assignableTo(kind, size);
        return layout(kind, 3) + kind + " " + names.declare(kind, !names.oneIn(3)) + " = " + value + ";";
    }

    /** Leaves the condition's variables in scope for the statements that follow. */
    private String unless() {
        String jump = jump();
        return "if (!" + expressions.condition(size - 1) + ") " + jump;
    }

    private String jump() {
        if (!jumps.isEmpty() && !names.oneIn(4)) {
            return names.pick(jumps);
        }
        return names.oneIn(3)
                ? "throw new IllegalStateException(\"" + names.fresh() + "\");"
                : "return " + expressions.assignableTo(result, size - 1) + ";";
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
        StringBuilder text = new StringBuilder("switch (" + expressions.selector(kind, size - 1) + ") {\n");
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
        Kind kind = names.arrays.isEmpty() ? Kind.INT : names.pick(names.arrays);
        String array = Names.array(kind);
        int form = names.below(jumps.isEmpty() && !names.arrays.isEmpty() ? 6 : 4);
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
