package org.aleng.lang.builtins.bytes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import org.aleng.lang.numbers.Exact;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Bytes;
import org.aleng.lang.values.Cursor;
import org.aleng.lang.values.Sequence;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.text.Characters;
import org.aleng.shared.text.TextBuilder;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** {@code std/bytes}. */
public final class BytesModule {
    public static final Library LIBRARY = new Library(
            "std/bytes",
            "Raw bytes, which never change. They have a `.length` and indexes, `+` joins them, `==` compares their content, and they can be keys. A hash takes bytes, a string's UTF-8, or a list or stream of those, one piece after another.",
            List.of(BytesModuleFactory.getFactories()));

    /** So many bytes are hashed between looks for an interrupt. */
    private static final int PIECE = 1 << 20;

    private BytesModule() {}

    @Builtin(
            signature = "FromHex(text: String)",
            returns = "Bytes",
            help = "Reads two hexadecimal digits for each byte. White space does not count.")
    abstract static class FromHex extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Bytes read(TruffleString text) {
            String digits = without(text, "0123456789abcdefABCDEF", "hexadecimal", this);
            if (digits.length() % 2 != 0) {
                throw fail(
                        ErrorKind.VALUE,
                        "'FromHex' needs two digits for each byte, but got {} in all.",
                        digits.length());
            }
            return new Bytes(HexFormat.of().parseHex(digits));
        }
    }

    @Builtin(
            signature = "FromBase64(text: String)",
            returns = "Bytes",
            help =
                    "Reads Base64, in the alphabet for URLs too, with or without its padding. White space does not count.")
    abstract static class FromBase64 extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Bytes read(TruffleString text) {
            String letters = without(
                    text, "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/-_=", "Base64", this);
            try {
                return new Bytes(
                        Base64.getDecoder().decode(letters.replace('-', '+').replace('_', '/')));
            } catch (IllegalArgumentException e) {
                throw fail(ErrorKind.VALUE, "This Base64 text is cut off, or its '=' padding is wrong.");
            }
        }
    }

    /** The text without its white space. All else must be in the alphabet. */
    private static String without(TruffleString text, String alphabet, String name, LocatedNode at) {
        Characters source = Characters.of(text);
        TextBuilder kept = new TextBuilder(at, source.length());
        for (int i = source.skipSpace(0); i < source.length(); i = source.skipSpace(i + 1)) {
            if (alphabet.indexOf(source.at(i)) < 0) {
                throw at.fail(
                        ErrorKind.VALUE,
                        "{value} at index {} has no place in {} text.",
                        Strings.character(source.at(i)),
                        i,
                        name);
            }
            kept.appendCode(source.at(i));
        }
        return Strings.toJava(kept.toText());
    }

    @Builtin(
            signature = "FromList(numbers: List)",
            returns = "Bytes",
            help = "Makes a byte of each whole number from 0 to 255.")
    abstract static class FromList extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Bytes make(AlengList numbers) {
            byte[] bytes = new byte[Bytes.checkLength(numbers.size, this)];
            for (int i = 0; i < bytes.length; i++) {
                TruffleSafepoint.poll(this);
                Object item = numbers.get(i);
                if (!Exact.isSmall(item) || Exact.low(item) < 0 || Exact.low(item) > 0xFF) {
                    throw fail(
                            Numbers.isNumber(item) ? ErrorKind.VALUE : ErrorKind.TYPE,
                            "'FromList' needs whole numbers from 0 to 255, but item {} is {value}.",
                            i,
                            item);
                }
                bytes[i] = (byte) Exact.low(item);
            }
            return new Bytes(bytes);
        }
    }

    /** Hands all the bytes of some data to a hash. */
    private static void feed(Object data, Consumer<ByteBuffer> hash, LocatedNode at) {
        if (data instanceof AlengList list) {
            for (int i = 0; i < list.size; i++) {
                feedOne(list.get(i), hash, at);
            }
        } else if (data instanceof Sequence stream) {
            Cursor pieces = stream.open(at);
            try {
                while (pieces.advance(at)) {
                    feedOne(pieces.item(), hash, at);
                }
            } finally {
                pieces.close();
            }
        } else {
            feedOne(data, hash, at);
        }
    }

    private static void feedOne(Object piece, Consumer<ByteBuffer> hash, LocatedNode at) {
        if (!(piece instanceof Bytes || piece instanceof TruffleString)) {
            throw at.fail(ErrorKind.TYPE, "A hash needs Bytes or a String, but got {type}.", piece);
        }
        byte[] bytes =
                piece instanceof Bytes own ? own.array() : Encoding.encode((TruffleString) piece, Null.VALUE, at);
        int start = 0;
        do {
            TruffleSafepoint.poll(at);
            hash.accept(ByteBuffer.wrap(bytes, start, Math.min(PIECE, bytes.length - start)));
            start += PIECE;
        } while (start < bytes.length);
    }

    @TruffleBoundary
    private static Bytes digest(String algorithm, Object data, LocatedNode at) {
        try {
            MessageDigest digest = MessageDigest.getInstance(algorithm);
            feed(data, digest::update, at);
            return new Bytes(digest.digest());
        } catch (NoSuchAlgorithmException e) {
            throw at.fail(ErrorKind.VALUE, "This Java runtime does not offer {}.", algorithm);
        }
    }

    @Builtin(signature = "Sha256(data)", returns = "Bytes", help = "Gives the 32 bytes of the SHA-256 hash.")
    abstract static class Sha256 extends BuiltinNode.Unary {
        @Specialization
        Bytes hash(Object data) {
            return digest("SHA-256", data, this);
        }
    }

    @Builtin(
            signature = "Sha1(data)",
            returns = "Bytes",
            help = "Gives the 20 bytes of the SHA-1 hash, which is no proof against forgery.")
    abstract static class Sha1 extends BuiltinNode.Unary {
        @Specialization
        Bytes hash(Object data) {
            return digest("SHA-1", data, this);
        }
    }

    @Builtin(
            signature = "Md5(data)",
            returns = "Bytes",
            help = "Gives the 16 bytes of the MD5 hash, which is no proof against forgery.")
    abstract static class Md5 extends BuiltinNode.Unary {
        @Specialization
        Bytes hash(Object data) {
            return digest("MD5", data, this);
        }
    }

    @Builtin(
            signature = "Crc32(data)",
            returns = "Number",
            help = "Gives the checksum that zip and PNG use, a number below 2^32.")
    abstract static class Crc32 extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object hash(Object data) {
            CRC32 sum = new CRC32();
            feed(data, sum::update, this);
            return Exact.unlessSafe(sum.getValue());
        }
    }
}
