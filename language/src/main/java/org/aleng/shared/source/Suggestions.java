package org.aleng.shared.source;

import java.util.Locale;

/** Finds the name that a user most likely meant. */
public final class Suggestions {
    private static final int LONGEST_NAME = 64;

    private Suggestions() {}

    /** A "Did you mean" hint, or null if no candidate is close. Of equally close ones, the first wins. */
    public static String didYouMean(String name, Iterable<String> candidates) {
        if (name.length() > LONGEST_NAME) {
            return null;
        }
        String wanted = name.toLowerCase(Locale.ROOT);
        String best = null;
        int bestDistance = name.length() < 3 ? 1 : name.length() < 6 ? 2 : 3;
        for (String candidate : candidates) {
            if (!candidate.equals(name) && Math.abs(candidate.length() - name.length()) < bestDistance) {
                int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
                if (distance < bestDistance) {
                    best = candidate;
                    bestDistance = distance;
                }
            }
        }
        return best == null ? null : "Did you mean '" + best + "'?";
    }

    /** Edit distance, in which swapping two neighbours, the commonest slip, counts as one edit. */
    private static int distance(String a, String b) {
        int[][] edits = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    edits[i][j] = i + j;
                    continue;
                }
                int change = edits[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                edits[i][j] = Math.min(change, Math.min(edits[i - 1][j], edits[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    edits[i][j] = Math.min(edits[i][j], edits[i - 2][j - 2] + 1);
                }
            }
        }
        return edits[a.length()][b.length()];
    }
}
