package dev.inlay.llvm;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.inlay.llvm.c.CFunction;
import dev.inlay.llvm.c.CNames;
import dev.inlay.llvm.c.Header;
import dev.inlay.llvm.platform.Platform;
import dev.inlay.llvm.print.ModulePrinter;
import dev.inlay.llvm.tool.Job;
import dev.inlay.llvm.tool.ToolFailure;
import dev.inlay.processor.ir.NativeUnit;
import dev.inlay.processor.spi.ClassOutput;
import dev.inlay.processor.spi.Library;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Brings one library up to date. A module goes by the digest of its text, so whatever has not changed is found in the
 * ledger; and a file that would get the bytes that it has is left alone.
 */
final class LibraryBuild {
    private static final String NATIVE = "META-INF/native/";
    private static final String PRIVATE = "META-INF/inlay/native/";

    private final Library library;
    private final Settings settings;
    private final ClassOutput output;
    private final Job job;
    private final String ledgerPath;
    private final Ledger earlier;

    /** The modules that the job compiles. */
    private final Set<String> compiled = new HashSet<>();

    /** For each path of the class output that the job makes, its file there. */
    private final SortedMap<String, String> made = new TreeMap<>();

    LibraryBuild(Library library, Settings settings, ClassOutput output, Job job) {
        this.library = library;
        this.settings = settings;
        this.output = output;
        this.job = job;
        ledgerPath = PRIVATE + library.name() + ".ledger";
        earlier = output.read(ledgerPath).flatMap(Ledger::parse).orElse(Ledger.EMPTY);
    }

    void run() throws IOException, ToolFailure {
        List<Ledger.Unit> units = units();
        for (Platform platform : settings.platforms()) {
            link(platform, modules(units, platform));
        }
        job.run();

        Ledger ledger = ledger(units);
        for (Map.Entry<String, String> file : made.entrySet()) {
            update(file.getKey(), job.read(file.getValue()));
        }
        List<String> declarations = units.stream()
                .flatMap(unit -> unit.declarations().stream().map(Map.Entry::getValue))
                .toList();
        update(
                NATIVE + "include/" + library.name() + ".h",
                Header.print(library.name(), declarations).getBytes(US_ASCII));
        update(ledgerPath, ledger.toBytes());
    }

    /** The units of all members, in the order of the members' names. */
    private List<Ledger.Unit> units() throws IOException {
        List<Ledger.Unit> units = new ArrayList<>(earlier.units());
        units.removeIf(unit ->
                library.members().containsKey(unit.member()) || !output.isMember(unit.member(), library.name()));
        CNames names = new CNames(units.stream()
                .flatMap(unit -> unit.declarations().stream().map(Map.Entry::getKey))
                .toList());
        for (Map.Entry<String, List<NativeUnit>> member : library.members().entrySet()) {
            int number = 1;
            for (NativeUnit unit : member.getValue()) {
                List<CFunction> exports = CFunction.of(library.name(), unit, names);
                units.add(compile(member.getKey(), number++, new ModulePrinter(unit), exports));
            }
        }
        units.sort(Comparator.comparing(Ledger.Unit::member));
        return units;
    }

    private Ledger.Unit compile(String member, int number, ModulePrinter printer, List<CFunction> exports)
            throws IOException {
        String fingerprint = LlvmBackend.fingerprint(printer);
        SortedMap<String, String> modules = new TreeMap<>();
        for (Platform platform : settings.platforms()) {
            String text = printer.print(platform, fingerprint, exports);
            String module = Digest.of(text);
            modules.put(platform.id(), module);
            if ((settings.keep() || !earlier.objects().containsKey(module)) && compiled.add(module)) {
                job.compile(module, text, platform, settings.keep());
            }
            if (settings.keep()) {
                String stem =
                        PRIVATE + library.name() + "/" + platform.id() + "/" + CNames.ascii(member) + "-" + number;
                Job.READABLE.forEach(ending -> made.put(stem + ending, module + ending));
            }
        }
        return new Ledger.Unit(
                member,
                exports.stream()
                        .map(each -> Map.entry(each.name(), each.declaration()))
                        .toList(),
                modules);
    }

    private List<String> modules(List<Ledger.Unit> units, Platform platform) {
        List<String> modules = new ArrayList<>();
        for (Ledger.Unit unit : units) {
            String module = unit.modules().get(platform.id());
            if (module == null) {
                throw LlvmBackend.failed(
                        library,
                        unit.member() + " was compiled earlier, and not for " + platform.id() + ": compile it again");
            }
            modules.add(module);
        }
        return modules;
    }

    private void link(Platform platform, List<String> modules) throws IOException {
        List<String> files = Job.linkedFiles(library.name(), platform);
        boolean isCurrent = files.stream()
                .allMatch(file -> output.read(NATIVE + file)
                        .filter(bytes ->
                                stamp(modules, bytes).equals(earlier.stamps().get(file)))
                        .isPresent());
        if (isCurrent) {
            return;
        }
        for (String module : modules) {
            if (!compiled.contains(module)) {
                job.provide(module, object(module));
            }
        }
        job.link(library.name(), platform, modules);
        files.forEach(file -> made.put(NATIVE + file, file));
    }

    private Ledger ledger(List<Ledger.Unit> units) throws IOException {
        SortedMap<String, byte[]> objects = new TreeMap<>();
        for (Ledger.Unit unit : units) {
            for (String module : unit.modules().values()) {
                objects.put(module, object(module));
            }
        }
        SortedMap<String, String> stamps = new TreeMap<>();
        for (Platform platform : settings.platforms()) {
            for (String file : Job.linkedFiles(library.name(), platform)) {
                boolean isNew = made.containsKey(NATIVE + file);
                stamps.put(
                        file,
                        isNew
                                ? stamp(modules(units, platform), job.read(file))
                                : earlier.stamps().get(file));
            }
        }
        return new Ledger(units, objects, stamps);
    }

    private byte[] object(String module) throws IOException {
        return compiled.contains(module)
                ? job.read(module + ".o")
                : Objects.requireNonNull(earlier.objects().get(module));
    }

    private static String stamp(List<String> modules, byte[] linked) {
        return Digest.of(modules + Digest.of(linked));
    }

    private void update(String path, byte[] bytes) throws IOException {
        if (output.read(path).filter(old -> Arrays.equals(old, bytes)).isEmpty()) {
            output.write(path, bytes);
        }
    }
}
