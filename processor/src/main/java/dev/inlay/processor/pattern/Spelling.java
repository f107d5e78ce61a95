package dev.inlay.processor.pattern;

import java.util.Collection;
import java.util.Locale;

/** Helps with a name that means nothing. */
public final class Spelling {
    private static final int MOST_LISTED = 12;

    private Spelling() {}

    /** The end of a message: the nearest of {@code known} if one is near, else a list of them, else nothing. */
    public static String hint(String name, Collection<String> known) {
        String nearest = null;
        int least = Math.max(2, name.length() / 3) + 1;
        for (String candidate : known) {
            if (Math.abs(candidate.length() - name.length()) < least) {
                int distance = distance(name.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
                if (distance < least && distance < candidate.length()) {
                    least = distance;
                    nearest = candidate;
                }
            }
        }
        if (nearest != null) {
            return "; did you mean " + nearest + "?";
        }
        String listed = String.join(", ", known.stream().limit(MOST_LISTED).toList());
        return known.isEmpty() ? "" : "; choose from " + listed + (known.size() > MOST_LISTED ? ", ..." : "");
    }

    /** The fewest edits between two words: one adds, drops or changes a letter, or swaps two neighbours. */
    private static int distance(String from, String to) {
        int[] twoBack = new int[0];
        int[] previous = new int[0];
        for (int i = 0; i <= from.length(); i++) {
            int[] row = new int[to.length() + 1];
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    row[j] = i + j;
                    continue;
                }
                int change = from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1;
                row[j] = Math.min(previous[j - 1] + change, Math.min(previous[j], row[j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    row[j] = Math.min(row[j], twoBack[j - 2] + 1);
                }
            }
            twoBack = previous;
            previous = row;
        }
        return previous[to.length()];
    }
}
