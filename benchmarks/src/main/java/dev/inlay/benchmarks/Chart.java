package dev.inlay.benchmarks;

import java.util.List;
import java.util.Locale;

/** Draws each contender's speed as a multiple of the first one's, in two columns of panels with a scale each. */
final class Chart {
    private static final int PANEL = 440;
    private static final int LABELS = 190;
    private static final int LONGEST_BAR = 190;
    private static final int ROW = 16;

    private Chart() {}

    static String of(List<Table> tables) {
        StringBuilder body = new StringBuilder();
        int[] bottoms = {0, 0};
        for (Table table : tables) {
            if (!table.large().isEmpty()) {
                int column = bottoms[1] < bottoms[0] ? 1 : 0;
                body.append(format(
                        "<g transform=\"translate(%d %d)\">\n%s</g>\n", column * PANEL, bottoms[column], panel(table)));
                bottoms[column] += (table.large().size() + 3) * ROW;
            }
        }
        return format("""
                <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="sans-serif" font-size="11">
                <rect width="100%%" height="100%%" fill="white"/>
                %s</svg>
                """, 2 * PANEL, Math.max(bottoms[0], bottoms[1]), body);
    }

    private static String panel(Table table) {
        List<Measurement> rows = table.large();
        double fastest = rows.stream().mapToDouble(Measurement::nanos).min().orElseThrow();
        StringBuilder svg = new StringBuilder(format(
                "<text x=\"10\" y=\"20\" font-weight=\"bold\">%s, %,d %ss: times as fast as %s</text>\n",
                table.workload().name(),
                table.workload().large(),
                table.workload().unit(),
                rows.getFirst().contender()));
        int y = 2 * ROW;
        for (Measurement row : rows) {
            double length = LONGEST_BAR * fastest / row.nanos();
            svg.append(format(
                            "<text x=\"%d\" y=\"%d\" text-anchor=\"end\">%s</text>",
                            LABELS - 6, y + 10, row.contender()))
                    .append(format(
                            "<rect x=\"%d\" y=\"%d\" width=\"%.1f\" height=\"12\" fill=\"%s\"/>",
                            LABELS, y, length, row.contender().startsWith("Inlay") ? "#1f6fb2" : "#b4b9bf"))
                    .append(format(
                            "<text x=\"%.1f\" y=\"%d\">%s</text>\n",
                            LABELS + length + 4,
                            y + 10,
                            Table.rounded(rows.getFirst().nanos() / row.nanos())));
            y += ROW;
        }
        return svg.toString();
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static String format(String format, Object... arguments) {
        return String.format(Locale.ROOT, format, arguments);
    }
}
