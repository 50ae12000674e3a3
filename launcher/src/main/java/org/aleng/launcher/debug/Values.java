package org.aleng.launcher.debug;

import com.oracle.truffle.api.debug.DebugException;
import com.oracle.truffle.api.debug.DebugValue;

/** Shows a program's values. */
final class Values {
    private static final int LONGEST_BRIEF = 200;

    private Values() {}

    /** As its language prints it, but with a string in quotes, so that {@code "1"} differs from {@code 1}. */
    static String show(DebugValue value) {
        try {
            return value.isString() ? quote(value.asString()) : value.toDisplayString();
        } catch (DebugException e) {
            return show(e);
        }
    }

    static String show(DebugException failure) {
        return "<" + failure.getMessage() + ">";
    }

    /** For a list of variables, in which one long value would bury the others. */
    static String briefly(DebugValue value) {
        String text = show(value);
        return text.codePointCount(0, text.length()) <= LONGEST_BRIEF
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_BRIEF)) + "...";
    }

    private static String quote(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints()
                .forEach(point -> quoted.append(
                        switch (point) {
                            case '"', '\\' -> "\\" + (char) point;
                            case '\n' -> "\\n";
                            case '\r' -> "\\r";
                            case '\t' -> "\\t";
                            default ->
                                Character.isISOControl(point)
                                        ? String.format("\\u{%X}", point)
                                        : Character.toString(point);
                        }));
        return quoted.append('"').toString();
    }
}
