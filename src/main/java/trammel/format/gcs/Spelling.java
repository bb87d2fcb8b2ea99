package trammel.format.gcs;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds what a misspelt word was meant to be. */
public final class Spelling {
    private static final int SHORTEST_ABBREVIATION = 4;

    private Spelling() {}

    /**
     * The first of the candidates fewest edits away, whatever their case; failing that, one that the word abbreviates.
     * Null if none is near.
     */
    public static @Nullable String nearest(String word, Iterable<String> candidates) {
        String typed = word.toLowerCase(Locale.ROOT);
        int allowed = Math.min(3, (typed.length() + 1) / 3);
        String best = null;
        String completion = null;
        for (String candidate : candidates) {
            String known = candidate.toLowerCase(Locale.ROOT);
            if (candidate.equals(word)) {
                continue;
            }
            int edits = edits(typed, known, allowed);
            if (edits <= allowed) {
                best = candidate;
                allowed = edits - 1;
            } else if (completion == null && typed.length() >= SHORTEST_ABBREVIATION && known.startsWith(typed)) {
                completion = candidate;
            }
        }
        return best != null ? best : completion;
    }

    /** Insertions, deletions, changes and swaps of neighbours; any number above the limit once it is passed. */
    private static int edits(String a, String b, int limit) {
        if (Math.abs(a.length() - b.length()) > limit) {
            return limit + 1;
        }
        int[] older = new int[b.length() + 1];
        int[] last = new int[b.length() + 1];
        int[] row = new int[b.length() + 1];
        for (int j = 0; j < last.length; j++) {
            last[j] = j;
        }
        for (int i = 1; i <= a.length(); i++) {
            row[0] = i;
            int least = i;
            for (int j = 1; j <= b.length(); j++) {
                int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
                row[j] = Math.min(last[j - 1] + change, Math.min(last[j], row[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    row[j] = Math.min(row[j], older[j - 2] + 1);
                }
                least = Math.min(least, row[j]);
            }
            if (least > limit) {
                return least;
            }
            int[] spare = older;
            older = last;
            last = row;
            row = spare;
        }
        return last[b.length()];
    }
}
