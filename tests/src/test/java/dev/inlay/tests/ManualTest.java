package dev.inlay.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** What the manual promises beyond its Java, which {@link DocumentationTest} compiles. */
class ManualTest {
    private static final Path ROOT = Path.of("..");
    private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(?:#([^)]*))?\\)");

    @Test
    void theReadmeShowsTheProjectThatIsBuilt() throws IOException {
        String readme = Files.readString(ROOT.resolve("README.md"));
        Path project = ROOT.resolve("builds/src/it/readme");
        Map<String, String> files = Map.of("xml", "pom.xml", "java", "src/main/java/example/Main.java");
        for (Map.Entry<String, String> file : files.entrySet()) {
            String block = readme.split("```" + file.getKey(), -1)[1].split("```", -1)[0];
            String built = Files.readString(project.resolve(file.getValue()));
            assertTrue(built.replaceAll("\\s", "").contains(block.replaceAll("\\s", "")), file.getValue());
        }
    }

    @Test
    void everyLinkLeadsSomewhere() throws IOException {
        List<String> broken = new ArrayList<>();
        for (Path page : DocumentationTest.pages()) {
            for (Matcher link = LINK.matcher(Files.readString(page)); link.find(); ) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                if (!Files.exists(target)
                        || (link.group(2) != null && !anchors(target).contains(link.group(2)))) {
                    broken.add(page + " " + link.group());
                }
            }
        }
        assertEquals(List.of(), broken);
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(line -> line.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .strip()
                        .replace(' ', '-'))
                .toList();
    }
}
