package dev.inlay.tests.kernel;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** Writes random expressions, of a given type and at most a given depth. */
final class RandomExpressions {
    private final Names names;
    private final boolean isPure;

    /** A pure expression has no effect and no pointer, as in a loop that can be vectorised. */
    RandomExpressions(Names names, boolean isPure) {
        this.names = names;
        this.isPure = isPure;
    }

    /** An expression that can be assigned to {@code kind}, and may be narrower. */
    String assignableTo(Kind kind, int depth) {
        return of(
                names.oneIn(3)
                        ? names.pick(Kind.ALL.stream().filter(kind::accepts).toList())
                        : kind,
                depth);
    }

    String of(Kind kind, int depth) {
        if (depth <= 0) {
            List<Names.Local> locals = names.locals(local -> local.kind() == kind);
            return locals.isEmpty() || names.oneIn(5)
                    ? literal(kind)
                    : names.pick(locals).text();
        }
        int below = depth - 1 - names.below(2);
        return switch (isPure && names.oneIn(2) ? names.below(2) : names.below(isPure ? 5 : 0, 12)) {
            case 0 ->
                names.scoped(() -> "(" + condition(below) + " ? " + of(kind, below)) + " : " + of(kind, below) + ")";
            case 1 -> kind.through(choice(below, () -> assignableTo(kind, below) + ";"));
            case 2 -> "(" + assignment(kind, below) + ")";
            case 3 -> names.arrays.contains(kind) ? element(kind, below) : of(kind, below);
            case 4 -> call(kind, below);
            default -> operation(kind, below);
        };
    }

    private String literal(Kind kind) {
        return switch (kind) {
            case BOOLEAN -> names.pick("true false");
            case BYTE, SHORT, CHAR -> "((" + kind + ") " + literal(Kind.INT) + ")";
            case INT -> names.pick("0 1 2 3 7 (-1) 31 32 33 255 0x7f00 (-2048) Integer.MIN_VALUE Integer.MAX_VALUE");
            case LONG -> names.pick("0L 1L (-1L) 63L 64L 0xffffffffL 0x100000000L Long.MIN_VALUE Long.MAX_VALUE");
            case FLOAT -> names.pick("0f (-0f) 1f 0.1f (-2.5f) 3e9f Float.NaN Float.MIN_VALUE");
            case DOUBLE -> names.pick("0d (-0d) 1d 0.1 (-2.5) 1e19 Double.NaN Double.NEGATIVE_INFINITY");
            case SUIT -> "Suit." + names.pick("CLUB HEART SPADE");
            case OP -> "((Op) new Op.Nop())";
            case INTS -> "((Ints) new Ints.Nil())";
            case STRING -> '"' + names.pick(" a ab Zo\u00eb") + '"';
            case PAIR -> "new Pair(1, new Ints.Nil())";
            case NOTE -> "((Note) new Note.Blank())";
        };
    }

    private String operation(Kind kind, int depth) {
        return switch (kind) {
            case BOOLEAN -> names.scoped(() -> condition(depth + 1));
            case BYTE, SHORT, CHAR -> cast(kind, depth);
            case INT, LONG -> integer(kind, depth);
            case FLOAT, DOUBLE ->
                switch (names.below(6)) {
                    case 0 -> cast(kind, depth);
                    case 1 -> "(-" + of(kind, depth) + ")";
                    case 2 -> "Math." + names.pick("min max") + arguments(List.of(kind, kind), depth);
                    default -> binary(kind, "+ - * / %", depth);
                };
            case SUIT, STRING -> of(kind, depth);
            case OP, INTS, PAIR, NOTE -> {
                Kind.Variant variant = names.pick(kind.variants());
                yield "((" + kind + ") new " + variant.name() + arguments(variant.components(), depth) + ")";
            }
        };
    }

    private String integer(Kind kind, int depth) {
        String box = kind == Kind.INT ? "Integer." : "Long.";
        return switch (names.below(14)) {
            case 0, 1 -> cast(kind, depth);
            case 2 -> "(" + names.pick("- ~ +") + of(kind, depth) + ")";
            case 3, 4 ->
                "(" + of(kind, depth) + " " + names.pick("<< >> >>>") + " " + of(names.pick(Kind.INTEGRAL), depth)
                        + ")";
            case 5 -> binary(kind, "/ %", depth);
            case 6 -> "Math." + names.pick("min max floorMod ceilDiv addExact") + arguments(List.of(kind, kind), depth);
            case 7 -> box + names.pick("reverse reverseBytes highestOneBit") + arguments(List.of(kind), depth);
            case 8 -> "((" + kind + ") " + of(Kind.SUIT, depth) + ".ordinal())";
            default -> binary(kind, "+ - * & | ^", depth);
        };
    }

    private String cast(Kind kind, int depth) {
        return "((" + kind + ") " + of(names.pick(Kind.NUMERIC), depth) + ")";
    }

    private String binary(Kind kind, String operators, int depth) {
        String exact = of(kind, depth);
        String other = assignableTo(kind, depth);
        String operator = " " + names.pick(operators) + " ";
        return "(" + (names.oneIn(2) ? exact + operator + other : other + operator + exact) + ")";
    }

    /** A boolean expression. What it binds when it is true stays in scope. */
    String condition(int depth) {
        int below = depth - 1;
        return switch (depth <= 0 ? names.below(3) : names.below(12)) {
            case 0 -> of(Kind.BOOLEAN, 0);
            case 1, 2, 3 -> {
                String left = of(names.pick(Kind.NUMERIC), below);
                yield "(" + left + " " + names.pick("< <= > >= == !=") + " " + of(names.pick(Kind.NUMERIC), below)
                        + ")";
            }
            case 4 -> "(" + of(Kind.SUIT, below) + " " + names.pick("== !=") + " " + of(Kind.SUIT, below) + ")";
            case 5 -> "(" + condition(below) + " && " + condition(below) + ")";
            case 6 ->
                "(" + of(Kind.BOOLEAN, below) + " " + names.pick("|| || & | ^ ==") + " " + of(Kind.BOOLEAN, below)
                        + ")";
            case 7 -> "!(!" + condition(below) + " || " + of(Kind.BOOLEAN, below) + ")";
            case 8 -> isPure ? condition(below) : of(Kind.STRING, below) + ".equals(" + of(Kind.STRING, below) + ")";
            default -> {
                Kind kind = names.oneIn(6) && !isPure ? Kind.PAIR : sealed();
                yield "(" + of(kind, below) + " instanceof " + pattern(names.pick(kind.variants()), 2) + ")";
            }
        };
    }

    private Kind sealed() {
        return isPure ? Kind.OP : names.pick(Kind.SEALED);
    }

    /** A pattern, whose variables stay in scope. */
    private String pattern(Kind.Variant variant, int depth) {
        if (names.oneIn(3)) {
            String name = names.fresh();
            for (int i = 0; i < variant.components().size(); i++) {
                String text = name + "." + variant.accessors().get(i) + "()";
                names.add(new Names.Local(text, variant.components().get(i), Names.Change.NEVER));
            }
            return variant.name() + " " + name;
        }
        List<String> parts = new ArrayList<>();
        for (Kind part : variant.components()) {
            if (!part.variants().isEmpty() && depth > 0 && names.oneIn(2)) {
                parts.add(pattern(names.pick(part.variants()), depth - 1));
            } else {
                parts.add(
                        names.oneIn(4)
                                ? names.pick(List.of("_", "var _"))
                                : "var " + names.declare(part, names.oneIn(6)));
            }
        }
        return variant.name() + "(" + String.join(", ", parts) + ")";
    }

    /** A switch with arrows and a default, whose bodies {@code body} writes. */
    String choice(int depth, Supplier<String> body) {
        Kind kind =
                names.oneIn(3) ? names.pick(List.of(Kind.INT, Kind.SUIT, isPure ? Kind.INT : Kind.STRING)) : sealed();
        StringBuilder text = new StringBuilder("switch (" + selector(kind, depth) + ") {\n");
        List<String> constants = constants(kind);
        List<Kind.Variant> variants = new ArrayList<>(kind.variants());
        for (int count = names.below(4); count > 0 && !(constants.isEmpty() && variants.isEmpty()); count--) {
            text.append(names.scoped(() -> {
                String label = constants.isEmpty()
                        ? patternLabel(variants, depth)
                        : constants.remove(names.below(constants.size()));
                return "case " + label + " -> " + body.get() + "\n";
            }));
        }
        if (kind == Kind.OP && variants.size() == kind.variants().size() && names.oneIn(2)) {
            text.append("case Op.Small _ -> ").append(names.scoped(body)).append('\n');
        }
        return text + "default -> " + names.scoped(body) + "\n}";
    }

    /** A pattern with no guard could hide a later one of its variant, so it is the last. */
    private String patternLabel(List<Kind.Variant> variants, int depth) {
        Kind.Variant variant = names.pick(variants);
        String pattern = pattern(variant, 2);
        if (names.oneIn(2)) {
            variants.remove(variant);
            return pattern;
        }
        // The call keeps the guard from being a constant.
        return pattern + " when " + names.guard(() -> condition(depth)) + " && " + Kind.BOOLEAN.through("true");
    }

    String selector(Kind kind, int depth) {
        return kind == Kind.INT ? of(kind, depth) + " % 5" : of(kind, depth);
    }

    /** Constant labels for a {@link #selector}, no two alike. */
    static List<String> constants(Kind kind) {
        return new ArrayList<>(
                switch (kind) {
                    case INT -> List.of("0", "1, -1", "1 << 1", "'d' - 'a', -4", "(int) 4.5");
                    case SUIT -> List.of("CLUB", "HEART, SPADE");
                    case STRING -> List.of("\"\", \"ab\"", "\"a\"");
                    default -> List.of();
                });
    }

    /** An assignment, or an increment or decrement, with no parentheses around it; or a call if there is no target. */
    String assignment(Kind kind, int depth) {
        List<Names.Local> locals = names.locals(local -> local.kind() == kind && local.assignable());
        if (names.arrays.contains(kind) && (locals.isEmpty() || names.oneIn(2))) {
            return change(element(kind, depth), kind, depth);
        }
        return locals.isEmpty()
                ? kind.through(of(kind, depth))
                : change(names.pick(locals).text(), kind, depth);
    }

    private String change(String target, Kind kind, int depth) {
        int how = Kind.NUMERIC.contains(kind) ? names.below(6) : 0;
        return switch (how) {
            case 0 -> target + " = " + assignableTo(kind, depth);
            case 1 -> names.oneIn(2) ? target + names.pick("++ --") : names.pick("++ --") + target;
            case 2, 3 -> target + " " + names.pick("+= += -= *= /= %=") + " " + of(names.pick(Kind.NUMERIC), depth);
            default ->
                target + " " + names.pick(Kind.INTEGRAL.contains(kind) ? "&= |= ^= <<= >>= >>>=" : "+= *=") + " "
                        + of(names.pick(Kind.INTEGRAL), depth);
        };
    }

    /** Most indexes are within the array, so that most runs get far. */
    private String element(Kind kind, int depth) {
        String array = Names.array(kind);
        String index = of(Kind.INT, depth);
        return array + "[" + (names.oneIn(12) ? index : "within(" + index + ", " + array + ".length)") + "]";
    }

    private String call(Kind kind, int depth) {
        List<Names.Callee> callees =
                names.callees.stream().filter(callee -> callee.result() == kind).toList();
        if (callees.isEmpty()) {
            return kind.through(of(kind, depth));
        }
        Names.Callee callee = names.pick(callees);
        return callee.name() + "(" + names.arrayArguments() + ", "
                + arguments(callee.parameters(), depth).substring(1);
    }

    private String arguments(List<Kind> kinds, int depth) {
        List<String> arguments = new ArrayList<>();
        kinds.forEach(kind -> arguments.add(of(kind, depth)));
        return "(" + String.join(", ", arguments) + ")";
    }
}
