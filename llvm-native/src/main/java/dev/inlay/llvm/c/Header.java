package dev.inlay.llvm.c;

import static java.util.stream.Collectors.joining;

import dev.inlay.llvm.platform.Resources;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;

/** Prints the header of a library. What all headers share has its own guards, so that one file can include several. */
public final class Header {
    /** The start of the name of a struct of words, which their number ends. */
    static final String WIDE = "inlay_wide";

    private static final Pattern WIDE_TYPE = Pattern.compile("(?m)(?<=, )" + WIDE + "([1-9]\\d{0,8}) (?=.*\\);$)");
    private static final int LINE = 112;

    private Header() {}

    /** The header with these {@linkplain CFunction#declaration declarations}. */
    public static String print(String library, List<String> declarations) {
        String functions = String.join("\n", declarations);
        String wides = WIDE_TYPE
                .matcher(functions)
                .results()
                .map(match -> Integer.valueOf(match.group(1)))
                .distinct()
                .sorted()
                .map(Header::wide)
                .collect(joining());
        String statuses = Arrays.stream(Status.values())
                .map(status -> "    /* " + status.meaning() + " */\n    INLAY_" + status + " = " + status.code())
                .collect(joining(",\n"));
        // The functions come last, as their comments hold the user's text.
        return Resources.text(Header.class, "header.h")
                .replace("@STATUSES@", statuses)
                .replace("@GUARD@", "INLAY_LIBRARY_" + library.replace("-", "u002d"))
                .replace("@LIBRARY@", library)
                .replace("@FUNCTIONS@", wides + functions);
    }

    private static String wide(int words) {
        return """
                #ifndef INLAY_WIDE_N
                #define INLAY_WIDE_N
                /* A value of more than 64 bits. words[0] holds the least significant. */
                typedef struct inlay_wideN { uint64_t words[N]; } inlay_wideN;
                #endif

                """.replaceAll("N\\b", Integer.toString(words));
    }

    /** A comment that shows any text, in ASCII, and that nothing in the text can end or continue. */
    static String comment(String text) {
        List<String> lines = harmless(text.strip())
                .lines()
                .flatMap(line -> wrap(line).lines())
                .toList();
        return lines.size() == 1
                ? "/* " + lines.getFirst() + " */\n"
                : lines.stream().map(line -> (" * " + line).stripTrailing()).collect(joining("\n", "/*\n", "\n */\n"));
    }

    private static String wrap(String line) {
        return line.replaceAll("(.{1," + LINE + "}|\\S+)( +|$)", "$1\n") + (line.isEmpty() ? "\n" : "");
    }

    private static String harmless(String text) {
        StringBuilder out = new StringBuilder();
        char previous = ' ';
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            boolean pairs = List.of("*/", "/*", "??").contains("" + previous + next);
            if (pairs || next == '\\' || next >= 0x7f || (next < ' ' && next != '\n')) {
                out.append("\\u").append(HexFormat.of().toHexDigits(next));
            } else {
                out.append(next);
            }
            previous = next;
        }
        return out.toString();
    }
}
