package dev.inlay.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.code_intelligence.jazzer.Jazzer;
import com.code_intelligence.jazzer.api.FuzzedDataProvider;
import dev.inlay.processor.model.DataType;
import dev.inlay.processor.model.Type;
import dev.inlay.processor.pattern.PatternParser;
import dev.inlay.testing.Tool;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Runs each fuzzer's seeds and kept inputs through Jazzer. The kept inputs are the lines of {@code
 * fixtures/files/corpus/}, in Base64. With {@code -Dfuzz.seconds=600} each goes on to try new inputs for that long. An input that fails
 * is left in {@code target/fuzz/}; once the fault is mended, add it to the kept ones.
 */
class FuzzTest {
    private static final int SECONDS = Integer.getInteger("fuzz.seconds", 0);

    @Test
    void fromBytes() throws IOException, InterruptedException {
        fuzz(FromBytesFuzzer.class, FromBytesFuzzer.seeds(Saved.SUBJECTS));
    }

    @Test
    void verifyAndRead() throws IOException, InterruptedException {
        fuzz(VerifyFuzzer.class, VerifyFuzzer.seeds(Saved.SUBJECTS));
    }

    @Test
    void parsers() throws IOException, InterruptedException {
        fuzz(ParserFuzzer.class, ParserFuzzer.seeds());
    }

    private static void fuzz(Class<?> fuzzer, List<byte[]> seeds) throws IOException, InterruptedException {
        String name = fuzzer.getSimpleName();
        Path work = Files.createTempDirectory(Files.createDirectories(Path.of("target", "fuzz")), name);
        Path corpus = Files.createDirectory(work.resolve("corpus"));
        List<byte[]> inputs = new ArrayList<>(seeds);
        Files.readAllLines(Saved.FOLDER.resolve("corpus").resolve(name + ".txt"))
                .forEach(line -> inputs.add(Base64.getDecoder().decode(line)));
        for (int i = 0; i < inputs.size(); i++) {
            Files.write(corpus.resolve(Integer.toString(i)), inputs.get(i));
        }
        Path log = work.resolve("log");
        List<String> command = command(fuzzer);
        Files.write(work.resolve("command"), command);
        Process jazzer = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            int status = jazzer.waitFor();
            List<String> lines = Files.readAllLines(log, StandardCharsets.ISO_8859_1);
            String end = String.join("\n", lines.subList(Math.max(0, lines.size() - 60), lines.size()));
            assertEquals(0, status, end);
            assertTrue(end.contains("stat::number_of_executed_units"), end);
        } finally {
            jazzer.destroyForcibly();
        }
    }

    private static List<String> command(Class<?> fuzzer) {
        List<String> command = new ArrayList<>(List.of(
                Tool.java().executable().toString(),
                SECONDS > 0 ? "-XX:+TieredCompilation" : "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-Xmx512m",
                "--enable-native-access=ALL-UNNAMED",
                "-cp",
                Saved.classPath(
                        Jazzer.class,
                        FuzzedDataProvider.class,
                        PatternParser.class,
                        DataType.optional(Type.Builtin.STRING).name().getClass()),
                Jazzer.class.getName(),
                "--target_class=" + fuzzer.getName(),
                "--instrumentation_includes=saved.**:dev.inlay.runtime.**:dev.inlay.processor.**",
                "-max_len=2048",
                "-timeout=60",
                "-print_final_stats=1"));
        command.addAll(SECONDS > 0 ? List.of("-max_total_time=" + SECONDS) : List.of("--hooks=false", "-runs=0"));
        command.add("corpus");
        return command;
    }
}
