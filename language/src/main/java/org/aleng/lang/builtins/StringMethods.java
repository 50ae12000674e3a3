package org.aleng.lang.builtins;

import static org.aleng.shared.values.Strings.ENCODING;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.api.strings.TruffleString.ByteIndexOfStringNode;
import com.oracle.truffle.api.strings.TruffleString.RegionEqualByteIndexNode;
import com.oracle.truffle.api.strings.TruffleString.SubstringByteIndexNode;
import com.oracle.truffle.api.strings.TruffleStringBuilder;
import java.util.List;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Indexes;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.text.CaseChange;
import org.aleng.shared.text.TextSearch;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** The methods of strings. */
final class StringMethods {
    static final Library LIBRARY = new Library(
            "String methods",
            "Called on a string, as in `name.Upper()`. They count in code points.",
            List.of(StringMethodsFactory.getFactories()));

    private StringMethods() {}

    @Builtin(signature = "String.Upper()", help = "Gives the text in capital letters.")
    abstract static class Upper extends BuiltinNode.Unary {
        @Specialization
        TruffleString upper(TruffleString text) {
            return CaseChange.upper(text, this);
        }
    }

    @Builtin(signature = "String.Lower()", help = "Gives the text in small letters.")
    abstract static class Lower extends BuiltinNode.Unary {
        @Specialization
        TruffleString lower(TruffleString text) {
            return CaseChange.lower(text, this);
        }
    }

    @Builtin(signature = "String.Trim()", help = "Gives the text without the white space at its ends.")
    abstract static class Trim extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        static TruffleString trimmed(TruffleString text) {
            String whole = Strings.toJava(text);
            String trimmed = trim(whole);
            return trimmed.length() == whole.length() ? text : Strings.of(trimmed);
        }
    }

    static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && Scanner.isSpace(text.charAt(start))) {
            start++;
        }
        while (end > start && Scanner.isSpace(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    @Builtin(
            signature = "String.Split(separator: String)",
            help =
                    "Gives a list of the pieces between the separators, empty ones too. With `\"\"`, it gives the characters.")
    abstract static class Split extends BuiltinNode.Binary {
        @Specialization(guards = "separator.isEmpty()")
        @TruffleBoundary
        AlengList characters(TruffleString text, @SuppressWarnings("unused") TruffleString separator) {
            AlengList pieces = new AlengList();
            for (int i = 0; i < Strings.length(text); i++) {
                pieces.add(Strings.character(text.codePointAtIndexUncached(i, ENCODING)), this);
                TruffleSafepoint.poll(this);
            }
            return pieces;
        }

        @Specialization(guards = "!separator.isEmpty()")
        AlengList split(
                TruffleString text,
                TruffleString separator,
                @Cached ByteIndexOfStringNode indexOf,
                @Cached SubstringByteIndexNode cut) {
            AlengList pieces = new AlengList();
            int length = Strings.length(text);
            for (int start = 0; start <= length; ) {
                int found = TextSearch.find(text, separator, start, indexOf, this);
                int end = found < 0 ? length : found;
                pieces.add(cut.execute(text, start * 4, (end - start) * 4, ENCODING, false), this);
                start = end + Strings.length(separator);
                TruffleSafepoint.poll(this);
            }
            LoopNode.reportLoopCount(this, pieces.size);
            return pieces;
        }
    }

    @Builtin(
            signature = "String.Find(part: String, from?: Number)",
            help = "Gives the index at which the part first stands, at or after `from`, or -1.")
    abstract static class Find extends BuiltinNode.Ternary {
        @Specialization
        int find(TruffleString text, TruffleString part, Object from, @Cached ByteIndexOfStringNode indexOf) {
            int start =
                    from == Null.VALUE ? 0 : Indexes.bound(Numbers.toDouble(from), Strings.length(text), text, this);
            return TextSearch.find(text, part, start, indexOf, this);
        }
    }

    @Builtin(signature = "String.Contains(part: String)", help = "Tells whether the part stands anywhere in the text.")
    abstract static class Contains extends BuiltinNode.Binary {
        @Specialization
        boolean contains(TruffleString text, TruffleString part, @Cached ByteIndexOfStringNode indexOf) {
            return TextSearch.find(text, part, 0, indexOf, this) >= 0;
        }
    }

    @Builtin(signature = "String.StartsWith(part: String)", help = "Tells whether the text begins with the part.")
    abstract static class StartsWith extends BuiltinNode.Binary {
        @Specialization
        static boolean test(TruffleString text, TruffleString part, @Cached RegionEqualByteIndexNode equal) {
            return TextSearch.standsAt(text, part, 0, equal);
        }
    }

    @Builtin(signature = "String.EndsWith(part: String)", help = "Tells whether the text ends with the part.")
    abstract static class EndsWith extends BuiltinNode.Binary {
        @Specialization
        static boolean test(TruffleString text, TruffleString part, @Cached RegionEqualByteIndexNode equal) {
            return TextSearch.standsAt(text, part, Strings.length(text) - Strings.length(part), equal);
        }
    }

    @Builtin(
            signature = "String.Replace(old: String, new: String)",
            help = "Gives the text with every `old` in it replaced. `old` cannot be empty.")
    abstract static class Replace extends BuiltinNode.Ternary {
        @Specialization
        @TruffleBoundary
        TruffleString replace(TruffleString text, TruffleString old, TruffleString replacement) {
            if (old.isEmpty()) {
                throw fail(ErrorKind.VALUE, "'Replace' needs some text to look for, but got an empty string.");
            }
            TruffleStringBuilder out = TruffleStringBuilder.createUTF32();
            long length = Strings.length(text);
            int start = 0;
            for (int found = TextSearch.find(text, old, 0, this);
                    found >= 0;
                    found = TextSearch.find(text, old, start, this)) {
                length = limits().checkString(length + Strings.length(replacement) - Strings.length(old), this);
                out.appendSubstringByteIndexUncached(text, start * 4, (found - start) * 4);
                out.appendStringUncached(replacement);
                start = found + Strings.length(old);
                TruffleSafepoint.poll(this);
            }
            if (start == 0) {
                return text;
            }
            out.appendSubstringByteIndexUncached(text, start * 4, (Strings.length(text) - start) * 4);
            return out.toStringUncached();
        }
    }

    @Builtin(
            signature = "String.Slice(from: Number, to?: Number)",
            help = "Gives the text from one index up to another, which is left out, or to the end.")
    abstract static class Slice extends BuiltinNode.Ternary {
        @Specialization
        TruffleString slice(TruffleString text, double from, Object to, @Cached SubstringByteIndexNode cut) {
            int length = Strings.length(text);
            int start = Indexes.bound(from, length, text, this);
            int end = to == Null.VALUE ? length : Indexes.bound(Numbers.toDouble(to), length, text, this);
            int count = Math.max(0, end - start);
            // A large part shares the text's memory, so that eating a string from the front takes linear time.
            // Truffle wants that flag as a constant, hence two calls.
            return count > length / 2
                    ? cut.execute(text, start * 4, count * 4, ENCODING, true)
                    : cut.execute(text, start * 4, count * 4, ENCODING, false);
        }
    }

    @Builtin(
            signature = "String.Code(index: Number)",
            help = "Gives the Unicode code point of the character at the index.")
    abstract static class CodeAt extends BuiltinNode.Binary {
        @Specialization(guards = {"index >= 0", "index < length(text)"})
        static int exact(TruffleString text, int index, @Shared @Cached TruffleString.CodePointAtIndexNode codeAt) {
            return codeAt.execute(text, index, ENCODING);
        }

        @Specialization
        int rounded(TruffleString text, double index, @Shared @Cached TruffleString.CodePointAtIndexNode codeAt) {
            return codeAt.execute(text, Indexes.item(index, length(text), text, this), ENCODING);
        }

        static int length(TruffleString text) {
            return Strings.length(text);
        }
    }
}
