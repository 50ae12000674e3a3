package org.aleng.lang.builtins.csv;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import org.aleng.shared.errors.LocatedNode;

/** A file's first rows as one separator cuts them, without the empty ones. */
final class Sample {
    private static final int ROWS = 60;

    /** Of two samples, the greater is the more likely reading. */
    static final Comparator<Sample> LIKELIHOOD = Comparator.<Sample>comparingLong(sample -> sample.count(sample.width))
            .thenComparing(Sample::startsLikeHeader)
            .thenComparingLong(sample -> -sample.firstFull().line())
            .thenComparingLong(
                    sample -> -sample.rows.stream().filter(Row::hasQuote).count())
            .thenComparing(sample -> !sample.firstFull().spaced());

    /**
     * One row.
     *
     * @param afterGap whether there is an empty row between it and the row above
     * @param spaced whether a space follows each separator
     */
    record Row(List<String> cells, long line, boolean afterGap, boolean spaced) {
        private static final Pattern FIGURE = Pattern.compile("(?!(19|20)\\d\\d$)[-+$€£]?\\d[\\d.,:/% -]*");

        int width() {
            return cells.size();
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }

        /** Whether it has a number or a date, which a header would not. A year may head a column. */
        boolean hasFigure() {
            return cells.stream().anyMatch(cell -> FIGURE.matcher(cell).matches());
        }

        boolean isComment() {
            return cells.get(0).startsWith("#");
        }

        boolean hasQuote() {
            return cells.stream().anyMatch(cell -> cell.contains("\""));
        }
    }

    final char separator;
    final List<Row> rows = new ArrayList<>();

    /** The commonest width above 1, or else 1. */
    final int width;

    Sample(CsvLines lines, char separator, boolean usesQuotes, LocatedNode at) throws IOException {
        this.separator = separator;
        lines.rewind();
        RowParser parser = new RowParser(lines, separator, usesQuotes, true);
        boolean afterGap = false;
        while (rows.size() < ROWS && parser.advance(at)) {
            if (!parser.isEmpty() && parser.fault == null) {
                List<String> cells = Arrays.stream(parser.cells, 0, parser.count)
                        .map(cell -> cell.toString().strip())
                        .toList();
                rows.add(new Row(cells, parser.line, afterGap, parser.spaced && parser.count > 1));
            }
            afterGap = parser.isEmpty() && !rows.isEmpty();
        }
        int commonest = 1;
        for (Row row : rows) {
            commonest = row.width() > 1 && (commonest == 1 || count(row.width()) >= count(commonest))
                    ? row.width()
                    : commonest;
        }
        width = commonest;
    }

    /** Whether the separator makes a table, and does not just turn up in some cells of a single column. */
    boolean isTable() {
        int last = rows.size() - 1;
        return width > 1
                && (count(width) >= count(1)
                        || rows.get(0).width() > 1
                        || (rows.get(last).width() == width
                                && rows.get(last - 1).width() == width));
    }

    private long count(int wanted) {
        return rows.stream().filter(row -> row.width() == wanted).count();
    }

    /** A title may have the table's width by chance, but then the true header below it has not. */
    private boolean startsLikeHeader() {
        int below = rows.indexOf(firstFull()) + 1;
        return !firstFull().hasFigure()
                && below < rows.size()
                && rows.get(below).width() == width;
    }

    private Row firstFull() {
        return rows.stream().filter(row -> row.width() == width).findFirst().orElseThrow();
    }
}
