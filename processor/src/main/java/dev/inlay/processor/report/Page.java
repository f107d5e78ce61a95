package dev.inlay.processor.report;

import com.palantir.javapoet.ClassName;
import dev.inlay.processor.picture.Diagram;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

/** Prints the report: an overview that links to a section for each layout and matcher. */
public final class Page {
    private static final String TITLE = "Inlay report";
    private static final String NOTHING_FROM_OUTSIDE = "default-src 'none'; style-src 'unsafe-inline'";

    private final Markup out = new Markup();
    private final List<LayoutSection> layouts;
    private final List<MatcherEntry> matchers;

    private Page(List<LayoutEntry> layouts, List<MatcherEntry> matchers) {
        this.layouts =
                layouts.stream().map(entry -> new LayoutSection(out, entry)).toList();
        this.matchers = matchers;
    }

    /** The HTML, to be stored as UTF-8. */
    public static String print(List<LayoutEntry> layouts, List<MatcherEntry> matchers) {
        return new Page(layouts, matchers).document();
    }

    private String document() {
        Runnable content = () -> {
            out.element("head", this::head);
            out.element("body", this::body);
        };
        out.element("html", content, "lang", "en");
        return "<!DOCTYPE html>\n" + out + "\n";
    }

    private void head() {
        out.start("meta", "charset", "utf-8");
        out.start("meta", "http-equiv", "Content-Security-Policy", "content", NOTHING_FROM_OUTSIDE);
        out.element("title", TITLE);
        out.element("style", () -> out.verbatim(styleSheet()));
    }

    private void body() {
        out.element("h1", TITLE);
        if (!layouts.isEmpty()) {
            out.table(
                    "layouts",
                    () -> layouts.forEach(
                            each -> overviewRow("layout", each.entry().name(), each.summary())),
                    "Layout",
                    "Made by",
                    "Forms",
                    "Bits of the word",
                    "Bytes of a value",
                    "Unused bits");
            out.element("p", this::legend, "class", "legend");
        }
        if (!matchers.isEmpty()) {
            out.table(
                    "matchers",
                    () -> matchers.forEach(each -> overviewRow(
                            "matcher",
                            each.name(),
                            List.of(
                                    each.flowchart().title(),
                                    each.flowchart().counts().getFirst().value()))),
                    "Matcher",
                    "Matches",
                    "Switches");
        }
        layouts.forEach(each -> section("layout", each.entry().name(), each::print));
        matchers.forEach(each -> section("matcher", each.name(), new MatcherSection(out, each.flowchart())::print));
    }

    private void overviewRow(String kind, ClassName name, List<String> cells) {
        out.element("tr", () -> {
            out.element("td", () -> {
                out.element("a", String.join(".", name.simpleNames()), "href", "#" + anchor(kind, name));
                out.element("small", name.packageName());
            });
            cells.forEach(cell -> out.element("td", cell));
        });
    }

    private void legend() {
        for (Diagram.Content content : Diagram.Content.values()) {
            String name = content.name().toLowerCase(Locale.ROOT);
            out.element("i", "", "class", name);
            out.text(name);
        }
    }

    private void section(String kind, ClassName name, Runnable content) {
        Runnable whole = () -> {
            out.element("h2", () -> {
                out.text(String.join(".", name.simpleNames()));
                out.element("small", name.packageName());
            });
            content.run();
        };
        out.verbatim("\n");
        out.element("section", whole, "id", anchor(kind, name));
    }

    private static String anchor(String kind, ClassName name) {
        return kind + "-" + name.canonicalName();
    }

    private static String styleSheet() {
        try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
