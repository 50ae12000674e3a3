package org.aleng.lang.builtins;

import static org.aleng.shared.values.Strings.ENCODING;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import com.oracle.truffle.api.strings.TruffleString.ByteIndexOfStringNode;
import com.oracle.truffle.api.strings.TruffleString.RegionEqualByteIndexNode;
import com.oracle.truffle.api.strings.TruffleString.SubstringByteIndexNode;
import java.util.List;
import org.aleng.lang.builtins.bytes.Encoding;
import org.aleng.lang.values.Bytes;
import org.aleng.lang.values.Indexes;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.text.CaseChange;
import org.aleng.shared.text.Characters;
import org.aleng.shared.text.TextBuilder;
import org.aleng.shared.text.TextSearch;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** The methods of strings. */
final class StringMethods {
    static final Library LIBRARY = new Library(
            "String methods",
            "Called on a string, as in `name.Upper()`. They count in code points.",
            List.of(StringMethodsFactory.getFactories(), StringPiecesFactory.getFactories()));

    private StringMethods() {}

    @Builtin(signature = "String.Upper()", returns = "String", help = "Gives the text in capital letters.")
    abstract static class Upper extends BuiltinNode.Unary {
        @Specialization
        TruffleString upper(TruffleString text) {
            return CaseChange.upper(text, this);
        }
    }

    @Builtin(signature = "String.Lower()", returns = "String", help = "Gives the text in small letters.")
    abstract static class Lower extends BuiltinNode.Unary {
        @Specialization
        TruffleString lower(TruffleString text) {
            return CaseChange.lower(text, this);
        }
    }

    @Builtin(
            signature = "String.Bytes(encoding?: String)",
            returns = "Bytes",
            help =
                    "Gives the text's bytes in the encoding, or else in UTF-8. A character that it lacks is a `ValueError`.")
    abstract static class ToBytes extends BuiltinNode.Binary {
        @Specialization
        Bytes encode(TruffleString text, Object encoding) {
            return new Bytes(Encoding.encode(text, encoding, this));
        }
    }

    @Builtin(
            signature = "String.Count(part: String)",
            returns = "Number",
            help = "Counts how often the part stands in the text, without overlaps. It cannot be empty.")
    abstract static class Count extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        int count(TruffleString text, TruffleString part) {
            if (part.isEmpty()) {
                throw fail(ErrorKind.VALUE, "'Count' needs some text to look for, but got an empty string.");
            }
            int count = 0;
            for (int found = TextSearch.find(text, part, 0, this);
                    found >= 0;
                    found = TextSearch.find(text, part, found + Strings.length(part), this)) {
                TruffleSafepoint.poll(this);
                count++;
            }
            return count;
        }
    }

    @Builtin(
            signature = "String.FindLast(part: String)",
            returns = "Number",
            help = "Gives the index at which the part last stands, or -1.")
    abstract static class FindLast extends BuiltinNode.Binary {
        @Specialization
        int find(TruffleString text, TruffleString part) {
            return TextSearch.findLast(text, part, this);
        }
    }

    @Builtin(
            signature = "String.Find(part: String, from?: Number)",
            returns = "Number",
            help = "Gives the index at which the part first stands, at or after `from`, or -1.")
    abstract static class Find extends BuiltinNode.Ternary {
        @Specialization
        int find(TruffleString text, TruffleString part, Object from, @Cached ByteIndexOfStringNode indexOf) {
            int start =
                    from == Null.VALUE ? 0 : Indexes.bound(Numbers.toDouble(from), Strings.length(text), text, this);
            return TextSearch.find(text, part, start, indexOf, this);
        }
    }

    @Builtin(
            signature = "String.Contains(part: String)",
            returns = "Boolean",
            help = "Tells whether the part stands anywhere in the text.")
    abstract static class Contains extends BuiltinNode.Binary {
        @Specialization
        boolean contains(TruffleString text, TruffleString part, @Cached ByteIndexOfStringNode indexOf) {
            return TextSearch.find(text, part, 0, indexOf, this) >= 0;
        }
    }

    @Builtin(
            signature = "String.StartsWith(part: String)",
            returns = "Boolean",
            help = "Tells whether the text begins with the part.")
    abstract static class StartsWith extends BuiltinNode.Binary {
        @Specialization
        static boolean test(TruffleString text, TruffleString part, @Cached RegionEqualByteIndexNode equal) {
            return TextSearch.standsAt(text, part, 0, equal);
        }
    }

    @Builtin(
            signature = "String.EndsWith(part: String)",
            returns = "Boolean",
            help = "Tells whether the text ends with the part.")
    abstract static class EndsWith extends BuiltinNode.Binary {
        @Specialization
        static boolean test(TruffleString text, TruffleString part, @Cached RegionEqualByteIndexNode equal) {
            return TextSearch.standsAt(text, part, Strings.length(text) - Strings.length(part), equal);
        }
    }

    @Builtin(
            signature = "String.Replace(old: String, new: String)",
            returns = "String",
            help = "Gives the text with every `old` in it replaced. `old` cannot be empty.")
    abstract static class Replace extends BuiltinNode.Ternary {
        @Specialization
        @TruffleBoundary
        TruffleString replace(TruffleString text, TruffleString old, TruffleString replacement) {
            if (old.isEmpty()) {
                throw fail(ErrorKind.VALUE, "'Replace' needs some text to look for, but got an empty string.");
            }
            int found = TextSearch.find(text, old, 0, this);
            if (found < 0) {
                return text;
            }
            Characters source = Characters.of(text);
            Characters inserted = Characters.of(replacement);
            TextBuilder out = new TextBuilder(this, source.length());
            int start = 0;
            for (; found >= 0; found = TextSearch.find(text, old, start, this)) {
                out.append(source, start, found);
                out.append(inserted, 0, inserted.length());
                start = found + Strings.length(old);
                TruffleSafepoint.poll(this);
            }
            out.append(source, start, source.length());
            return out.toText();
        }
    }

    @Builtin(
            signature = "String.Slice(from: Number, to?: Number)",
            returns = "String",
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
            returns = "Number",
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
