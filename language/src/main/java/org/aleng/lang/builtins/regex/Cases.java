package org.aleng.lang.builtins.regex;

/** Unicode's simple case folding. The forms of one letter make a ring: k, K and the Kelvin sign, for example. */
final class Cases {
    /** No letter from here on has a case. */
    private static final int END = 0x1F000;

    private static final int DOTTED_CAPITAL_I = 0x130;
    private static final int DOTLESS_SMALL_I = 0x131;

    /** How far it is from each character to the next of its ring. */
    private static final int[] DISTANCES = new int[END];

    static {
        for (int code = 0; code < END; code++) {
            int folded = Character.toLowerCase(Character.toUpperCase(code));
            // Only Turkish pairs those two with the plain i and I.
            if (folded != code && code != DOTTED_CAPITAL_I && code != DOTLESS_SMALL_I) {
                DISTANCES[code] = next(folded) - code;
                DISTANCES[folded] = code - folded;
            }
        }
    }

    private Cases() {}

    /** The character itself if it has no other case. */
    static int next(int code) {
        return code < END ? code + DISTANCES[code] : code;
    }
}
