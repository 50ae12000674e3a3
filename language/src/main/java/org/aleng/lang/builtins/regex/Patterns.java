package org.aleng.lang.builtins.regex;

import com.google.re2j.Pattern;
import com.google.re2j.PatternSyntaxException;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.HashMap;
import java.util.Map;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Strings;

/** The patterns that one context has compiled, so that a loop pays for its pattern once. */
final class Patterns {
    private static final int MOST_KEPT = 256;

    private final Map<String, Pattern> compiled = new HashMap<>();

    private Patterns() {}

    static Pattern compile(TruffleString source, LocatedNode at) {
        Map<String, Pattern> compiled = at.context().state(Patterns.class, Patterns::new).compiled;
        String text = Strings.toJava(source);
        Pattern pattern = compiled.get(text);
        if (pattern == null) {
            PatternCheck.check(text, at);
            try {
                pattern = Pattern.compile(text);
            } catch (PatternSyntaxException e) {
                String part = e.getPattern().equals(text) ? "" : " at '" + e.getPattern() + "'";
                throw at.fail(
                                ErrorKind.VALUE,
                                "{value} is not a valid pattern: {}{}.",
                                source,
                                e.getDescription(),
                                part)
                        .hint(
                                needsBacktracking(e.getPattern())
                                        ? "There is no look-around and no back-reference, as they cannot run in linear time."
                                        : null);
            }
            if (compiled.size() == MOST_KEPT) {
                compiled.clear();
            }
            compiled.put(text, pattern);
        }
        return pattern;
    }

    private static boolean needsBacktracking(String part) {
        return Pattern.matches("\\(\\?<?[=!].*|\\\\[1-9k].*", part);
    }
}
