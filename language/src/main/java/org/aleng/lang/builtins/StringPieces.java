package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Lists;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.text.Characters;
import org.aleng.shared.text.TextBuilder;
import org.aleng.shared.text.TextSearch;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** The methods that cut a string into a list, or cut or pad its ends. */
final class StringPieces {
    private StringPieces() {}

    @Builtin(
            signature = "String.Split(separator?: String)",
            returns = "List",
            help =
                    "Gives a list of the pieces between the separators, empty ones too. With `\"\"`, it gives the characters. With no separator, it gives the words between runs of white space.")
    abstract static class Split extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        AlengList split(TruffleString text, TruffleString separator) {
            int size = Strings.length(separator);
            if (size == 0) {
                return Lists.ofWalkable(text, this);
            }
            Characters source = Characters.of(text);
            int first = Characters.of(separator).at(0);
            AlengList pieces = newPieces();
            for (int start = 0; start <= source.length(); ) {
                int found = size == 1 ? source.find(first, start) : TextSearch.find(text, separator, start, this);
                int end = found < 0 ? source.length() : found;
                add(pieces, source.slice(start, end), this);
                start = end + size;
            }
            return pieces;
        }

        @Specialization
        @TruffleBoundary
        AlengList words(TruffleString text, @SuppressWarnings("unused") Null separator) {
            Characters source = Characters.of(text);
            AlengList words = newPieces();
            for (int start = source.skipSpace(0); start < source.length(); ) {
                int end = start;
                while (end < source.length() && !Scanner.isSpace(source.at(end))) {
                    end++;
                }
                add(words, source.slice(start, end), this);
                start = source.skipSpace(end);
            }
            return words;
        }

        private AlengList newPieces() {
            return new AlengList(new Object[Math.min(8, limits().listLength())], 0);
        }
    }

    private static void add(AlengList pieces, TruffleString piece, LocatedNode at) {
        if (pieces.objects != null && pieces.size < pieces.objects.length) {
            pieces.objects[pieces.size++] = piece;
        } else {
            pieces.add(piece, at);
        }
        if (pieces.size % 256 == 0) {
            TruffleSafepoint.poll(at);
        }
    }

    @Builtin(
            signature = "String.Lines()",
            returns = "List",
            help =
                    "Gives a list of the lines, without their ends: LF, CRLF or CR. An end after the last line starts no other.")
    abstract static class Lines extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        AlengList lines(TruffleString text) {
            Characters source = Characters.of(text);
            AlengList lines = new AlengList();
            for (int start = 0; start < source.length(); ) {
                int end = start;
                while (end < source.length() && !Scanner.isLineBreak(source.at(end))) {
                    end++;
                }
                add(lines, source.slice(start, end), this);
                start = end
                        + (end + 1 < source.length() && source.at(end) == '\r' && source.at(end + 1) == '\n' ? 2 : 1);
            }
            return lines;
        }
    }

    @Builtin(
            signature = "String.Trim()",
            returns = "String",
            help = "Gives the text without the white space at its ends.")
    abstract static class Trim extends BuiltinNode.Unary {
        @Specialization
        static TruffleString trim(TruffleString text) {
            return trimmed(text, true, true);
        }
    }

    @Builtin(
            signature = "String.TrimStart()",
            returns = "String",
            help = "Gives the text without the white space at its start.")
    abstract static class TrimStart extends BuiltinNode.Unary {
        @Specialization
        static TruffleString trim(TruffleString text) {
            return trimmed(text, true, false);
        }
    }

    @Builtin(
            signature = "String.TrimEnd()",
            returns = "String",
            help = "Gives the text without the white space at its end.")
    abstract static class TrimEnd extends BuiltinNode.Unary {
        @Specialization
        static TruffleString trim(TruffleString text) {
            return trimmed(text, false, true);
        }
    }

    @TruffleBoundary
    static TruffleString trimmed(TruffleString text, boolean atStart, boolean atEnd) {
        Characters source = Characters.of(text);
        int start = atStart ? source.skipSpace(0) : 0;
        return source.slice(start, atEnd ? source.trimmedEnd(start) : source.length());
    }

    @Builtin(
            signature = "String.PadLeft(width: Number, fill?: String)",
            returns = "String",
            help = "Puts spaces, or the one character `fill`, before the text until it has the width.")
    abstract static class PadLeft extends BuiltinNode.Ternary {
        @Specialization
        TruffleString pad(TruffleString text, double width, Object fill) {
            return padded(text, width, fill, true, this);
        }
    }

    @Builtin(
            signature = "String.PadRight(width: Number, fill?: String)",
            returns = "String",
            help = "Puts spaces, or the one character `fill`, after the text until it has the width.")
    abstract static class PadRight extends BuiltinNode.Ternary {
        @Specialization
        TruffleString pad(TruffleString text, double width, Object fill) {
            return padded(text, width, fill, false, this);
        }
    }

    @TruffleBoundary
    private static TruffleString padded(TruffleString text, double width, Object fill, boolean before, LocatedNode at) {
        if (fill instanceof TruffleString given && Strings.length(given) != 1) {
            throw at.fail(ErrorKind.VALUE, "The fill must be one character, but is {value}.", given);
        } else if (!(width > Strings.length(text))) {
            return text;
        }
        int code = fill instanceof TruffleString given ? Characters.of(given).at(0) : ' ';
        int length = at.limits().checkString((long) width, at);
        TextBuilder out = new TextBuilder(at, length);
        out.repeat(code, before ? length - Strings.length(text) : 0);
        out.append(text);
        out.repeat(code, length - out.length());
        return out.toText();
    }
}
