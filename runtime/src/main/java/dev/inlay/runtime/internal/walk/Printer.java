package dev.inlay.runtime.internal.walk;

import java.lang.reflect.Array;
import java.util.ArrayDeque;
import java.util.Deque;

/** Shows a value as its record would, with arrays by their content, and stops when the text gets too long. */
final class Printer {
    private static final int LONGEST = 100_000;
    private static final String CUT = "...";

    /** A variant or a sequence that has been started. */
    private static final class Frame {
        final Token start;

        /** How much of a variant's template has been printed, or how many of a sequence's elements. */
        int done;

        Frame(Token start) {
            this.start = start;
        }
    }

    private final StringBuilder text = new StringBuilder();
    private final Deque<Frame> frames = new ArrayDeque<>();

    private Printer() {}

    static String print(Start root) {
        Printer printer = new Printer();
        Tokens tokens = new Tokens(root, true, LONGEST / 2);
        while (tokens.hasNext() && !printer.isFull()) {
            printer.print(tokens.next());
        }
        return printer.isFull() ? printer.cut() : printer.text.toString();
    }

    private boolean isFull() {
        return text.length() > LONGEST;
    }

    private String cut() {
        int end = Character.isHighSurrogate(text.charAt(LONGEST - 1)) ? LONGEST - 1 : LONGEST;
        return text.substring(0, end) + CUT;
    }

    private void print(Token token) {
        if (!frames.isEmpty()) {
            separate(frames.peek(), token instanceof Token.End);
        }
        switch (token) {
            case Token.Variant _ -> frames.push(new Frame(token));
            case Token.Sequence _ -> {
                frames.push(new Frame(token));
                text.append('[');
            }
            case Token.End _ -> frames.pop();
            case Token.Whole(long value) -> text.append(value);
            case Leaf(Object value) -> leaf(value);
            case Tokens.Child _ -> throw new IllegalStateException("a child was not read");
        }
    }

    /** Prints what comes before a frame's next part, or after its last. */
    private void separate(Frame frame, boolean isLast) {
        if (frame.start instanceof Token.Variant(var _, String template)) {
            int end = isLast ? template.length() : template.indexOf('|', frame.done);
            text.append(template, frame.done, end);
            frame.done = end + 1;
        } else {
            text.append(isLast ? "]" : frame.done++ == 0 ? "" : ", ");
        }
    }

    private void leaf(Object value) {
        if (!value.getClass().isArray()) {
            String shown = value.toString();
            text.append(shown, 0, Math.min(shown.length(), LONGEST + 1));
            return;
        }
        text.append('[');
        for (int i = 0; i < Array.getLength(value) && !isFull(); i++) {
            text.append(i == 0 ? "" : ", ").append(Array.get(value, i));
        }
        text.append(']');
    }
}
