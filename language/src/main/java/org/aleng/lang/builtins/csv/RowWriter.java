package org.aleng.lang.builtins.csv;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleng.lang.builtins.options.Options;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Cursor;
import org.aleng.lang.values.Foreign;
import org.aleng.lang.values.Printer;
import org.aleng.lang.values.ShapedObject;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.text.Utf8Buffer;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** Writes maps and lists as rows of one width, below a header if the columns have names. */
final class RowWriter {
    private final CellWriter cells;
    private final boolean writesHeader;
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    /** Whether a map may still bring a new column. */
    private boolean columnsAreOpen;

    /** Null until the width is settled. */
    private Object[] row;

    private long count;

    /** The last key at each position of a map, and its column. Rows nearly always have the very same keys. */
    private Object[] lastKeys = new Object[0];

    private int[] lastColumns = new int[0];

    RowWriter(Utf8Buffer out, Options options) {
        this.cells = new CellWriter(out, options);
        this.writesHeader = options.flag("header", true);
        this.columnsAreOpen = !options.has("columns");
        for (String name : columnsAreOpen ? List.<String>of() : ReadOptions.names(options, "columns")) {
            columns.put(name, columns.size());
        }
    }

    /** Writes a list of rows, or whatever else a loop can walk. The last argument runs after each row. */
    void writeAll(Object rows, LocatedNode at, Runnable afterRow) {
        if (rows instanceof AlengList || Foreign.isList(rows)) {
            AlengList list = rows instanceof AlengList own ? own : Foreign.toList(rows, at);
            for (int i = 0; columnsAreOpen && i < list.size; i++) {
                TruffleSafepoint.poll(at);
                noteColumns(list.get(i), at);
            }
            for (int i = 0; i < list.size; i++) {
                write(list.get(i), at);
                afterRow.run();
            }
        } else if (rows instanceof ShapedObject
                || rows instanceof TruffleString
                || Numbers.isNumber(rows)
                || rows == Null.VALUE) {
            throw at.fail(
                    ErrorKind.TYPE, "The rows of a table must be a List or a sequence, but this is {type}.", rows);
        } else {
            Cursor cursor = Cursor.over(rows, at);
            try {
                while (cursor.advance(at)) {
                    write(cursor.value(), at);
                    afterRow.run();
                }
            } finally {
                cursor.close();
            }
        }
        finish(at);
    }

    /** A table without rows still has its header. */
    void finish(LocatedNode at) {
        if (row == null && !columns.isEmpty()) {
            start(0, at);
        }
    }

    private static Object own(Object row, LocatedNode at) {
        if (row instanceof ShapedObject || row instanceof AlengList) {
            return row;
        }
        return Foreign.isList(row) ? Foreign.toList(row, at) : Foreign.isMap(row) ? Foreign.toMap(row, at) : row;
    }

    private void noteColumns(Object given, LocatedNode at) {
        if (own(given, at) instanceof ShapedObject map) {
            for (int position = 0; position < map.end(); position++) {
                if (map.keyAt(position) != null) {
                    column(map.keyAt(position), position, at);
                }
            }
        }
    }

    /** A row that is refused leaves nothing behind. */
    void write(Object given, LocatedNode at) {
        TruffleSafepoint.poll(at);
        Object source = own(given, at);
        if (!(source instanceof ShapedObject || source instanceof AlengList)) {
            throw at.fail(ErrorKind.TYPE, "Row {} must be a Map or a List, but it is {type}.", count + 1, given);
        } else if (row == null) {
            noteColumns(source, at);
            start(source instanceof AlengList list ? list.size : 0, at);
        }
        if (source instanceof AlengList list) {
            fill(list, at);
        } else {
            fill((ShapedObject) source, at);
        }
        cells.row(row, row.length, at);
        count++;
    }

    private void start(int widthWithoutNames, LocatedNode at) {
        columnsAreOpen = false;
        row = columns.isEmpty()
                ? new Object[widthWithoutNames]
                : columns.keySet().stream().map(Strings::of).toArray();
        if (writesHeader && !columns.isEmpty()) {
            cells.row(row, row.length, at);
        }
    }

    private void fill(AlengList list, LocatedNode at) {
        if (list.size != row.length) {
            throw at.fail(
                    ErrorKind.VALUE,
                    "Row {} has {}, but the table has {}.",
                    count + 1,
                    Messages.count(list.size, "cell"),
                    Messages.count(row.length, "column"));
        }
        for (int i = 0; i < row.length; i++) {
            row[i] = checked(list.get(i), i, at);
        }
    }

    private void fill(ShapedObject map, LocatedNode at) {
        Arrays.fill(row, null);
        for (int position = 0; position < map.end(); position++) {
            Object key = map.keyAt(position);
            if (key != null) {
                int column = column(key, position, at);
                if (row[column] != null) {
                    throw at.fail(
                            ErrorKind.VALUE,
                            "Row {} has two keys that are written as {}.",
                            count + 1,
                            Printer.print(key, at));
                }
                row[column] = checked(map.valueAt(position), column, at);
            }
        }
    }

    private int column(Object key, int position, LocatedNode at) {
        if (position >= lastKeys.length) {
            lastKeys = Arrays.copyOf(lastKeys, 2 * position + 8);
            lastColumns = Arrays.copyOf(lastColumns, lastKeys.length);
        }
        if (lastKeys[position] != key) {
            String name = Printer.print(key, at);
            if (!columnsAreOpen && !columns.containsKey(name)) {
                throw at.fail(
                                ErrorKind.VALUE,
                                "Row {} has the key {value}, which is not among the columns.",
                                count + 1,
                                key)
                        .hint(
                                "The option 'columns' must name them all. Without it, a sequence or a writer goes by its first row.");
            }
            columns.putIfAbsent(name, columns.size());
            lastKeys[position] = key;
            lastColumns[position] = columns.get(name);
        }
        return lastColumns[position];
    }

    private Object checked(Object cell, int column, LocatedNode at) {
        if (!CellWriter.accepts(cell)) {
            throw at.fail(
                    ErrorKind.TYPE,
                    "A cell must be a String, a Number, a Boolean or null, but column {} of row {} is {type}.",
                    column + 1,
                    count + 1,
                    cell);
        }
        return cell;
    }
}
