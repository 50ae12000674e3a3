package org.aleng.lang.builtins.csv;

import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.builtins.options.Options;
import org.aleng.lang.values.Printer;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.source.SourceDecoder;
import org.aleng.shared.text.Characters;
import org.aleng.shared.text.Utf8Buffer;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** Spells cells so that they read back as they were, and so that a spreadsheet takes no text for a formula. */
final class CellWriter {
    private static final String FORMULA_STARTS = "=+-@＝＋－＠";
    private static final String SEPARATORS = ",;\t|";
    private static final byte PLAIN = 0;
    private static final byte FOREIGN = 1;
    private static final byte SPECIAL = 2;

    private final Utf8Buffer out;
    private final char separator;
    private final char decimal;
    private final String lineEnd;
    private final boolean allowsFormulas;

    /** For each ASCII character: whether it takes quotes, or is only some other program's separator. */
    private final byte[] kinds = new byte[128];

    private boolean isFirstRow = true;

    CellWriter(Utf8Buffer out, Options options) {
        this.out = out;
        this.separator = ReadOptions.separator(options);
        this.decimal = ReadOptions.decimal(options);
        this.lineEnd = options.text("lineEnd", "\n");
        this.allowsFormulas = options.flag("formulas", false);
        if (!lineEnd.equals("\n") && !lineEnd.equals("\r\n")) {
            throw options.wrongValue("lineEnd", "\"\\n\" or \"\\r\\n\"");
        }
        SEPARATORS.chars().forEach(code -> kinds[code] = FOREIGN);
        ("\"\r\n" + separator).chars().forEach(code -> kinds[code] = SPECIAL);
    }

    /** Whether a value can be a cell. A missing one, Java's null, is empty. */
    static boolean accepts(Object value) {
        return value instanceof TruffleString
                || Numbers.isNumber(value)
                || value instanceof Boolean
                || value == Null.VALUE
                || value == null;
    }

    void row(Object[] cells, int count, LocatedNode at) {
        // The first row tells a reader the separator, and a single column has none to tell.
        boolean quotesForeign = isFirstRow || count == 1;
        isFirstRow = false;
        for (int i = 0; i < count; i++) {
            if (i > 0) {
                out.appendAscii(separator);
            }
            cell(cells[i], quotesForeign, i == 0 && areBlank(cells, count), at);
        }
        if (lineEnd.length() == 2) {
            out.appendAscii('\r');
        }
        out.appendAscii('\n');
    }

    /** Readers skip such a row, unless it has quotes. */
    private static boolean areBlank(Object[] cells, int count) {
        for (int i = 0; i < count; i++) {
            if (!(cells[i] == null
                    || cells[i] == Null.VALUE
                    || (cells[i] instanceof TruffleString text && text.isEmpty()))) {
                return false;
            }
        }
        return true;
    }

    private void cell(Object value, boolean quotesForeign, boolean quotes, LocatedNode at) {
        // A row can hold one long cell many times, and quoting can double each.
        at.limits()
                .reserve(out.length() + (value instanceof TruffleString string ? 2L * Strings.length(string) : 0), at);
        if (value instanceof TruffleString string) {
            Characters text = Characters.of(string);
            boolean guarded = !allowsFormulas && isFormula(text);
            write(text, guarded, quotes || needsQuotes(text, quotesForeign));
        } else if (value == null || value == Null.VALUE) {
            out.append(quotes ? "\"\"" : "");
        } else {
            String printed = Printer.print(value, at).replace('.', decimal);
            out.append(
                    printed.indexOf(separator) >= 0 || (quotesForeign && printed.contains(","))
                            ? '"' + printed + '"'
                            : printed);
        }
    }

    private void write(Characters text, boolean guarded, boolean quoted) {
        if (quoted) {
            out.appendAscii('"');
        }
        if (guarded) {
            out.appendAscii('\'');
        }
        if (quoted && text.find('"', 0) < text.length()) {
            out.append(Strings.toJava(text.text()).replace("\"", "\"\""));
        } else {
            out.append(text);
        }
        if (quoted) {
            out.appendAscii('"');
        }
    }

    private boolean needsQuotes(Characters text, boolean quotesForeign) {
        for (int i = 0; i < text.length(); i++) {
            int code = text.at(i);
            byte kind = code < kinds.length ? kinds[code] : PLAIN;
            // A spreadsheet that is set to another separator would start a cell after it.
            if (kind != PLAIN
                    && (kind == SPECIAL
                            || quotesForeign
                            || (i + 1 < text.length() && FORMULA_STARTS.indexOf(text.at(i + 1)) >= 0))) {
                return true;
            }
        }
        return text.length() > 0 && (text.at(0) <= ' ' || text.at(0) == SourceDecoder.BYTE_ORDER_MARK);
    }

    private static boolean isFormula(Characters text) {
        int start = text.skipSpace(0);
        if (text.length() > 0 && (text.at(0) == '\t' || text.at(0) == '\r')) {
            return true;
        } else if (start == text.length() || FORMULA_STARTS.indexOf(text.at(start)) < 0) {
            return false;
        }
        return (text.at(start) != '-' && text.at(start) != '+') || !isNumber(text, start + 1);
    }

    /** Cells are read as strings, and a negative amount must come out as it went in. */
    private static boolean isNumber(Characters text, int from) {
        for (int i = from; i < text.length(); i++) {
            int code = text.at(i);
            boolean startsExponent = (code == 'e' || code == 'E') && i > from && Scanner.isDigit(text.at(i - 1));
            boolean signsExponent = (code == '-' || code == '+') && (text.at(i - 1) == 'e' || text.at(i - 1) == 'E');
            if (!Scanner.isDigit(code) && code != '.' && code != ',' && !startsExponent && !signsExponent) {
                return false;
            }
        }
        return true;
    }
}
