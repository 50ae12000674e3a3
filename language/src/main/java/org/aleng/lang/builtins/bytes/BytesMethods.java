package org.aleng.lang.builtins.bytes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Bytes;
import org.aleng.lang.values.Indexes;
import org.aleng.lang.values.Lists;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.text.TextBuilder;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** The methods of bytes. */
public final class BytesMethods {
    public static final Library LIBRARY = new Library(
            "Bytes methods",
            "Called on bytes, as in `\"text\".Bytes().Hex()`.",
            List.of(BytesMethodsFactory.getFactories()));

    private BytesMethods() {}

    @Builtin(
            signature = "Bytes.Slice(from: Number, to?: Number)",
            returns = "Bytes",
            help = "Gives the bytes from one index up to another, which is left out, or to the end.")
    abstract static class Slice extends BuiltinNode.Ternary {
        @Specialization
        @TruffleBoundary
        Bytes slice(Bytes bytes, double from, Object to) {
            int start = Indexes.bound(from, bytes.length(), bytes, this);
            int end = to == Null.VALUE
                    ? bytes.length()
                    : Math.max(start, Indexes.bound(Numbers.toDouble(to), bytes.length(), bytes, this));
            Bytes.checkLength(end - start, this);
            return new Bytes(Arrays.copyOfRange(bytes.array(), start, end));
        }
    }

    @Builtin(signature = "Bytes.Hex()", returns = "String", help = "Gives two small hexadecimal digits for each byte.")
    abstract static class Hex extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        TruffleString hex(Bytes bytes) {
            TextBuilder out = new TextBuilder(this, limits().checkString(2L * bytes.length(), this));
            for (byte next : bytes.array()) {
                out.appendCode(Character.forDigit(next >> 4 & 0xF, 16));
                out.appendCode(Character.forDigit(next & 0xF, 16));
            }
            return out.toText();
        }
    }

    @Builtin(
            signature = "Bytes.Base64()",
            returns = "String",
            help = "Gives the bytes as Base64, with padding and on one line.")
    abstract static class ToBase64 extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        TruffleString encode(Bytes bytes) {
            limits().checkString((bytes.length() + 2L) / 3 * 4, this);
            return Strings.adoptLatin1(Base64.getEncoder().encode(bytes.array()));
        }
    }

    @Builtin(
            signature = "Bytes.Text(encoding?: String)",
            returns = "String",
            help =
                    "Reads the bytes as text in the encoding, or else in UTF-8. Bytes that do not fit it are a `ValueError`.")
    abstract static class Text extends BuiltinNode.Binary {
        @Specialization
        TruffleString decode(Bytes bytes, Object encoding) {
            return Encoding.decode(bytes.array(), encoding, this);
        }
    }

    @Builtin(signature = "Bytes.ToList()", returns = "List", help = "Gives a list of the bytes' numbers.")
    abstract static class ToList extends BuiltinNode.Unary {
        @Specialization
        AlengList list(Bytes bytes) {
            return Lists.ofWalkable(bytes, this);
        }
    }
}
