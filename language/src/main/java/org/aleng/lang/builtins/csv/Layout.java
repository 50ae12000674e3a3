package org.aleng.lang.builtins.csv;

import com.oracle.truffle.api.TruffleSafepoint;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.values.Strings;

/**
 * How a file is laid out, from its options and its first rows. What the rows leave in doubt is an error.
 *
 * @param spaced whether a space follows each separator, and is no part of a cell
 * @param firstLine where the table starts, or 0 if nothing stands above it
 */
record Layout(char separator, boolean spaced, long firstLine) {
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=([\\t -!#-~])\"?[,;\\t ]*");
    private static final int MOST_BARE_TITLE_ROWS = 3;

    static Layout of(CsvLines lines, ReadOptions options, Faults faults, LocatedNode at) throws IOException {
        Character declared = skipTop(lines, options, faults, at);
        Character known = options.separator() != null ? options.separator() : declared;
        Sample sample = known != null
                ? new Sample(lines, known, options.usesQuotes(), at)
                : likeliest(lines, options, faults, at);
        lines.endSampling();
        if (sample.rows.isEmpty()) {
            return new Layout(sample.separator, false, 0);
        }
        int header = 0;
        if (options.hasHeader() && options.skip() < 0 && sample.isTable()) {
            header = header(sample, faults);
        } else if (options.hasHeader() && options.skip() < 0) {
            refuseTitleOfColumn(sample.rows, faults);
        }
        Sample.Row first = sample.rows.get(header);
        return new Layout(sample.separator, first.spaced(), header == 0 ? 0 : first.line());
    }

    /** Gives the separator that a {@code sep=} line declares, or null. */
    private static Character skipTop(CsvLines lines, ReadOptions options, Faults faults, LocatedNode at)
            throws IOException {
        String first = lines.advance(at) ? lines.text() : "";
        if (first.contains("\0")) {
            throw faults.at(1, "it has zero bytes, so this is not text, or it is UTF-16 without a byte-order mark")
                    .hint(
                            "For the latter, give the option {\"encoding\": \"UTF-16LE\"}. A workbook must be saved as CSV first.");
        }
        Matcher declaration = SEPARATOR_LINE.matcher(first);
        if (!declaration.matches()) {
            lines.rewind();
        }
        do {
            TruffleSafepoint.poll(at);
            lines.dropRead();
        } while (lines.number < options.skip() && lines.advance(at));
        return declaration.matches() ? declaration.group(1).charAt(0) : null;
    }

    private static Sample likeliest(CsvLines lines, ReadOptions options, Faults faults, LocatedNode at)
            throws IOException {
        List<Sample> all = new ArrayList<>();
        for (int i = 0; i < SEPARATORS.length(); i++) {
            all.add(new Sample(lines, SEPARATORS.charAt(i), options.usesQuotes(), at));
        }
        List<Sample> tables = all.stream()
                .filter(Sample::isTable)
                .sorted(Sample.LIKELIHOOD.reversed())
                .toList();
        if (tables.size() > 1 && Sample.LIKELIHOOD.compare(tables.get(0), tables.get(1)) == 0) {
            String one = Strings.quote(String.valueOf(tables.get(0).separator));
            String other = Strings.quote(String.valueOf(tables.get(1).separator));
            throw faults.at(
                            tables.get(0).rows.get(0).line(),
                            "its separator could be " + one + " or " + other
                                    + ", and the option 'separator' must say which")
                    .hint("Write {\"separator\": " + one + "} or {\"separator\": " + other + "}.");
        }
        return tables.isEmpty() ? all.get(0) : tables.get(0);
    }

    /** The index of the first row below the title. */
    private static int header(Sample sample, Faults faults) {
        List<Sample.Row> rows = sample.rows;
        long fullest = rows.stream().mapToLong(Sample.Row::filled).max().orElseThrow();
        int index = 0;
        // A title has one cell. Notes may have a few, if an empty row sets them off.
        for (int i = 0; i + 1 < rows.size() && fullest > 1; i++) {
            Sample.Row row = rows.get(i);
            boolean isTitle = row.filled() <= 1 || (row.isComment() && row.width() != sample.width);
            if (!isTitle && row.width() >= sample.width && row.filled() * 2 > fullest) {
                break;
            }
            index = (isTitle && index == i) || rows.get(i + 1).afterGap() ? i + 1 : index;
        }
        if (index == 0 || isSurelyHeader(sample, index)) {
            return index;
        } else if (rows.get(index).hasFigure() && rows.get(0).width() == sample.width) {
            return 0;
        }
        throw doubt(rows, index, "If it heads a single column, give a 'separator' that the file does not use.", faults);
    }

    /** In a single column, no width tells a title from the header, so a likely one is for the user to settle. */
    private static void refuseTitleOfColumn(List<Sample.Row> rows, Faults faults) {
        String top = rows.get(0).cells().get(0);
        int index = 0;
        if (top.startsWith("# ") && top.contains(": ")) {
            while (index < rows.size() && rows.get(index).isComment()) {
                index++;
            }
        } else if (top.contains(" ")
                && rows.size() > 2
                && rows.get(1).afterGap()
                && !rows.get(2).afterGap()) {
            index = 1;
        }
        if (index > 0 && index < rows.size() && !rows.get(index).hasFigure()) {
            throw doubt(rows, index, "Otherwise write {\"skip\": 0}.", faults);
        }
    }

    private static ScriptError doubt(List<Sample.Row> rows, int index, String otherwise, Faults faults) {
        long line = rows.get(index).line();
        return faults.at(
                        rows.get(0).line(),
                        "it could be the header, or a title above a header on line " + line
                                + ", and the option 'skip' must say which")
                .hint("Write {\"skip\": " + (line - 1) + "} if it is a title. " + otherwise);
    }

    private static boolean isSurelyHeader(Sample sample, int index) {
        List<Sample.Row> rows = sample.rows;
        boolean setOff = rows.get(index).afterGap() || rows.get(index - 1).isComment();
        boolean aboveFigures = index + 1 < rows.size() && rows.get(index + 1).hasFigure();
        // Cells of a single column often hold "Last, First", or a list with ';' or '|' in it.
        boolean plainTable = sample.width > 2
                && !rows.get(index).spaced()
                && (sample.separator == ','
                        || sample.separator == '\t'
                        || rows.get(0).cells().get(0).contains(" "));
        // A header may leave its first column without a name, but a title starts at the left.
        boolean bareTitle =
                index <= MOST_BARE_TITLE_ROWS && !rows.get(0).cells().get(0).isEmpty();
        return !rows.get(index).hasFigure() && (setOff || (bareTitle && (aboveFigures || plainTable)));
    }
}
