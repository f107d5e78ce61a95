package dev.inlay.llvm;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.inlay.llvm.c.CFunction;
import dev.inlay.llvm.c.CNames;
import dev.inlay.llvm.c.Header;
import dev.inlay.llvm.platform.Platform;
import dev.inlay.llvm.print.ModulePrinter;
import dev.inlay.llvm.tool.Job;
import dev.inlay.llvm.tool.ToolFailure;
import dev.inlay.processor.ir.NativeUnit;
import dev.inlay.processor.spi.Library;
import dev.inlay.processor.spi.Outputs;
import dev.inlay.processor.spi.Outputs.Folder;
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
 * Brings one library up to date. A product is named by a digest of all that goes into it, so whatever has not changed is
 * found in the ledger; and a file that would get the bytes that it has is left alone.
 */
final class LibraryBuild {
    private static final String SHIPPED = "META-INF/native/";
    private static final String UNSHIPPED = "inlay-native/";

    /** A product that is to be copied to a file. */
    private record Delivery(String product, Folder folder, String path) {}

    private final Library library;
    private final Settings settings;
    private final Outputs outputs;
    private final Job job;
    private final Folder cache;
    private final Ledger earlier;

    /** The products that the job makes. All others are in the earlier ledger. */
    private final Set<String> made = new HashSet<>();

    private final List<Delivery> deliveries = new ArrayList<>();

    LibraryBuild(Library library, Settings settings, Outputs outputs, Job job) {
        this.library = library;
        this.settings = settings;
        this.outputs = outputs;
        this.job = job;
        cache = settings.cache() == null ? outputs.sources() : new CacheFolder(settings.cache());
        earlier = cache.read(ledgerPath()).flatMap(Ledger::parse).orElse(Ledger.EMPTY);
    }

    private String ledgerPath() {
        return UNSHIPPED + library.name() + ".ledger";
    }

    void run() throws IOException, ToolFailure {
        List<Ledger.Unit> units = units();
        for (Platform platform : settings.platforms()) {
            link(platform, modules(units, platform));
        }
        job.run();

        SortedMap<String, byte[]> products = new TreeMap<>();
        for (Ledger.Unit unit : units) {
            for (String module : unit.modules().values()) {
                products.put(Job.object(module), product(Job.object(module)));
            }
        }
        for (Delivery delivery : deliveries) {
            byte[] bytes = product(delivery.product());
            products.put(delivery.product(), bytes);
            update(delivery.folder(), delivery.path(), bytes);
        }
        update(outputs.classes(), SHIPPED + "include/" + library.name() + ".h", header(units));
        update(cache, ledgerPath(), new Ledger(units, products).toBytes());
    }

    /** The units of all members, in the order of the members' names. */
    private List<Ledger.Unit> units() throws IOException {
        List<Ledger.Unit> units = new ArrayList<>(earlier.units());
        units.removeIf(unit ->
                library.members().containsKey(unit.member()) || !outputs.isMember(unit.member(), library.name()));
        CNames names = CNames.ofFunctions(units.stream()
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
            List<String> products = new ArrayList<>(List.of(Job.object(module)));
            if (settings.keep()) {
                String stem =
                        UNSHIPPED + library.name() + "/" + platform.id() + "/" + CNames.ascii(member) + "-" + number;
                // At once, so that the text is there to read if LLVM refuses it.
                update(outputs.sources(), stem + ".ll", text.getBytes(UTF_8));
                for (String ending : Job.READABLE) {
                    products.add(module + ending);
                    deliveries.add(new Delivery(module + ending, outputs.sources(), stem + ending));
                }
            }
            if (mustMake(products)) {
                job.compile(module, text, platform, settings.keep());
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
        String folder = Digest.of(library.name() + modules);
        List<String> products = new ArrayList<>();
        for (String file : Job.linkedFiles(library.name(), platform)) {
            products.add(folder + "/" + file);
            deliveries.add(new Delivery(products.getLast(), outputs.classes(), SHIPPED + platform.id() + "/" + file));
        }
        if (mustMake(products)) {
            for (String module : modules) {
                if (!made.contains(Job.object(module))) {
                    job.provide(module, product(Job.object(module)));
                }
            }
            job.link(folder, library.name(), platform, modules);
        }
    }

    /** Whether a step with these products has still to be added to the job, which the caller then does. */
    private boolean mustMake(List<String> products) {
        return !earlier.products().keySet().containsAll(products) && made.addAll(products);
    }

    private byte[] product(String name) throws IOException {
        return made.contains(name)
                ? job.read(name)
                : Objects.requireNonNull(earlier.products().get(name));
    }

    private byte[] header(List<Ledger.Unit> units) {
        List<String> declarations = units.stream()
                .flatMap(unit -> unit.declarations().stream().map(Map.Entry::getValue))
                .toList();
        return Header.print(library.name(), declarations).getBytes(US_ASCII);
    }

    private static void update(Folder folder, String path, byte[] bytes) throws IOException {
        if (folder.read(path).filter(old -> Arrays.equals(old, bytes)).isEmpty()) {
            folder.write(path, bytes);
        }
    }
}
