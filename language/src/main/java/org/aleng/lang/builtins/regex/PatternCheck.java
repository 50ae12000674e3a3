package org.aleng.lang.builtins.regex;

import java.util.ArrayDeque;
import java.util.Deque;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;

/**
 * Refuses the patterns that RE2/J cannot compile in bounded time, since nothing can interrupt it there. It writes out
 * every counted repeat, so nested ones multiply. And it never finishes looking for the other cases of nine old Cyrillic
 * letters, which are newer than its tables. Faults of syntax are left for RE2/J to report.
 */
final class PatternCheck {
    private static final int LARGEST = 50_000;
    private static final int FIRST_ENDLESS = 0x1C80;
    private static final int LAST_ENDLESS = 0x1C88;

    private final String pattern;
    private final LocatedNode at;
    private final Deque<Long> groupStarts = new ArrayDeque<>();
    private int position;
    private boolean ignoresCase;

    /** Of all that has been read, and of its last item, with repeats written out. */
    private long size;

    private long lastSize;

    private PatternCheck(String pattern, LocatedNode at) {
        this.pattern = pattern;
        this.at = at;
    }

    static void check(String pattern, LocatedNode at) {
        PatternCheck check = new PatternCheck(pattern, at);
        while (check.position < pattern.length()) {
            if (pattern.length() <= LARGEST) {
                check.item();
            }
            if (pattern.length() > LARGEST || check.size > LARGEST) {
                throw at.fail(
                        ErrorKind.LIMIT,
                        "A pattern cannot be longer than {} characters, with its repeats written out.",
                        LARGEST);
            }
        }
    }

    private void item() {
        if (skip("(")) {
            groupStarts.push(size++);
            if (skip("?")) {
                for (; position < pattern.length() && "imsU".indexOf(pattern.charAt(position)) >= 0; position++) {
                    ignoresCase |= pattern.charAt(position) == 'i';
                }
                // Bare flags are no item, so a repeat after them belongs to the one before.
                if (skip(")")) {
                    groupStarts.pop();
                }
            }
        } else if (!groupStarts.isEmpty() && skip(")")) {
            lastSize = size - groupStarts.pop();
        } else if (skip("{")) {
            repeat();
        } else if (skip("\\Q")) {
            while (position < pattern.length() && !skip("\\E")) {
                single(next());
            }
        } else if (skip("[")) {
            characterClass();
        } else if (skip("*") || skip("+") || skip("?")) {
            size++;
            lastSize++;
        } else {
            single(character());
        }
    }

    private void single(int code) {
        checkCase(code, code);
        size++;
        lastSize = 1;
    }

    private void repeat() {
        long times = number(10);
        times = Math.max(times, skip(",") ? number(10) : 0);
        if (skip("}") && times > 1) {
            size += lastSize * (times - 1);
            lastSize *= times;
        }
    }

    private void characterClass() {
        skip("^");
        int beforeLast = 0;
        int last = 0;
        for (boolean first = true; position < pattern.length() && (first || !skip("]")); first = false) {
            int nameEnd = pattern.startsWith("[:", position) ? pattern.indexOf(":]", position) : -1;
            if (nameEnd >= 0) {
                position = nameEnd + 2;
            } else {
                int code = character();
                checkCase(last == '-' ? Math.min(beforeLast, code) : code, code);
                beforeLast = last;
                last = code;
            }
        }
        single(0);
    }

    /** The code of the next character. It is right only where it matters, which is past ASCII and for a hyphen. */
    private int character() {
        if (skip("\\x{")) {
            int code = number(16);
            skip("}");
            return code;
        } else if (skip("\\p{") || skip("\\P{")) {
            position = Math.max(position, pattern.indexOf('}', position) + 1);
            return 0;
        }
        return skip("\\") && position == pattern.length() ? 0 : next();
    }

    private void checkCase(int low, int high) {
        if (ignoresCase && low <= LAST_ENDLESS && high >= FIRST_ENDLESS) {
            throw at.fail(ErrorKind.VALUE, "A pattern that ignores case cannot name the letters U+1C80 to U+1C88.")
                    .hint("Leave them out of the range, or use a class such as \\p{L}.");
        }
    }

    private int number(int radix) {
        int value = 0;
        while (position < pattern.length() && Character.digit(pattern.charAt(position), radix) >= 0) {
            int code = next();
            value = Math.min(value * radix + Character.digit(code, radix), Character.MAX_CODE_POINT);
        }
        return value;
    }

    private int next() {
        int code = pattern.codePointAt(position);
        position += Character.charCount(code);
        return code;
    }

    private boolean skip(String text) {
        boolean present = pattern.startsWith(text, position);
        position += present ? text.length() : 0;
        return present;
    }
}
