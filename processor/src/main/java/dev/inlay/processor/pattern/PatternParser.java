package dev.inlay.processor.pattern;

import static java.util.stream.Collectors.joining;

import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.model.Variant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * Turns text into patterns of known types. Whatever the text, it gives patterns or one refusal that points into it.
 *
 * <p>The type decides what a name means. In {@code Node(RED, x, Empty, _)} the first component is a colour, so {@code
 * RED} is its constant; {@code x} means nothing to a {@code long} and has no capital, so it is a variable.
 */
public final class PatternParser {
    private static final Set<String> RESERVED = Set.of("_", "true", "false", "null");

    /** Where a variable is bound, and to what. */
    private record Binding(Token name, Type type) {}

    private final PatternText source;
    private final Constants constants;
    private final Vocabulary vocabulary;

    private PatternParser(String text, Origin origin, Vocabulary vocabulary) {
        this.vocabulary = vocabulary;
        source = new PatternText(text, origin);
        constants = new Constants(source);
    }

    /** The pattern for one value. */
    public static Pattern parse(String text, Type type, Origin origin) {
        List<Pattern> alternatives = parseRows(text, List.of(type), origin).stream()
                .map(List::getFirst)
                .toList();
        return alternatives.size() == 1 ? alternatives.getFirst() : new Pattern.Or(alternatives);
    }

    /** The top-level alternatives, each with a pattern for every one of {@code types}. */
    public static List<List<Pattern>> parseRows(String text, List<Type> types, Origin origin) {
        return parseRows(text, types, origin, new Vocabulary());
    }

    /** The same for one of many patterns, which share a vocabulary. */
    public static List<List<Pattern>> parseRows(String text, List<Type> types, Origin origin, Vocabulary vocabulary) {
        PatternParser parser = new PatternParser(text, origin, vocabulary);
        return parser.alternatives(
                Grammar.rows(parser.source),
                row -> row.getFirst().start(),
                (row, bound) -> parser.row(row, types, bound),
                new LinkedHashMap<>());
    }

    private List<Pattern> row(List<Syntax> row, List<Type> types, Map<String, Binding> bound) {
        if (row.size() != types.size()) {
            throw error(
                    ErrorCode.PATTERN_TYPE,
                    row.get(row.size() > types.size() ? types.size() : 0).start(),
                    "this alternative has " + count(row.size(), "pattern") + " for " + count(types.size(), "value")
                            + types.stream().map(Type::displayName).collect(joining(", ", " (", ")"))
                            + "; commas bind tighter than |, so put alternatives for one value in parentheses");
        }
        return each(row, types, bound);
    }

    private List<Pattern> each(List<Syntax> parts, List<Type> types, Map<String, Binding> bound) {
        List<Pattern> patterns = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            patterns.add(resolve(parts.get(i), types.get(i).unboxed(), bound));
        }
        return patterns;
    }

    private Pattern resolve(Syntax syntax, Type type, Map<String, Binding> bound) {
        return switch (syntax) {
            case Syntax.Atom(var token) ->
                token.kind() == Token.Kind.NAME ? name(token, type, bound) : constants.literal(token, type);
            case Syntax.Span(var first, var last) -> constants.range(first, last, type);
            case Syntax.Applied applied -> constructor(applied, type, bound);
            case Syntax.Named(var name, var inner) -> {
                if (!isVariable(name.text()) || lookUp(name, type).isPresent()) {
                    throw error(
                            ErrorCode.PATTERN_VARIABLE,
                            name,
                            name.text() + " cannot be a variable; put a new name with a small first letter before @");
                }
                bind(new Binding(name, type), bound);
                yield new Pattern.Bind(name.text(), resolve(inner, type, bound));
            }
            case Syntax.Either(var options) ->
                new Pattern.Or(alternatives(options, Syntax::start, (each, own) -> resolve(each, type, own), bound));
        };
    }

    private Pattern name(Token name, Type type, Map<String, Binding> bound) {
        Optional<Long> key = lookUp(name, type);
        if (key.isPresent() && type instanceof DataType data) {
            Variant variant = data.variants().get(key.get().intValue());
            return new Pattern.Constructor(
                    variant, Collections.nCopies(variant.components().size(), Pattern.ANY));
        }
        if (key.isPresent()) {
            return Pattern.literal(key.get());
        }
        if (name.text().equals("_")) {
            return Pattern.ANY;
        }
        if (!isVariable(name.text())) {
            throw unknown(name, type);
        }
        bind(new Binding(name, type), bound);
        return Pattern.variable(name.text());
    }

    private Pattern constructor(Syntax.Applied applied, Type type, Map<String, Binding> bound) {
        Token name = applied.start();
        long key = lookUp(name, type).orElseThrow(() -> unknown(name, type));
        if (!(type instanceof DataType data)) {
            throw error(ErrorCode.PATTERN_TYPE, name, name.text() + " is a constant; drop the parentheses");
        }
        Variant variant = data.variants().get((int) key);
        List<Variant.Component> components = variant.components();
        if (applied.components().size() != components.size()) {
            throw error(
                    ErrorCode.PATTERN_TYPE,
                    name,
                    components.stream().map(Variant.Component::name).collect(joining(", ", name.text() + "(", ")"))
                            + " has " + count(components.size(), "component") + ", but the pattern has "
                            + applied.components().size() + "; write _ for a component that does not matter");
        }
        List<Type> types = components.stream().map(Variant.Component::type).toList();
        return new Pattern.Constructor(variant, each(applied.components(), types, bound));
    }

    /** Resolves alternatives, which must agree on their variables, and adds those to {@code bound}. */
    private <S, P> List<P> alternatives(
            List<S> options,
            Function<S, Token> start,
            BiFunction<S, Map<String, Binding>, P> resolver,
            Map<String, Binding> bound) {
        Map<String, Binding> first = new LinkedHashMap<>();
        List<P> resolved = new ArrayList<>(List.of(resolver.apply(options.getFirst(), first)));
        for (S option : options.subList(1, options.size())) {
            Map<String, Binding> own = new LinkedHashMap<>();
            resolved.add(resolver.apply(option, own));
            requireAll(first, own, start.apply(option));
            requireAll(own, first, start.apply(options.getFirst()));
        }
        first.values().forEach(binding -> bind(binding, bound));
        return resolved;
    }

    private void requireAll(Map<String, Binding> wanted, Map<String, Binding> found, Token alternative) {
        wanted.forEach((name, binding) -> {
            if (!found.containsKey(name)) {
                throw error(
                        ErrorCode.PATTERN_VARIABLE,
                        alternative,
                        "this alternative does not bind " + name + ", but another does; bind it in all, or write _");
            }
            Binding other = Objects.requireNonNull(found.get(name));
            if (!other.type().equals(binding.type())) {
                throw error(
                        ErrorCode.PATTERN_VARIABLE,
                        other.name(),
                        name + " has the type " + other.type().displayName() + " here, but "
                                + binding.type().displayName() + " in another alternative; use two arms");
            }
        });
    }

    private void bind(Binding binding, Map<String, Binding> bound) {
        Token name = binding.name();
        if (bound.putIfAbsent(name.text(), binding) != null) {
            throw error(
                    ErrorCode.PATTERN_VARIABLE,
                    name,
                    name.text() + " is bound twice; use two names, and a guard if the values must be equal");
        }
    }

    /** The index of the variant, or the key of the constant, that a name means in a type. */
    private Optional<Long> lookUp(Token name, Type type) {
        Names known = vocabulary.of(type);
        List<Names.Entry> found = known.find(name.text());
        if (found.size() > 1) {
            throw error(
                    ErrorCode.PATTERN_TYPE,
                    name,
                    type.displayName() + " has several variants named " + name.text() + "; write "
                            + found.stream()
                                    .map(entry -> known.shortest((int) entry.key()))
                                    .collect(joining(" or ")));
        }
        return found.stream().map(Names.Entry::key).findFirst();
    }

    private static boolean isVariable(String name) {
        int first = name.codePointAt(0);
        return Character.isJavaIdentifierStart(first)
                && !Character.isUpperCase(first)
                && !Character.isTitleCase(first)
                && !name.contains(".")
                && !RESERVED.contains(name);
    }

    private Refusal unknown(Token name, Type type) {
        String hint = Spelling.hint(name.text(), vocabulary.of(type).all());
        return error(
                ErrorCode.PATTERN_TYPE,
                name,
                name.text() + " is no " + (type instanceof DataType ? "variant" : "constant") + " of "
                        + type.displayName()
                        + (hint.isEmpty() ? "; a variable is a plain name with a small first letter" : hint));
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private Refusal error(ErrorCode code, Token token, String message) {
        return source.refusal(code, token.offset(), message);
    }
}
