package org.aleng.lang.builtins.json;

import java.util.Locale;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.source.LineMap;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.source.SourceDecoder;
import org.aleng.shared.text.Characters;
import org.aleng.shared.values.Strings;

/** Words the faults of a JSON text. Places are indexes of code points. */
final class JsonFaults {
    private static final int REACH = 30;

    private final Characters text;
    private final LocatedNode at;

    JsonFaults(Characters text, LocatedNode at) {
        this.text = text;
        this.at = at;
    }

    ScriptError expected(String wanted, int index) {
        int found = index < text.length() ? text.at(index) : -1;
        if (found == '/') {
            return fault(index, "JSON has no comments");
        } else if (found == 0) {
            return fault(index, "found U+0000, as in UTF-16 that lacks its byte-order mark");
        }
        return unlessAtEnd(index, found < 0 ? "" : "expected " + wanted + ", but found " + shown(index));
    }

    ScriptError noValue(int index) {
        int end = index;
        while (end < text.length() && end - index < REACH && Scanner.isNamePart(text.at(end))) {
            end++;
        }
        return end == index ? expected("a value", index) : fault(index, "'" + cut(index, end) + "' is not a value");
    }

    ScriptError afterEnd(int index) {
        return fault(index, "found " + shown(index) + " after the end of the value");
    }

    ScriptError unescaped(int index) {
        return fault(index, "a string holds " + shown(index) + ", which needs an escape");
    }

    ScriptError unlessAtEnd(int index, String problem) {
        return index < text.length() ? fault(index, problem) : fault(text.length(), "the text ends too early");
    }

    private String shown(int index) {
        int code = text.at(index);
        String number = String.format(Locale.ROOT, "U+%04X", code);
        if (Character.isISOControl(code)
                || Character.isSpaceChar(code)
                || Character.getType(code) == Character.FORMAT) {
            return code == '\n' || code == '\r' ? "a line break" : number;
        }
        return code == '\''
                ? "a single quote"
                : "'" + Character.toString(code) + "'" + (code > '~' ? " (" + number + ")" : "");
    }

    ScriptError fault(int index, String problem) {
        String before = cut(text.length() > 0 && text.at(0) == SourceDecoder.BYTE_ORDER_MARK ? 1 : 0, index);
        LineMap lines = new LineMap(before);
        String near = cut(index - REACH, index + REACH).strip();
        return at.fail(
                        ErrorKind.VALUE,
                        "Bad JSON at line {}, column {}: {}.",
                        lines.line(before.length()),
                        lines.column(before.length()),
                        problem)
                .hint(near.isEmpty() ? null : "The text there is " + Strings.quote(near) + ".");
    }

    private String cut(int start, int end) {
        return start >= end ? "" : Strings.toJava(text.slice(Math.max(0, start), Math.min(end, text.length())));
    }
}
