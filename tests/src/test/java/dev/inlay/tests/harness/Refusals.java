package dev.inlay.tests.harness;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.testing.compile.Compiler;
import dev.inlay.processor.diagnostic.ErrorCode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * The errors of programs that must be refused, from one run of the compiler. A program marks each faulty line with the
 * code and some words of the message, and must get those errors and no other:
 *
 * {@snippet :
 * record Word(@Bits(at = "3:0") int a, @Bits(at = "7:3") int b) {} // error: OVERLAP a b "bit 3"
 * }
 *
 * <p>A line with two errors has two marks. The code {@code javac} stands for an error of the compiler's own.
 */
public final class Refusals {
    private static final String MARK = "// error:";
    private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|(\\S+)");

    private final List<Diagnostic<? extends JavaFileObject>> errors;

    private Refusals(List<Diagnostic<? extends JavaFileObject>> errors) {
        this.errors = errors;
    }

    public static Refusals of(List<Source> sources) {
        return new Refusals(Compiler.javac()
                .withProcessors(Javac.processor())
                .withOptions(Javac.STRICT)
                .withClasspath(Javac.classPath())
                .compile(sources.stream().map(Source::toFileObject).toList())
                .errors());
    }

    /** Whether a program says that it must be refused. */
    public static boolean isMarked(Source source) {
        return source.text().contains(MARK);
    }

    /** Fails unless the program's errors are the marked ones. */
    public void check(Source source) {
        List<Mark> marks = marks(source);
        assertFalse(marks.isEmpty(), source.name() + " marks no error");
        List<String> faults = new ArrayList<>();
        for (Diagnostic<? extends JavaFileObject> error : errors) {
            if (source.has(error)) {
                marks.stream()
                        .filter(mark -> mark.fits(error))
                        .findFirst()
                        .ifPresentOrElse(marks::remove, () -> faults.add("not marked: " + error));
            }
        }
        marks.forEach(mark ->
                faults.add("not reported: " + source.text().lines().toList().get(mark.line - 1)));
        assertTrue(faults.isEmpty(), () -> source.name() + "\n" + String.join("\n", faults));
    }

    /** Fails if an error lies in none of the programs: in a generated file, or nowhere. */
    public void checkAllLieIn(List<Source> sources) {
        List<String> strays = errors.stream()
                .filter(error -> sources.stream().noneMatch(source -> source.has(error)))
                .map(Object::toString)
                .toList();
        assertTrue(strays.isEmpty(), () -> "errors on no line of the user's:\n" + String.join("\n", strays));
    }

    private static List<Mark> marks(Source source) {
        List<Mark> marks = new ArrayList<>();
        List<String> lines = source.text().lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            String[] parts = lines.get(i).split(MARK, -1);
            for (int part = 1; part < parts.length; part++) {
                marks.add(Mark.parse(i + 1, parts[part]));
            }
        }
        return marks;
    }

    private record Mark(int line, String code, List<String> words) {
        static Mark parse(int line, String text) {
            List<String> words = new ArrayList<>();
            for (Matcher word = WORD.matcher(text); word.find(); ) {
                words.add(word.group(1) != null ? word.group(1) : word.group(2));
            }
            return new Mark(line, words.removeFirst(), words);
        }

        boolean fits(Diagnostic<? extends JavaFileObject> error) {
            String message = error.getMessage(Locale.ROOT);
            boolean hasCode = code.equals("javac")
                    ? !error.getCode().equals("compiler.err.proc.messager")
                    : message.startsWith("[" + ErrorCode.valueOf(code) + "]");
            return error.getLineNumber() == line && hasCode && words.stream().allMatch(message::contains);
        }
    }
}
