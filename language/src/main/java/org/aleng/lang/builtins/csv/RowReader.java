package org.aleng.lang.builtins.csv;

import com.oracle.truffle.api.TruffleSafepoint;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.aleng.lang.builtins.files.Reading;
import org.aleng.lang.values.AlengList;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.values.Strings;

/** Gives a table's rows one by one: maps if its columns have names, and else lists. */
final class RowReader {
    private final RowParser parser;
    private final Faults faults;
    private final char separator;
    private final boolean ragged;

    /** Then each row keeps its own width. */
    private final boolean raggedLists;

    /** Null if rows are lists. */
    private Columns columns;

    /** Negative until there is a row to go by. */
    private int width = -1;

    private String widthSource;

    RowReader(InputStream in, String name, ReadOptions options, Faults faults) throws IOException {
        LocatedNode at = faults.reader();
        CsvLines lines = new CsvLines(new Reading(options.reading().encoding(), true).lines(in, name, at));
        Layout layout = Layout.of(lines, options, faults, at);
        this.faults = faults;
        this.separator = layout.separator();
        this.ragged = options.ragged();
        this.raggedLists = ragged && !options.hasHeader() && options.columns() == null;
        this.parser = new RowParser(lines, separator, options.usesQuotes(), layout.spaced());
        parser.keepLineEnds(options.reading().keepsLineEnds());
        boolean more = true;
        while (more && lines.number + 1 < layout.firstLine()) {
            more = lines.advance(at);
        }
        if (options.columns() != null) {
            expect(options.columns().size(), "the option 'columns'");
        }
        if (options.hasHeader() && advance(at)) {
            List<String> own = Arrays.stream(parser.cells, 0, parser.count)
                    .map(cell -> cell.toString().strip())
                    .toList();
            columns = new Columns(Objects.requireNonNullElse(options.columns(), own), parser.line, options, faults);
            expect(width, "the header");
        } else if (!options.hasHeader()
                && (options.columns() != null || !options.numbers().isEmpty())) {
            columns = new Columns(Objects.requireNonNullElse(options.columns(), List.of()), 1, options, faults);
        }
    }

    private void expect(int cells, String source) {
        width = cells;
        widthSource = source;
    }

    /** Null when there are no more. */
    Object next(LocatedNode at) throws IOException {
        if (!advance(at)) {
            return null;
        } else if (columns != null) {
            return columns.row(parser.cells, parser.line);
        }
        at.limits().checkList(parser.count, at);
        return AlengList.of(Arrays.asList(parser.cells).subList(0, parser.count));
    }

    private boolean advance(LocatedNode at) throws IOException {
        do {
            TruffleSafepoint.poll(at);
            if (!parser.advance(at)) {
                return false;
            }
        } while (parser.isEmpty() || (width > 1 && parser.isLoneBlank()));
        if (parser.count != width || parser.fault != null) {
            checkUnusualRow();
        }
        return true;
    }

    private void checkUnusualRow() {
        if (parser.fault != null) {
            throw faults.at(parser.line, parser.fault)
                    .hint(
                            "A quote within a quoted cell is written twice. If quotes are plain text in this file, give the option {\"quotes\": false}.");
        } else if (width < 0) {
            expect(parser.count, "the first row");
        } else if (ragged && columns != null) {
            parser.fitTo(width);
        }
        if (parser.count != width && !raggedLists) {
            throw wrongWidth();
        }
    }

    private ScriptError wrongWidth() {
        String cause = parser.count < width
                ? "The option {\"ragged\": true} fills up short rows."
                : "A cell with " + Strings.quote(String.valueOf(separator))
                        + " in it needs quotes, and the option {\"ragged\": true} drops extra cells that are empty.";
        return faults.at(
                        parser.line,
                        "the row has " + Messages.count(parser.count, "cell") + ", but " + widthSource + " has "
                                + width)
                .hint(cause + " 'separator' names another separator, and 'skip' passes over lines above the header.");
    }
}
