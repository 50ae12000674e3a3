package org.aleng.lang.builtins.json;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.util.Locale;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.source.LineMap;
import org.aleng.shared.values.Strings;

/** Words the faults of a JSON text. Jackson's own messages speak to Java programmers, of its options and classes. */
final class JsonFaults {
    private static final int REACH = 30;

    private final String text;
    private final LocatedNode at;

    JsonFaults(String text, LocatedNode at) {
        this.text = text;
        this.at = at;
    }

    ScriptError empty() {
        return fault(0, "the text is empty");
    }

    void checkNothingFollows(int end) {
        for (int i = end; i < text.length(); i++) {
            if (" \t\r\n".indexOf(text.charAt(i)) < 0) {
                throw fault(i, "found " + shown(i) + " after the end of the value");
            }
        }
    }

    ScriptError of(JsonProcessingException e) {
        String message = e.getOriginalMessage();
        long reported = e.getLocation() == null ? 0 : e.getLocation().getCharOffset();
        // For a control character between tokens, Jackson gives the place after it.
        reported -= message.startsWith("Illegal character") ? 1 : 0;
        int offset = (int) Math.max(0, Math.min(reported, text.length()));
        if (message.startsWith("Unrecognized token") || message.startsWith("Non-standard token")) {
            String word = message.split("'", 3)[1].replace("...", "");
            int start = Math.max(0, text.lastIndexOf(word, offset));
            return fault(start, "'" + cut(word, 0, REACH) + "' is not a value");
        } else if (message.startsWith("Unexpected end-of-input") || offset == text.length()) {
            return fault(text.length(), "the text ends too early");
        } else if (message.startsWith("Illegal unquoted character")) {
            return fault(offset, "a string holds " + shown(offset) + ", which needs an escape");
        } else if (message.contains("escape")) {
            return fault(offset, "a string has a wrong escape");
        } else if (message.contains("numeric value")) {
            return fault(offset, "a number is not written as JSON requires");
        } else if (message.contains("comment")) {
            return fault(offset, "JSON has no comments");
        } else if (text.charAt(offset) == 0) {
            return fault(offset, "found U+0000, as in UTF-16 that lacks its byte-order mark");
        }
        return fault(offset, "expected " + expected(message) + ", but found " + shown(offset));
    }

    private static String expected(String message) {
        if (message.contains("double-quote")) {
            return "a key in double quotes";
        } else if (message.contains("colon")) {
            return "':'";
        } else if (message.contains("Array entries") || message.contains("expected ']'")) {
            return "',' or ']'";
        } else if (message.contains("Object entries") || message.contains("expected '}'")) {
            return "',' or '}'";
        }
        return message.contains("root-level") ? "the end of the text" : "a value";
    }

    private String shown(int offset) {
        int code = text.codePointAt(offset);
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

    private ScriptError fault(int offset, String problem) {
        LineMap lines = new LineMap(text);
        String near = cut(text, offset - REACH, offset + REACH).strip();
        return at.fail(
                        ErrorKind.VALUE,
                        "Bad JSON at line {}, column {}: {}.",
                        lines.line(offset),
                        lines.column(offset),
                        problem)
                .hint(near.isEmpty() ? null : "The text there is " + Strings.quote(near) + ".");
    }

    private static String cut(String whole, int start, int end) {
        return whole.substring(Math.max(0, start), Math.min(end, whole.length()));
    }
}
