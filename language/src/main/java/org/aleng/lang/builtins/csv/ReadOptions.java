package org.aleng.lang.builtins.csv;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.aleng.lang.builtins.files.Reading;
import org.aleng.lang.builtins.options.Options;
import org.aleng.lang.values.AlengList;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Strings;

/**
 * The options of reading.
 *
 * @param separator null to find it out
 * @param skip negative to find out whether there is a title
 * @param columns null for the header's own names
 * @param decimal null if numbers are written as {@code ParseNumber} takes them
 */
record ReadOptions(
        Reading reading,
        Character separator,
        boolean usesQuotes,
        boolean ragged,
        int skip,
        boolean hasHeader,
        List<String> columns,
        List<String> numbers,
        Character decimal) {
    static ReadOptions of(String function, Object given, LocatedNode at) {
        Options options = Options.of(
                function,
                given,
                at,
                "separator",
                "encoding",
                "skip",
                "header",
                "columns",
                "numbers",
                "decimal",
                "quotes",
                "ragged",
                "keepLineEnds");
        if (options.has("decimal") && !options.has("numbers")) {
            throw at.fail(
                            ErrorKind.VALUE,
                            "The option 'decimal' needs the option 'numbers', which names the columns that it is for.")
                    .hint(
                            "As in {\"numbers\": [\"price\"], \"decimal\": \",\"}. Other cells stay as they are written.");
        }
        return new ReadOptions(
                Reading.of(options),
                options.has("separator") ? separator(options) : null,
                options.flag("quotes", true),
                options.flag("ragged", false),
                options.whole("skip", 0, -1),
                options.flag("header", true),
                options.has("columns") ? names(options, "columns") : null,
                options.has("numbers") ? names(options, "numbers") : List.of(),
                options.has("decimal") ? decimal(options) : null);
    }

    static char separator(Options options) {
        String text = options.text("separator", ",");
        if (text.length() != 1 || text.charAt(0) > '~' || "\"\r\n".contains(text)) {
            throw options.wrongValue("separator", "one ASCII character other than a quote or a line end");
        }
        return text.charAt(0);
    }

    static char decimal(Options options) {
        return options.choice("decimal", ".", ",").charAt(0);
    }

    static List<String> names(Options options, String option) {
        AlengList list = options.list(option);
        Set<String> names = new LinkedHashSet<>();
        for (int i = 0; i < list.size; i++) {
            if (!(list.get(i) instanceof TruffleString name && names.add(Strings.toJava(name)))) {
                throw options.wrongValue(option, "a list of different strings");
            }
        }
        return List.copyOf(names);
    }
}
