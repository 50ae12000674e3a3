package org.aleng.lang.builtins.regex;

import com.oracle.truffle.api.TruffleSafepoint;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.values.Strings;

/** A position in the text of a pattern, and the errors about it. */
final class PatternText {
    private final String text;
    private final LocatedNode at;
    int position;

    PatternText(String text, LocatedNode at) {
        this.text = text;
        this.at = at;
    }

    boolean hasMore() {
        return position < text.length();
    }

    /** -1 at the end. */
    int peek() {
        return hasMore() ? text.codePointAt(position) : -1;
    }

    /** -1 at the end. */
    int next() {
        TruffleSafepoint.poll(at);
        int code = peek();
        position += code < 0 ? 0 : Character.charCount(code);
        return code;
    }

    boolean sees(String expected) {
        return text.startsWith(expected, position);
    }

    boolean skip(String expected) {
        boolean present = sees(expected);
        position += present ? expected.length() : 0;
        return present;
    }

    /** Gives what stands before a closing mark and moves past both, or gives null and stays. */
    String upTo(String closing) {
        int end = text.indexOf(closing, position);
        if (end < 0) {
            return null;
        }
        String before = text.substring(position, end);
        position = end + closing.length();
        return before;
    }

    /** Reads at most so many digits, and gives -1 if there is none. A huge number stays just past the last character's code. */
    int number(int radix, int mostDigits) {
        int value = -1;
        for (int i = 0; i < mostDigits && peek() < 128 && Character.digit(peek(), radix) >= 0; i++) {
            value = Math.min(Math.max(value, 0) * radix + Character.digit(next(), radix), Character.MAX_CODE_POINT + 1);
        }
        return value;
    }

    String since(int start) {
        return text.substring(start, position);
    }

    /** The error for what has been read since a position. */
    ScriptError fault(String description, int start) {
        String part = since(start).equals(text) ? "" : " at '" + since(start) + "'";
        return at.fail(ErrorKind.VALUE, "{value} is not a valid pattern: {}{}.", Strings.of(text), description, part);
    }

    ScriptError needsBacktracking(String description, int start) {
        return fault(description, start)
                .hint("There is no look-around and no back-reference, as they cannot run in linear time.");
    }
}
