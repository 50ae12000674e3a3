package org.aleng.lang.builtins.csv;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.Records;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.source.Suggestions;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** Turns a row's cells into a map by the columns' names. A column without a name may be there only if it is empty. */
final class Columns {
    private final List<String> names;
    private final long headerLine;
    private final int[] unnamed;
    private final int[] numeric;
    private final Character decimal;
    private final Faults faults;
    private final Records records;

    Columns(List<String> names, long headerLine, ReadOptions options, Faults faults) {
        this.names = names;
        this.headerLine = headerLine;
        this.decimal = options.decimal();
        this.faults = faults;
        Map<String, Integer> places = new LinkedHashMap<>();
        for (int i = 0; i < names.size(); i++) {
            Integer earlier = names.get(i).isEmpty() ? null : places.put(names.get(i), i);
            if (earlier != null) {
                throw needsNames("columns " + (earlier + 1) + " and " + (i + 1) + " are both named "
                        + Strings.quote(names.get(i)));
            }
        }
        this.unnamed = IntStream.range(0, names.size())
                .filter(i -> names.get(i).isEmpty())
                .toArray();
        this.numeric =
                options.numbers().stream().mapToInt(name -> place(name, places)).toArray();
        this.records = new Records(places.keySet().stream().map(Strings::of).toList(), faults.reader());
    }

    private int place(String name, Map<String, Integer> places) {
        if (!places.containsKey(name)) {
            throw faults.at(
                            headerLine,
                            "there is no column " + Strings.quote(name) + ", which the option 'numbers' names")
                    .hint(
                            Objects.requireNonNullElse(
                                    Suggestions.didYouMean(name, places.keySet()),
                                    "If the names are on a later line, give the option 'skip'. Without a header, give 'columns'."));
        }
        return places.get(name);
    }

    private ScriptError needsNames(String cause) {
        return faults.at(headerLine, cause + ", so the option 'columns' must give the names")
                .hint("It takes a list of " + Messages.count(names.size(), "name")
                        + ". If this line is not the header, give 'skip' or {\"header\": false}.");
    }

    /** It may change the array. */
    AlengMap row(Object[] cells, long line) {
        for (int column : numeric) {
            cells[column] = number(cells[column].toString().strip(), column, line);
        }
        for (int i = unnamed.length - 1; i >= 0; i--) {
            int column = unnamed[i];
            if (!cells[column].toString().isBlank()) {
                throw needsNames("column " + (column + 1) + " has no name but has a value on line " + line);
            }
        }
        if (unnamed.length > 0) {
            closeGaps(cells);
        }
        return records.make(cells);
    }

    private void closeGaps(Object[] cells) {
        int kept = 0;
        for (int i = 0; i < names.size(); i++) {
            if (!names.get(i).isEmpty()) {
                cells[kept++] = cells[i];
            }
        }
    }

    private Object number(String cell, int column, long line) {
        Object number = cell.isEmpty() ? Null.VALUE : CellNumbers.parse(cell, decimal);
        if (number == null) {
            String shown = Messages.fill(faults.reader().language(), "{value}", Strings.of(cell));
            throw faults.at(line, shown + " in the column " + Strings.quote(names.get(column)) + " is not a number")
                    .hint(
                            "The option 'decimal' says how numbers are written: \",\" for 1.234,5 and \".\" for 1,234.5.");
        }
        return number;
    }
}
