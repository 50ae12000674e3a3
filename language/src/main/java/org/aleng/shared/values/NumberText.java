package org.aleng.shared.values;

import java.util.regex.Pattern;
import org.aleng.shared.source.Scanner;

/** Reads numbers from text: whatever a literal can spell or {@code Print} can write, with a sign. */
public final class NumberText {
    private static final int LONGEST_SURE_INT = 9;
    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?+((\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+|Infinity)");
    private static final Pattern HEXADECIMAL = Pattern.compile("[+-]?+0[xX]\\p{XDigit}++");

    private NumberText() {}

    /** Null if the text is not a number. */
    public static Object parse(String text) {
        if (isShortAndWhole(text)) {
            return Integer.parseInt(text);
        } else if (DECIMAL.matcher(text).matches()) {
            return Numbers.narrow(Double.parseDouble(text));
        }
        return HEXADECIMAL.matcher(text).matches() ? Numbers.narrow(Double.parseDouble(text + "p0")) : null;
    }

    private static boolean isShortAndWhole(String text) {
        boolean whole = !text.isEmpty() && text.length() <= LONGEST_SURE_INT;
        for (int i = 0; whole && i < text.length(); i++) {
            whole = Scanner.isDigit(text.charAt(i));
        }
        return whole;
    }
}
