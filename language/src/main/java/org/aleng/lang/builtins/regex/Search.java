package org.aleng.lang.builtins.regex;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Map;
import org.aleng.lang.values.AlengMap;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** A walk over the matches of a pattern in a text. Positions count in Java's units, and never reach a script. */
final class Search {
    final Pattern pattern;
    final String text;
    private final Matcher matcher;
    private final LocatedNode at;
    private int from;

    Search(TruffleString pattern, TruffleString text, LocatedNode at) {
        this.pattern = Patterns.compile(pattern, at);
        this.text = Strings.toJava(text);
        this.matcher = this.pattern.matcher(new Interruptible(this.text, at));
        this.at = at;
    }

    /** RE2/J has no way to be stopped, but it does ask for each character. */
    private record Interruptible(String text, LocatedNode at) implements CharSequence {
        @Override
        public char charAt(int index) {
            TruffleSafepoint.poll(at);
            return text.charAt(index);
        }

        @Override
        public int length() {
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }
    }

    /** Moves to the next match, if there is one. */
    boolean next() {
        if (from > text.length() || !matcher.find(from)) {
            return false;
        }
        from = end();
        if (start() == end()) {
            from += from < text.length() ? Character.charCount(text.codePointAt(from)) : 1;
        }
        return true;
    }

    int start() {
        return matcher.start();
    }

    int end() {
        return matcher.end();
    }

    /** Null for a group that took no part in the match. */
    String group(int number) {
        return matcher.group(number);
    }

    /** The match as a script sees it: each group's text under its number, and under its name if it has one. */
    AlengMap groups() {
        AlengMap groups = AlengMap.empty(at);
        for (int number = 0; number <= pattern.groupCount(); number++) {
            String found = group(number);
            groups.put(number, found == null ? Null.VALUE : Strings.of(found));
        }
        pattern.namedGroups().entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .forEach(named -> groups.put(Strings.of(named.getKey()), groups.get(named.getValue())));
        return groups;
    }
}
