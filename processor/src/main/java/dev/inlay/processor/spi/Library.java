package dev.inlay.processor.spi;

import dev.inlay.processor.diagnostic.Origin;
import dev.inlay.processor.ir.NativeUnit;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What one compilation gives a library.
 *
 * @param name ASCII letters, digits, underscores and hyphens, with a letter first
 * @param origin where a failure of the whole library is reported
 * @param members the optimised units of each member, by its canonical name
 */
public record Library(String name, Origin origin, SortedMap<String, List<NativeUnit>> members) {
    public Library {
        members = Collections.unmodifiableSortedMap(new TreeMap<>(members));
    }
}
