package org.aleng.lang.builtins.regex;

import java.util.ArrayList;
import java.util.List;

/** The classes that have names. Perl's and POSIX's hold only ASCII. Each method gives null for an unknown name. */
final class NamedSets {
    /** The two-letter name of each value of {@link Character#getType}. */
    private static final String CATEGORIES = "CnLuLlLtLmLoMnMeMcNdNlNoZsZlZpCcCf--CoCsPdPsPePcPoSmScSkSoPiPf";

    private NamedSets() {}

    /** By the small letter of {@code \d}, {@code \s} or {@code \w}. */
    static CharSet perl(int letter) {
        return switch (letter) {
            case 'd' -> posix("digit");
            case 's' -> ranges("\t\n\f\r  ");
            case 'w' -> posix("word");
            default -> null;
        };
    }

    static CharSet posix(String name) {
        return switch (name) {
            case "alnum" -> ranges("09AZaz");
            case "alpha" -> ranges("AZaz");
            case "ascii" -> ranges("\0\177");
            case "blank" -> ranges("\t\t  ");
            case "cntrl" -> ranges("\0\37\177\177");
            case "digit" -> ranges("09");
            case "graph" -> ranges("!~");
            case "lower" -> ranges("az");
            case "print" -> ranges(" ~");
            case "punct" -> ranges("!/:@[`{~");
            case "space" -> ranges("\t\r  ");
            case "upper" -> ranges("AZ");
            case "word" -> ranges("09AZ__az");
            case "xdigit" -> ranges("09AFaf");
            default -> null;
        };
    }

    private static CharSet ranges(String ends) {
        List<int[]> ranges = new ArrayList<>();
        for (int i = 0; i < ends.length(); i += 2) {
            ranges.add(new int[] {ends.charAt(i), ends.charAt(i + 1)});
        }
        return CharSet.union(ranges, List.of());
    }

    /** A general category, a script, or {@code Any}. */
    static CharSet unicode(String name) {
        int types = types(name);
        if (types != 0) {
            return CharSet.where(code -> (types >> Character.getType(code) & 1) != 0);
        }
        try {
            Character.UnicodeScript script = Character.UnicodeScript.forName(name);
            return CharSet.where(code -> Character.UnicodeScript.of(code) == script);
        } catch (IllegalArgumentException e) {
            return name.equals("Any") ? CharSet.ANY : null;
        }
    }

    /** A bit for each type of the category. To RE2, {@code C} leaves out the unassigned characters. */
    private static int types(String name) {
        int types = 0;
        if ((name.length() == 1 || name.length() == 2) && name.charAt(0) != '-') {
            for (int type = name.equals("C") ? 1 : 0; 2 * type < CATEGORIES.length(); type++) {
                types |= CATEGORIES.startsWith(name, 2 * type) ? 1 << type : 0;
            }
        }
        return types;
    }
}
