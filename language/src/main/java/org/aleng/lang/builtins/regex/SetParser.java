package org.aleng.lang.builtins.regex;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the parts of a pattern that stand for one character: a literal, an escape, or a class in brackets. */
final class SetParser {
    private final PatternText text;

    /** By their spelling. Patterns repeat themselves, and each set has a table to fill. */
    private final Map<String, CharSet> exactSets = new HashMap<>();

    private final Map<String, CharSet> caselessSets = new HashMap<>();

    boolean ignoresCase;

    SetParser(PatternText text) {
        this.text = text;
    }

    CharSet read() {
        int start = text.position;
        if (text.skip("[")) {
            return bracketed(start);
        }
        CharSet named = escapedClass();
        return named != null ? named : literal(character());
    }

    CharSet literal(int code) {
        return known().computeIfAbsent(Character.toString(code), unused -> adapted(CharSet.range(code, code), false));
    }

    private Map<String, CharSet> known() {
        return ignoresCase ? caselessSets : exactSets;
    }

    /** Cases come first, so that a negated set leaves out a letter in all of them. */
    private CharSet adapted(CharSet set, boolean negated) {
        CharSet cased = ignoresCase ? set.inAnyCase() : set;
        return negated ? cased.complement() : cased;
    }

    private CharSet bracketed(int start) {
        boolean negated = text.skip("^");
        List<int[]> ranges = new ArrayList<>();
        Set<CharSet> classes = new LinkedHashSet<>();
        do {
            int itemStart = text.position;
            CharSet named = text.sees("[:") ? posixClass() : escapedClass();
            if (named != null) {
                classes.add(named);
                continue;
            }
            int first = character();
            int last = !text.sees("-]") && text.skip("-") ? character() : first;
            if (last < 0) {
                throw text.fault("missing closing ]", start);
            } else if (last < first) {
                throw text.fault("invalid character class range", itemStart);
            }
            ranges.add(new int[] {first, last});
        } while (!text.skip("]"));
        return known().computeIfAbsent(text.since(start), unused -> adapted(CharSet.union(ranges, classes), negated));
    }

    /** Null if the bracket is only a bracket. */
    private CharSet posixClass() {
        int start = text.position;
        String opened = text.upTo(":]");
        if (opened == null) {
            return null;
        }
        boolean negated = opened.startsWith("[:^");
        String name = opened.substring(Math.min(opened.length(), negated ? 3 : 2));
        return named(NamedSets.posix(name), negated, start);
    }

    /** Null unless one of {@code \d \s \w \p} or their capitals comes next. */
    private CharSet escapedClass() {
        int start = text.position;
        int letter = text.skip("\\") ? text.next() : -1;
        if (letter == 'p' || letter == 'P') {
            String name = text.skip("{") ? text.upTo("}") : text.hasMore() ? Character.toString(text.next()) : null;
            boolean caret = name != null && name.startsWith("^");
            return named(
                    name == null ? null : NamedSets.unicode(name.substring(caret ? 1 : 0)),
                    (letter == 'P') != caret,
                    start);
        } else if ("dswDSW".indexOf(letter) >= 0) {
            return named(NamedSets.perl(Character.toLowerCase(letter)), letter < 'a', start);
        }
        text.position = start;
        return null;
    }

    private CharSet named(CharSet set, boolean negated, int start) {
        if (set == null) {
            throw text.fault("unknown character class", start);
        }
        // The space keeps [:alpha:] within brackets apart from the same text outside them.
        return known().computeIfAbsent(" " + text.since(start), unused -> adapted(set, negated));
    }

    /** -1 at the pattern's end. */
    private int character() {
        int start = text.position;
        if (!text.skip("\\")) {
            return text.next();
        } else if (!text.hasMore()) {
            throw text.fault("trailing backslash at end of expression", 0);
        }
        int letter = text.peek();
        int code = letter >= '0' && letter <= '7' ? octal() : text.skip("x") ? hexadecimal() : escaped(text.next());
        if (code >= 0) {
            return code;
        }
        throw "123456789k".indexOf(letter) >= 0
                ? text.needsBacktracking("invalid escape sequence", start)
                : text.fault("invalid escape sequence", start);
    }

    /** One digit other than 0 would be a back-reference. */
    private int octal() {
        int start = text.position;
        int code = text.number(8, 3);
        return code == 0 || text.position > start + 1 ? code : -1;
    }

    private int hexadecimal() {
        if (text.skip("{")) {
            int code = text.number(16, Integer.MAX_VALUE);
            return text.skip("}") && code <= Character.MAX_CODE_POINT ? code : -1;
        }
        int start = text.position;
        int code = text.number(16, 2);
        return text.position == start + 2 ? code : -1;
    }

    private static int escaped(int letter) {
        int control = "afnrtv".indexOf(letter);
        if (control >= 0) {
            return "\7\f\n\r\t\13".charAt(control);
        }
        return letter == '_' || !Anchor.isWord(letter) ? letter : -1;
    }
}
