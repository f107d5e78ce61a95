package dev.inlay.processor;

import com.palantir.javapoet.JavaFile;
import dev.inlay.processor.diagnostic.ErrorCode;
import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.diagnostic.Problem;
import dev.inlay.processor.diagnostic.Refusal;
import dev.inlay.processor.ir.Facade;
import dev.inlay.processor.ir.NativeUnit;
import dev.inlay.processor.java.NativeClass;
import dev.inlay.processor.optimise.Optimiser;
import dev.inlay.processor.optimise.Target;
import dev.inlay.processor.spi.Library;
import dev.inlay.processor.spi.NativeBackend;
import dev.inlay.processor.spi.Outputs;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Collects the units of each native library over the rounds of a compilation, and has them built in the last. */
final class NativeLibraries {
    static final Set<String> OPTIONS = Set.of(NativeBackend.TARGETS, NativeBackend.KEEP, NativeBackend.CACHE);

    /** Fit for a file on every platform and, with underscores for hyphens, for the start of a name in C. */
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_-]{0,63}");

    private final Map<String, String> options;
    private final SortedMap<String, Library> libraries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
    private @Nullable NativeBackend backend;

    NativeLibraries(Map<String, String> options) {
        this.options = options;
    }

    /** Adds units of the type {@code member} to a library, and gives the classes through which Java calls them. */
    List<JavaFile> add(String library, String member, Origin origin, List<NativeUnit> units) {
        checkName(library, origin);
        NativeBackend found = backend(origin);
        List<NativeUnit> optimised =
                units.stream().map(NativeLibraries::optimise).toList();
        List<JavaFile> classes = optimised.stream()
                .filter(unit -> unit.facade() != null)
                .map(unit -> NativeClass.print(library, unit, found.fingerprint(unit)))
                .toList();

        Library earlier = libraries.getOrDefault(library, new Library(library, origin, new TreeMap<>()));
        SortedMap<String, List<NativeUnit>> members = new TreeMap<>(earlier.members());
        List<NativeUnit> all = new ArrayList<>(members.getOrDefault(member, List.of()));
        all.addAll(optimised);
        members.put(member, all);
        libraries.put(library, new Library(library, earlier.origin(), members));
        return classes;
    }

    /** Builds every library, and tells what went wrong. */
    List<Problem> link(Outputs outputs) {
        List<Problem> problems = new ArrayList<>();
        for (Library library : libraries.values()) {
            try {
                backend(library.origin()).build(library, options, outputs);
            } catch (Refusal refusal) {
                problems.addAll(refusal.problems());
            } catch (RuntimeException | StackOverflowError | AssertionError | LinkageError fault) {
                problems.add(Problem.crash(library.origin(), fault));
            }
        }
        return problems;
    }

    private static NativeUnit optimise(NativeUnit unit) {
        Facade facade = unit.facade();
        return new NativeUnit(
                Optimiser.optimise(unit.program(), Target.NATIVE),
                facade == null ? null : facade.withProgram(Optimiser.optimise(facade.program(), Target.JAVA)),
                unit.exports());
    }

    private void checkName(String library, Origin origin) {
        if (!NAME.matcher(library).matches()) {
            throw new Refusal(
                    ErrorCode.BAD_NAME,
                    origin,
                    "\"" + library + "\" cannot name a native library: use at most 64 ASCII letters, digits,"
                            + " underscores and hyphens, with a letter first");
        }
        Library alike = libraries.get(library);
        if (alike != null && !alike.name().equals(library)) {
            throw new Refusal(
                    ErrorCode.BAD_NAME,
                    origin,
                    "the native libraries " + alike.name() + " and " + library
                            + " would be one file on macOS and Windows: spell them alike, or rename one");
        }
    }

    private NativeBackend backend(Origin origin) {
        if (backend == null) {
            try {
                backend = ServiceLoader.load(NativeBackend.class, NativeBackend.class.getClassLoader())
                        .findFirst()
                        .orElseThrow(() -> noBackend(origin, ""));
            } catch (ServiceConfigurationError broken) {
                throw noBackend(origin, " (" + broken.getMessage() + ")");
            }
        }
        return backend;
    }

    private static Refusal noBackend(Origin origin, String reason) {
        return new Refusal(
                ErrorCode.NATIVE_BUILD,
                origin,
                "@NativeLibrary needs LLVM" + reason
                        + ": put dev.inlay:inlay-llvm-native on the processor path, beside inlay-processor");
    }
}
