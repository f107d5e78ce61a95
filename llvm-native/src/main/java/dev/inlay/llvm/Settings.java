package dev.inlay.llvm;

import dev.inlay.llvm.platform.Platform;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.spi.NativeBackend;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The processor's options, as far as they concern this back end. */
record Settings(
        List<Platform> platforms, boolean keep, @Nullable Path cache) {
    private static final String HOST = "host";

    /** Reads the options, in which one that was given with no value maps to null. */
    static Settings of(Map<String, String> options, Origin origin) {
        String targets = Objects.requireNonNullElse(options.getOrDefault(NativeBackend.TARGETS, HOST), "");
        String keep = Objects.requireNonNullElse(options.getOrDefault(NativeBackend.KEEP, "false"), "true");
        if (!keep.equals("true") && !keep.equals("false")) {
            throw new Refusal(
                    ErrorCode.BAD_OPTION, origin, NativeBackend.KEEP + " is \"" + keep + "\": write true or false");
        }
        List<Platform> platforms = Arrays.stream(targets.split(",", -1))
                .map(String::strip)
                .map(id -> id.equals(HOST) ? Platform.hostId() : id)
                .map(id -> Platform.named(id).orElseThrow(() -> unknown(id, origin)))
                .distinct()
                .sorted()
                .toList();
        return new Settings(platforms, Boolean.parseBoolean(keep), cache(options, origin));
    }

    private static @Nullable Path cache(Map<String, String> options, Origin origin) {
        if (!options.containsKey(NativeBackend.CACHE)) {
            return null;
        }
        String folder = Objects.requireNonNullElse(options.get(NativeBackend.CACHE), "");
        Refusal refusal = new Refusal(
                ErrorCode.BAD_OPTION, origin, NativeBackend.CACHE + " is \"" + folder + "\": name a folder");
        if (folder.isBlank()) {
            throw refusal;
        }
        try {
            return Path.of(folder);
        } catch (InvalidPathException _) {
            throw refusal;
        }
    }

    private static Refusal unknown(String id, Origin origin) {
        List<String> known = Arrays.stream(Platform.values()).map(Platform::id).toList();
        return new Refusal(
                ErrorCode.BAD_OPTION,
                origin,
                "there is no native target \"" + id + "\": give " + NativeBackend.TARGETS + " some of " + HOST + ", "
                        + String.join(", ", known));
    }
}
