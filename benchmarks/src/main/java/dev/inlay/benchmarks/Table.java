package dev.inlay.benchmarks;

import dev.inlay.benchmarks.harness.Workload;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/** The measurements of one workload, by size. */
record Table(Workload workload, Map<Integer, List<Measurement>> sizes) {
    List<Measurement> large() {
        return Objects.requireNonNull(sizes.get(workload.large()));
    }

    /** A cell has the time for one unit, and how many times as fast as the first contender that is. */
    String markdown() {
        StringBuilder text = new StringBuilder("| " + workload.name() + ": ns for each " + workload.unit() + " |");
        sizes.keySet().forEach(size -> text.append(String.format(Locale.ROOT, " %,d |", size)));
        text.append(" Bytes | Allocated |\n|---|")
                .append("--:|".repeat(sizes.size() + 2))
                .append('\n');
        for (Measurement row : large()) {
            text.append("| ").append(row.contender()).append(" |");
            sizes.values()
                    .forEach(column -> text.append(' ')
                            .append(cell(row.contender(), column))
                            .append(" |"));
            text.append(String.format(
                    Locale.ROOT, " %s | %.0f |\n", row.bytes() == 0 ? "" : rounded(row.bytes()), row.allocated()));
        }
        return text.toString();
    }

    private static String cell(String contender, List<Measurement> column) {
        return column.stream()
                .filter(each -> each.contender().equals(contender))
                .map(each ->
                        rounded(each.nanos()) + " (" + rounded(column.getFirst().nanos() / each.nanos()) + "x)")
                .findFirst()
                .orElse("");
    }

    static String rounded(double value) {
        return String.format(Locale.ROOT, value < 2 ? "%.2f" : value < 20 ? "%.1f" : "%,.0f", value);
    }
}
