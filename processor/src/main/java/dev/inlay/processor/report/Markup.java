package dev.inlay.processor.report;

import java.util.stream.Stream;

/** Writes elements of HTML and SVG. Tags and the names of attributes are ours; all else is escaped. */
final class Markup {
    private final StringBuilder out = new StringBuilder();

    /** An element with the children that {@code content} writes. {@code attributes} are names and values in turn. */
    void element(String tag, Runnable content, Object... attributes) {
        start(tag, attributes);
        content.run();
        out.append("</").append(tag).append('>');
    }

    /** An element with text in it. */
    void element(String tag, String text, Object... attributes) {
        element(tag, () -> text(text), attributes);
    }

    /** A start tag alone, for an element that has no end. */
    void start(String tag, Object... attributes) {
        out.append('<').append(tag);
        for (int i = 0; i < attributes.length; i += 2) {
            out.append(' ').append(attributes[i]).append("=\"");
            text(attributes[i + 1].toString());
            out.append('"');
        }
        out.append('>');
    }

    void text(String text) {
        text.chars().forEach(each -> {
            switch (each) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.append((char) each);
            }
        });
    }

    /** A table with a row of headings, and the rows that {@code rows} writes. */
    void table(String className, Runnable rows, String... headings) {
        element(
                "table",
                () -> {
                    element("tr", () -> Stream.of(headings).forEach(heading -> element("th", heading)));
                    rows.run();
                },
                "class",
                className);
    }

    /** Text of our own that must not be escaped. */
    void verbatim(String text) {
        out.append(text);
    }

    @Override
    public String toString() {
        return out.toString();
    }

    /** How many columns of a fixed-width font a text takes at most. */
    static int columns(String text) {
        return text.codePoints().map(point -> point < 0x1100 ? 1 : 2).sum();
    }
}
