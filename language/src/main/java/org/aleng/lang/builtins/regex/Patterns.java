package org.aleng.lang.builtins.regex;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.HashMap;
import java.util.Map;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Strings;

/** The patterns that one context has compiled, so that a loop pays for its pattern once. */
final class Patterns {
    /** Both bound the memory that is kept. */
    private static final int MOST_KEPT = 1000;

    private static final int LARGEST_TOTAL = 200_000;

    private final Map<TruffleString, CompiledPattern> compiled = new HashMap<>();
    private int totalSize;

    private Patterns() {}

    static CompiledPattern compile(TruffleString source, LocatedNode at) {
        Patterns patterns = at.context().state(Patterns.class, Patterns::new);
        CompiledPattern known = patterns.compiled.get(source);
        return known != null ? known : patterns.add(source, at);
    }

    private CompiledPattern add(TruffleString source, LocatedNode at) {
        CompiledPattern pattern = new CompiledPattern(Strings.toJava(source), at);
        if (compiled.size() == MOST_KEPT || totalSize > LARGEST_TOTAL) {
            compiled.clear();
            totalSize = 0;
        }
        compiled.put(source, pattern);
        totalSize += Math.max(pattern.size, Strings.length(source));
        return pattern;
    }
}
