package org.aleng.lang.builtins.csv;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleng.shared.values.NumberText;

/** Reads numbers as spreadsheets write them. Groups of thousands are taken only if the decimal mark is known. */
final class CellNumbers {
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([., '’\u00A0\u202F])\\d{3}(?:\\1\\d{3})*+(?:([.,])\\d*+)?");

    private CellNumbers() {}

    /** Null if it is no number. The decimal mark may be null. */
    static Object parse(String written, Character decimal) {
        String cell = written.replace('−', '-');
        if (decimal == null) {
            return NumberText.parse(cell);
        }
        Object plain = decimal == ',' && cell.contains(".") ? null : NumberText.parse(cell.replace(decimal, '.'));
        return plain != null ? plain : grouped(cell, decimal);
    }

    private static Object grouped(String cell, char decimal) {
        Matcher parts = GROUPED.matcher(cell);
        if (!parts.matches()
                || parts.group(1).charAt(0) == decimal
                || (parts.group(2) != null && parts.group(2).charAt(0) != decimal)) {
            return null;
        }
        return NumberText.parse(cell.replace(parts.group(1), "").replace(decimal, '.'));
    }
}
