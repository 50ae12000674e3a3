package org.aleng.lang.builtins.json;

import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.numbers.NumberReader;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.source.SourceDecoder;
import org.aleng.shared.text.Characters;
import org.aleng.shared.text.TextBuilder;
import org.aleng.shared.values.Null;

/** Reads the strings, numbers and words of a JSON text. */
final class JsonScanner {
    static final int END = -1;

    private final Characters text;
    private final JsonMemory memory;
    private final LocatedNode at;
    int position;

    JsonScanner(Characters text, JsonMemory memory, LocatedNode at) {
        this.text = text;
        this.memory = memory;
        this.at = at;
        this.position = peek() == SourceDecoder.BYTE_ORDER_MARK ? 1 : 0;
    }

    JsonFaults faults() {
        return new JsonFaults(text, at);
    }

    int peek() {
        return position < text.length() ? text.at(position) : END;
    }

    /** Skips white space, and gives the character after it. */
    int next() {
        int c = peek();
        while (c == ' ' || c == '\n' || c == '\r' || c == '\t') {
            position++;
            c = peek();
        }
        return c;
    }

    /** Takes the string at the position if it is spelled just so. */
    boolean takeString(Characters spelling) {
        int end = position + 1 + spelling.length();
        boolean found = end < text.length() && text.at(end) == '"' && text.holds(spelling, position + 1);
        position = found ? end + 1 : position;
        return found;
    }

    /** Reads anything but a list or an object. */
    Object scalar(int first) {
        if (first == '"') {
            return string();
        } else if (first == '-' || first == '+' || Scanner.isDigit(first)) {
            return number();
        }
        String word = first == 't' ? "true" : first == 'f' ? "false" : "null";
        int start = position;
        while (position - start < word.length() && peek() == word.charAt(position - start)) {
            position++;
        }
        if (position - start < word.length() || (peek() != ',' && Scanner.isNamePart(peek()))) {
            throw faults().noValue(start);
        }
        return first == 'n' ? Null.VALUE : (Object) (first == 't');
    }

    TruffleString string() {
        int start = position + 1;
        int hash = 0;
        for (int i = start; i < text.length(); i++) {
            int c = text.at(i);
            if (c == '"') {
                position = i + 1;
                return i - start <= JsonMemory.LONGEST_SHARED
                        ? memory.share(text, start, i, hash)
                        : text.slice(start, i);
            } else if (c == '\\' || c < ' ') {
                break;
            }
            hash = 31 * hash + c;
        }
        return escapedString();
    }

    private TruffleString escapedString() {
        TextBuilder out = new TextBuilder(at);
        position++;
        for (int c = peek(); c != '"'; c = peek()) {
            if (c < ' ') {
                throw c == END ? faults().unlessAtEnd(position, null) : faults().unescaped(position);
            }
            position++;
            out.appendCode(c == '\\' ? escape() : c);
        }
        position++;
        return out.toText();
    }

    private int escape() {
        if (peek() != 'u') {
            int index = "\"\\/bfnrt".indexOf(peek());
            if (index < 0) {
                throw wrongEscape();
            }
            position++;
            return "\"\\/\b\f\n\r\t".charAt(index);
        }
        char unit = unit();
        int after = position;
        if (Character.isHighSurrogate(unit) && peek() == '\\' && ++position < text.length() && peek() == 'u') {
            char second = unit();
            if (Character.isLowSurrogate(second)) {
                return Character.toCodePoint(unit, second);
            }
        }
        position = after;
        return unit;
    }

    private char unit() {
        int unit = 0;
        position++;
        for (int i = 0; i < 4; i++, position++) {
            if (!Scanner.isHexDigit(peek())) {
                throw wrongEscape();
            }
            unit = unit * 16 + Character.digit(peek(), 16);
        }
        return (char) unit;
    }

    private ScriptError wrongEscape() {
        return faults().unlessAtEnd(position, "a string has a wrong escape");
    }

    private Object number() {
        int start = position;
        position += peek() == '-' ? 1 : 0;
        if (peek() != '0') {
            skipDigits();
        } else if (++position < text.length() && Scanner.isDigit(peek())) {
            throw wrongNumber();
        }
        if (peek() == '.') {
            position++;
            skipDigits();
        }
        if (peek() == 'e' || peek() == 'E') {
            position++;
            position += peek() == '+' || peek() == '-' ? 1 : 0;
            skipDigits();
        }
        return NumberReader.read(text, start, position, at);
    }

    private void skipDigits() {
        if (!Scanner.isDigit(peek())) {
            throw wrongNumber();
        }
        do {
            position++;
        } while (Scanner.isDigit(peek()));
    }

    private ScriptError wrongNumber() {
        return faults().unlessAtEnd(position, "a number is not written as JSON requires");
    }
}
