package org.aleng.dialects.common;

import java.util.regex.Pattern;

/** The spelling of numbers, in a language that tells integers from floats by it. */
public final class Decimals {
    private static final Pattern NUMBER = Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");

    private Decimals() {}

    /** Digits, with an optional sign, point and exponent. */
    public static boolean isNumber(String text) {
        return NUMBER.matcher(text).matches();
    }

    /** Whether a number has a point or an exponent. */
    public static boolean isFloat(String number) {
        return number.contains(".") || number.contains("e") || number.contains("E");
    }
}
