package org.aleng.lang.builtins.regex;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.aleng.lang.values.Records;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Strings;

/** A pattern that is ready for searches. */
final class CompiledPattern {
    final int groupCount;
    final Map<String, Integer> names;

    /** In characters, with its repeats written out. */
    final int size;

    final Program withRuns;

    /** Makes the maps of matches: each group under its number, and then those that have names under these. */
    final Records matches;

    /** The numbers of the groups that have names. */
    final int[] named;

    private final Term term;
    private Program withoutRuns;

    CompiledPattern(String source, LocatedNode at) {
        PatternParser parser = new PatternParser(source, at);
        term = parser.parse();
        groupCount = parser.groupCount;
        names = parser.names;
        size = parser.size;
        withRuns = new Program(term, true);
        List<Object> keys = new ArrayList<>();
        for (int number = 0; number <= groupCount; number++) {
            keys.add(number);
        }
        named = new int[names.size()];
        for (Map.Entry<String, Integer> name : names.entrySet()) {
            named[keys.size() - groupCount - 1] = name.getValue();
            keys.add(Strings.of(name.getKey()));
        }
        matches = new Records(keys, at);
    }

    /** Few patterns ever need it. */
    Program withoutRuns() {
        if (withoutRuns == null) {
            withoutRuns = new Program(term, false);
        }
        return withoutRuns;
    }
}
