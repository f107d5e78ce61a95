package dev.inlay.processor.pattern;

import static dev.inlay.processor.pattern.Types.ORIGIN;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Problem;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.model.FloatOrder;
import dev.inlay.processor.model.Pattern;
import dev.inlay.processor.model.Primitive;
import dev.inlay.processor.model.Type;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class PatternParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            int;      1_000;                  1000
            int;      -0x10 .. 0b101;         -16..5
            int;      0xFFFF_FFFF;            -1
            int;      -2147483648;            -2147483648
            int;      'a';                    97
            long;     0xFFFFFFFF;             4294967295
            long;     0x8000000000000000L;    -9223372036854775808
            byte;     -128..127;              -128..127
            char;     'a'..'z' | 95;          'a'..'z' | '_'
            char;     '\\n' | '\\'' | '\\u00e9'; 10 | 39 | 233
            boolean;  true | false;           true | false
            double;   1 | 2.5e-1 | -0.0;      1.0 | 0.25 | -0.0
            double;   0.1f;                   0.10000000149011612
            float;    0.1 | NaN;              0.1 | NaN
            float;    -Infinity..1e3;         -Infinity..1000.0
            string;   "a\\"|" | "";           "a\\"|" | ""
            big;      -0x1_0000_0000_0000_0000; -18446744073709551616
            color;    Color.RED | p.Color.BLACK; RED | BLACK
            color;    c @ grey;               c @ grey
            optional; Present(1..2) | Empty(); Present(1..2) | Empty
            twins;    p.A.Node | B.Node | p.Node; A.Node | B.Node | p.Node
            tree;     Node;                   Node(_, _, _, _)
            tree;     ((é$));                 é$
            tree;     t @ Node(RED | BLACK, v @ (1 | 2), Empty, _); t @ Node(RED | BLACK, v @ (1 | 2), Empty, _)
            """)
    void readsAndPrints(String type, String text, String printed) {
        Pattern pattern = PatternParser.parse(text, Types.named(type), ORIGIN);
        assertEquals(printed, PatternPrinter.print(pattern, Types.named(type)));
        assertEquals(pattern, PatternParser.parse(printed, Types.named(type), ORIGIN));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '`', textBlock = """
            int;     ``;               PATTERN_SYNTAX;   0;  expected a pattern
            int;     1 |;              PATTERN_SYNTAX;   3;  the end of the pattern
            int;     1 2;              PATTERN_SYNTAX;   2;  found 2
            int;     1..;              PATTERN_SYNTAX;   3;  last value
            int;     (1, 2);           PATTERN_SYNTAX;   2;  one pattern
            int;     - 1;              PATTERN_SYNTAX;   0;  minus sign
            int;     1 # 2;            PATTERN_SYNTAX;   2;  '#'
            int;     12ab;             PATTERN_SYNTAX;   0;  not a number
            int;     1_;               PATTERN_SYNTAX;   0;  not a number
            int;     010;              PATTERN_SYNTAX;   0;  octal
            char;    'ab';             PATTERN_SYNTAX;   0;  one char
            char;    '\\q';            PATTERN_SYNTAX;   1;  backslash
            string;  "open;            PATTERN_SYNTAX;   0;  never closed
            tree;    Node(RED, _;      PATTERN_SYNTAX;   11; ')'
            int;     2147483648;       PATTERN_TYPE;     0;  does not fit int
            int;     0x1_0000_0000;    PATTERN_TYPE;     0;  does not fit int
            byte;    0..0xFF;          PATTERN_TYPE;     3;  -128..127
            char;    -1;               PATTERN_TYPE;     0;  does not fit char
            float;   1e39;             PATTERN_TYPE;     0;  Infinity
            double;  1e-400;           PATTERN_TYPE;     0;  0.0
            int;     1.5;              PATTERN_TYPE;     0;  no value of int
            int;     9..1;             PATTERN_TYPE;     0;  empty
            int;     true;             PATTERN_TYPE;     0;  no constant of int
            int;     Count;            PATTERN_TYPE;     0;  small first letter
            int;     1, 2;             PATTERN_TYPE;     3;  2 patterns for 1 value
            boolean; 1;                PATTERN_TYPE;     0;  no value of boolean
            color;   RED..BLACK;       PATTERN_TYPE;     0;  use |
            color;   RED();            PATTERN_TYPE;     0;  parentheses
            color;   GREEN;            PATTERN_TYPE;     0;  did you mean grey?
            color;   ULTRAMARINE;      PATTERN_TYPE;     0;  RED, BLACK, grey
            tree;    null;             PATTERN_TYPE;     0;  no variant of Tree
            tree;    Ndoe(_, _, _, _); PATTERN_TYPE;     0;  did you mean Node?
            tree;    Node(_, _);       PATTERN_TYPE;     0;  has 4 components
            twins;   Node;             PATTERN_TYPE;     0;  A.Node or B.Node or p.Node
            color;   grey @ _;         PATTERN_VARIABLE; 0;  cannot be a variable
            int;     x @ x;            PATTERN_VARIABLE; 4;  bound twice
            int;     x @ 1 | 2;        PATTERN_VARIABLE; 8;  does not bind x
            int;     (1 | x);          PATTERN_VARIABLE; 1;  does not bind x
            tree;    Node(x, _, _, _) | Node(_, x, _, _); PATTERN_VARIABLE; 27; long here, but Color
            """)
    void refusesWithACaret(String type, String text, ErrorCode code, int column, String words) {
        Problem problem = refusal(text, Types.named(type));
        List<String> lines = problem.message().lines().toList();
        assertEquals(code, problem.code());
        assertTrue(lines.getFirst().contains(words), problem.message());
        assertEquals(List.of("    " + text, "    " + " ".repeat(column) + "^"), lines.subList(1, lines.size()));
    }

    @Test
    void commasBindTighterThanBarsAtTheTop() {
        List<Type> types = List.of(Types.COLOR, Primitive.INT);
        List<String> rows = PatternParser.parseRows("RED, 1 | (BLACK | grey), 2", types, ORIGIN).stream()
                .map(row -> PatternPrinter.print(row, types))
                .toList();
        assertEquals(List.of("RED, 1", "(BLACK | grey), 2"), rows);
    }

    @Test
    void showsOnlyTheFaultyStretchOfALongPattern() {
        String message = refusal("0\n| " + "1 | ".repeat(100) + "?" + " | 2".repeat(100) + "\n| 3", Primitive.INT)
                .message();
        List<String> lines = message.lines().toList();
        assertEquals(3, lines.size());
        assertEquals(lines.get(1).indexOf('?'), lines.get(2).indexOf('^'));
        assertTrue(lines.get(1).length() < 140, message);
    }

    @Test
    void statesItsLimits() {
        int deepest = Grammar.MAX_DEPTH - 1;
        String nested = "(".repeat(deepest) + "1" + ")".repeat(deepest);
        assertEquals(Pattern.literal(1), PatternParser.parse(nested, Primitive.INT, ORIGIN));
        for (String text : List.of("(" + nested + ")", "(".repeat(60_000), " ".repeat(Grammar.MAX_LENGTH) + "1")) {
            assertEquals(ErrorCode.LIMIT, refusal(text, Primitive.INT).code());
        }
    }

    @Test
    void printsEveryFloatingValueSoThatItReadsBack() {
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            Primitive type = i % 2 == 0 ? Primitive.FLOAT : Primitive.DOUBLE;
            double value =
                    i % 2 == 0 ? Float.intBitsToFloat(random.nextInt()) : Double.longBitsToDouble(random.nextLong());
            Pattern literal = Pattern.literal(FloatOrder.key(type, value));
            assertEquals(literal, PatternParser.parse(PatternPrinter.print(literal, type), type, ORIGIN));
        }
    }

    @Test
    void anyTextIsAPatternOrARefusal() {
        List<String> pieces = List.of(
                "Node",
                "Empty",
                "RED",
                "x",
                "_",
                "(",
                ")",
                ",",
                "|",
                "@",
                "..",
                ".",
                "-",
                "0",
                "0x",
                "1",
                "e",
                "f",
                "'",
                "\"",
                "\\",
                "u",
                " ",
                "\n",
                "Infinity",
                "\ud83d",
                "\0");
        List<Type> types = Stream.of("tree", "color", "char", "float", "string", "big")
                .map(Types::named)
                .toList();
        Random random = new Random(2);
        int accepted = 0;
        for (int i = 0; i < 20_000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(1 + random.nextInt(6), 0, pieces.size()).forEach(piece -> text.append(pieces.get(piece)));
            Type type = types.get(i % types.size());
            Pattern pattern;
            try {
                pattern = PatternParser.parse(text.toString(), type, ORIGIN);
            } catch (Refusal refusal) {
                assertTrue(refusal.getMessage().endsWith("^"), refusal.getMessage());
                continue;
            }
            assertEquals(pattern, PatternParser.parse(PatternPrinter.print(pattern, type), type, ORIGIN));
            accepted++;
        }
        assertTrue(accepted > 500, "only " + accepted + " texts were patterns");
    }

    private static Problem refusal(String text, Type type) {
        return assertThrows(Refusal.class, () -> PatternParser.parse(text, type, ORIGIN))
                .problems()
                .getFirst();
    }
}
