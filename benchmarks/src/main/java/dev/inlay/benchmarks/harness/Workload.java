package dev.inlay.benchmarks.harness;

import java.util.LinkedHashMap;
import java.util.Objects;
import java.util.SequencedMap;
import java.util.function.IntFunction;

/**
 * One job. Each contender is compared with the first.
 *
 * @param unit what a size counts
 * @param small the size that fits in the cache
 * @param large the usual size; the last one is ten times that
 * @param isSlow whether one run at the large size takes a good part of a second, and so warms itself up
 */
public record Workload(
        String name,
        String unit,
        int small,
        int large,
        boolean isSlow,
        SequencedMap<String, IntFunction<Trial>> contenders) {
    public static Workload of(String name, String unit, int small, int large) {
        return new Workload(name, unit, small, large, false, new LinkedHashMap<>());
    }

    public Workload slow() {
        return new Workload(name, unit, small, large, true, contenders);
    }

    public Workload with(String contender, IntFunction<Trial> preparation) {
        SequencedMap<String, IntFunction<Trial>> more = new LinkedHashMap<>(contenders);
        more.put(contender, preparation);
        return new Workload(name, unit, small, large, isSlow, more);
    }

    public Trial prepare(String contender, int size) {
        return Objects.requireNonNull(contenders.get(contender), contender).apply(size);
    }
}
