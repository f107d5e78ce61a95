package dev.inlay.processor.front.kernel;

import dev.inlay.processor.kernel.Exit;
import dev.inlay.processor.kernel.Selection;
import dev.inlay.processor.kernel.Statement;
import dev.inlay.processor.model.Type;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Finds where each {@code break}, {@code continue} and {@code yield} leads. A {@code continue} leaves the body of its loop. */
final class Jumps {
    /** The two statements that jump. */
    enum Kind {
        BREAK,
        CONTINUE
    }

    /** The end of a statement; {@code labels} has the empty label if a jump with none can mean it. */
    private record Target(Kind kind, List<String> labels, Exit exit) {}

    static final String NO_LABEL = "";

    private final Deque<Target> targets = new ArrayDeque<>();
    private final Deque<Type> results = new ArrayDeque<>();
    private final Set<Exit> used = new HashSet<>();

    /** Reads a statement that jumps of one kind can leave, and names its end if one does. */
    Statement target(Kind kind, List<String> labels, String hint, Supplier<Statement> reader) {
        Exit exit = new Exit(hint);
        targets.push(new Target(kind, labels, exit));
        try {
            Statement body = reader.get();
            return used.contains(exit) ? new Statement.Labelled(exit, body) : body;
        } finally {
            targets.pop();
        }
    }

    /** Reads the cases of a switch expression of some type. */
    Selection yielding(Type type, Supplier<Selection> reader) {
        results.push(type);
        try {
            return reader.get();
        } finally {
            results.pop();
        }
    }

    /** The type of the innermost switch expression. */
    Type yielded() {
        if (results.isEmpty()) {
            throw Syntax.illTyped();
        }
        return results.element();
    }

    /** Reads a loop or a switch statement. */
    Statement breakable(Supplier<Statement> reader) {
        return target(Kind.BREAK, List.of(NO_LABEL), "done", reader);
    }

    Statement jump(Kind kind, @Nullable CharSequence label) {
        String wanted = label == null ? NO_LABEL : label.toString();
        Exit exit = targets.stream()
                .filter(target -> target.kind() == kind && target.labels().contains(wanted))
                .findFirst()
                .orElseThrow(Syntax::illTyped)
                .exit();
        used.add(exit);
        return new Statement.Leave(exit);
    }
}
