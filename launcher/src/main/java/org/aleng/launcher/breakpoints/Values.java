package org.aleng.launcher.breakpoints;

import com.oracle.truffle.api.debug.DebugException;
import com.oracle.truffle.api.debug.DebugValue;
import org.aleng.shared.values.Strings;

/** Shows a program's values. */
public final class Values {
    private static final int LONGEST_BRIEF = 200;

    private Values() {}

    /** As its language prints it, but with a string in quotes, so that {@code "1"} differs from {@code 1}. */
    public static String show(DebugValue value) {
        try {
            return value.isString() ? Strings.quote(value.asString()) : value.toDisplayString();
        } catch (DebugException e) {
            return show(e);
        }
    }

    public static String show(DebugException failure) {
        return "<" + failure.getMessage() + ">";
    }

    /** For a list of variables, in which one long value would bury the others. */
    public static String briefly(DebugValue value) {
        String text = show(value);
        return text.codePointCount(0, text.length()) <= LONGEST_BRIEF
                ? text
                : text.substring(0, text.offsetByCodePoints(0, LONGEST_BRIEF)) + "...";
    }

    /** Not every language has booleans, so zero, null and the empty string are false too. */
    static boolean isTrue(DebugValue value) {
        if (value.isBoolean()) {
            return value.asBoolean();
        } else if (value.fitsInDouble()) {
            return value.asDouble() != 0;
        }
        return value.isString() ? !value.asString().isEmpty() : !value.isNull();
    }

    /** A member of a script's error, such as its {@code kind} or {@code report}. Null for an exit or a foreign error. */
    public static String memberOf(DebugException error, String name) {
        DebugValue object = error.getExceptionObject();
        DebugValue member = object == null ? null : object.getProperty(name);
        return member != null && member.isReadable() ? member.asString() : null;
    }
}
