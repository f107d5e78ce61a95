package dev.inlay.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.inlay.testing.Tool;
import dev.inlay.tests.harness.Build;
import dev.inlay.tests.harness.Javac;
import dev.inlay.tests.harness.Source;
import java.io.IOException;
import java.net.URLDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;

final class ReportTest {
    private static final Path FIXTURES = Path.of("fixtures", "report");
    private static final Source SMALL =
            Source.inPackage("small", "@Match(int.class) interface Any { @When(\"_\") void any(); }");

    @Test
    void isWrittenOnlyWhenAskedFor() {
        assertFalse(hasReport(Javac.strict()));
        assertFalse(hasReport(Javac.strict().withOptions("-Ainlay.report=false")));
        assertTrue(hasReport(Javac.strict().withOptions("-Ainlay.report=true")));
    }

    @Test
    void anyOtherSettingIsAnError() {
        Build build = Javac.strict().withOptions("-Ainlay.report=out.html").compile(SMALL);
        assertEquals(
                List.of("[BAD_OPTION] inlay.report is \"out.html\": write true or false"),
                build.diagnostics().stream()
                        .map(error -> error.getMessage(Locale.ROOT))
                        .toList());
    }

    private static boolean hasReport(Javac javac) {
        return Files.exists(javac.compile(SMALL).orFail().output().resolve("inlay-report.html"));
    }

    /** What a browser makes of the page, as {@code probe.html} measures it. */
    @Nested
    @TestInstance(TestInstance.Lifecycle.PER_CLASS)
    final class InChromium {
        private List<String> findings;

        @BeforeAll
        void open(@TempDir Path profile) throws IOException {
            Tool chromium = Tool.require("chromium");
            Path folder = Javac.strict()
                    .withOptions("-Ainlay.report")
                    .compile(Source.read(FIXTURES.resolve("shown.java")))
                    .orFail()
                    .output();
            Path probe = Files.copy(FIXTURES.resolve("probe.html"), folder.resolve("probe.html"));
            List<Object> arguments = new ArrayList<>(List.of(
                    "--headless",
                    "--disable-gpu",
                    "--disable-quic",
                    "--no-first-run",
                    "--disable-background-networking",
                    "--disable-component-update",
                    "--disable-sync",
                    "--host-resolver-rules=MAP * ~NOTFOUND",
                    "--user-data-dir=" + profile,
                    "--allow-file-access-from-files",
                    "--dump-dom",
                    probe.toUri()));
            if (System.getProperty("user.name").equals("root")) {
                // Chromium refuses to start as root otherwise.
                arguments.addFirst("--no-sandbox");
            }
            String encoded = Pattern.compile("<pre id=\"findings\">([^<]+)")
                    .matcher(chromium.run(folder, arguments.toArray()))
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            findings = URLDecoder.decode(encoded, UTF_8).lines().toList();
        }

        @Test
        void loadsNothingAndKeepsUsersTextAsText() {
            assertEquals(List.of("0"), found("resources"));
            assertEquals(List.of("Inlay report"), found("title"));
            assertFalse(found("tag").contains("script") || found("tag").contains("img"), found("tag")::toString);
            String labels = String.join(" ", found("label"));
            for (String text : List.of("</text></svg><script>document.title=", "\"><img src=x>&amp;", "最高")) {
                assertTrue(labels.contains(text), labels);
            }
        }

        @Test
        void drawsBitsToScaleInTheOrderOfMemory() {
            assertEquals(
                    List.of(
                            "63:3 = 0 @0+793 | 2:0 unused @793+39",
                            "63:3 pointer to block @0+793 | 2:1 unused @793+26 | 0 color @819+13",
                            "63:0 key signed @0+832",
                            "127:64 left: Tree @0+832",
                            "191:128 right: Tree @0+832"),
                    found("lane layout-shown.Tree"));
            assertEquals(
                    List.of(
                            "0:3 version @0+104 | 4:15 größe$ @104+312 | 16:47 address signed @416+416",
                            "16:47 address signed @0+416"),
                    found("lane layout-shown.Header"));
            assertEquals(
                    List.of("4079:0 code @0+832", "4095:4080 magic @0+208 | 4079:0 code @208+624"),
                    found("lane layout-shown.Sector"));
        }

        /** The two forms of the tree have 64 + 256 bits, of which 3 + 2 are unused. An OCaml node has a header. */
        @Test
        void givesTheWasteAndTheSizesUnderOtherStrategies() {
            assertTrue(found("row overview").contains("Treeshown|explicit|2|64|8 to 32|2%"), findings::toString);
            List<String> sizes = found("row layout-shown.Tree");
            assertTrue(
                    sizes.containsAll(List.of("this one (explicit)|64|8 to 32|", "OCAML|64|8 to 48|")),
                    sizes::toString);
            assertTrue(sizes.getLast().startsWith("DENSE|DENSE cannot lay out Tree: left"), sizes::toString);
        }

        @Test
        void drawsGraphsWithNothingInTheWay() {
            assertEquals(List.of("7 boxes 7 arrows"), found("graph matcher-shown.Clash"));
            assertEquals(List.of(), found("fault:"));
        }

        private List<String> found(String subject) {
            return findings.stream()
                    .filter(line -> line.startsWith(subject + " "))
                    .map(line -> line.substring(subject.length() + 1))
                    .toList();
        }
    }
}
