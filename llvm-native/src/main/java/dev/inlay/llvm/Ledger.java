package dev.inlay.llvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a library was made of. With it, a compilation that sees only some members can link them all, and one that changes
 * nothing need not start LLVM.
 *
 * @param products by name; among them the object of each module of each unit
 */
record Ledger(List<Unit> units, SortedMap<String, byte[]> products) {
    static final Ledger EMPTY = new Ledger(List.of(), new TreeMap<>());

    /** It changes with the form of the file, with the release of LLVM, and with how that is run. */
    private static final String FORMAT = "Inlay ledger 1, LLVM 20.1.7";

    /**
     * What is left of a unit when its source is gone.
     *
     * @param declarations the header's text for each C function, by name, in the order of the header
     * @param modules for each platform, the digest of the unit's module
     */
    record Unit(String member, List<Map.Entry<String, String>> declarations, SortedMap<String, String> modules) {}

    /** The ledger in a file, unless that is damaged or of another format. */
    static Optional<Ledger> parse(byte[] file) {
        try {
            DataInputStream outer = new DataInputStream(new ByteArrayInputStream(file));
            byte[] content = readBytes(outer);
            DataInputStream in = new DataInputStream(new ByteArrayInputStream(content));
            if (!readText(outer).equals(Digest.of(content)) || !readText(in).equals(FORMAT)) {
                return Optional.empty();
            }
            List<Unit> units = new ArrayList<>();
            for (int left = in.readInt(); left > 0; left--) {
                units.add(new Unit(readText(in), readPairs(in), sorted(readPairs(in))));
            }
            SortedMap<String, byte[]> products = new TreeMap<>();
            for (int left = in.readInt(); left > 0; left--) {
                products.put(readText(in), readBytes(in));
            }
            return Optional.of(new Ledger(units, products));
        } catch (IOException cutShort) {
            return Optional.empty();
        }
    }

    byte[] toBytes() throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(content);
        writeText(out, FORMAT);
        out.writeInt(units.size());
        for (Unit unit : units) {
            writeText(out, unit.member());
            writePairs(out, unit.declarations());
            writePairs(out, List.copyOf(unit.modules().entrySet()));
        }
        out.writeInt(products.size());
        for (Map.Entry<String, byte[]> product : products.entrySet()) {
            writeText(out, product.getKey());
            writeBytes(out, product.getValue());
        }

        ByteArrayOutputStream file = new ByteArrayOutputStream();
        DataOutputStream outer = new DataOutputStream(file);
        writeBytes(outer, content.toByteArray());
        writeText(outer, Digest.of(content.toByteArray()));
        return file.toByteArray();
    }

    private static SortedMap<String, String> sorted(List<Map.Entry<String, String>> pairs) {
        SortedMap<String, String> map = new TreeMap<>();
        pairs.forEach(pair -> map.put(pair.getKey(), pair.getValue()));
        return map;
    }

    private static List<Map.Entry<String, String>> readPairs(DataInputStream in) throws IOException {
        List<Map.Entry<String, String>> pairs = new ArrayList<>();
        for (int left = in.readInt(); left > 0; left--) {
            pairs.add(Map.entry(readText(in), readText(in)));
        }
        return pairs;
    }

    private static void writePairs(DataOutputStream out, List<Map.Entry<String, String>> pairs) throws IOException {
        out.writeInt(pairs.size());
        for (Map.Entry<String, String> pair : pairs) {
            writeText(out, pair.getKey());
            writeText(out, pair.getValue());
        }
    }

    private static String readText(DataInputStream in) throws IOException {
        return new String(readBytes(in), UTF_8);
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        writeBytes(out, text.getBytes(UTF_8));
    }

    private static byte[] readBytes(DataInputStream in) throws IOException {
        return in.readNBytes(Math.max(0, in.readInt()));
    }

    private static void writeBytes(DataOutputStream out, byte[] bytes) throws IOException {
        out.writeInt(bytes.length);
        out.write(bytes);
    }
}
