package org.aleng.lang.builtins.bytes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import org.aleng.lang.values.Bytes;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.text.Characters;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** Between strings and bytes. What the encoding cannot spell is an error, and is never replaced in silence. */
public final class Encoding {
    /** The host can stop the work after each piece of this size. */
    private static final int PIECE = 1 << 16;

    /** More than any one character takes, with the marks that an encoding puts around it. */
    private static final int SPARE = 16;

    private Encoding() {}

    /** The name is a string, or {@link Null} for UTF-8. */
    @TruffleBoundary
    public static byte[] encode(TruffleString text, Object name, LocatedNode at) {
        Characters characters = Characters.of(text);
        Bytes.checkLength(characters.length(), at);
        if (name == Null.VALUE && characters.isAscii()) {
            return Arrays.copyOfRange(
                    characters.bytes(), characters.offset(), characters.offset() + characters.length());
        }
        Charset charset = charset(name, at);
        String whole = Strings.toJava(text);
        CharBuffer rest = CharBuffer.wrap(whole);
        try {
            return encodeAll(rest, charset.newEncoder(), at);
        } catch (CharacterCodingException e) {
            throw at.fail(
                    ErrorKind.VALUE,
                    "{} has no form for the character {} at index {}.",
                    charset.name(),
                    String.format(Locale.ROOT, "U+%04X", whole.codePointAt(rest.position())),
                    whole.codePointCount(0, rest.position()));
        } catch (UnsupportedOperationException e) {
            throw at.fail(ErrorKind.VALUE, "{} can be read, but not written.", charset.name());
        }
    }

    private static byte[] encodeAll(CharBuffer rest, CharsetEncoder encoder, LocatedNode at)
            throws CharacterCodingException {
        ByteArrayOutputStream all = new ByteArrayOutputStream(rest.length());
        ByteBuffer piece = ByteBuffer.allocate(Math.min(PIECE, rest.length()) + SPARE);
        CoderResult result;
        do {
            TruffleSafepoint.poll(at);
            result = encoder.encode(rest, piece.clear(), true);
            result = checked(result.isUnderflow() ? encoder.flush(piece) : result);
            Bytes.checkLength((long) all.size() + piece.position(), at);
            all.write(piece.array(), 0, piece.position());
        } while (result.isOverflow());
        return all.toByteArray();
    }

    private static String decodeAll(ByteBuffer rest, CharsetDecoder decoder, LocatedNode at)
            throws CharacterCodingException {
        StringBuilder all = new StringBuilder(rest.remaining());
        CharBuffer piece = CharBuffer.allocate(Math.min(PIECE, rest.remaining()) + SPARE);
        CoderResult result;
        do {
            TruffleSafepoint.poll(at);
            result = decoder.decode(rest, piece.clear(), true);
            result = checked(result.isUnderflow() ? decoder.flush(piece) : result);
            all.append(piece.array(), 0, piece.position());
        } while (result.isOverflow());
        return all.toString();
    }

    private static CoderResult checked(CoderResult result) throws CharacterCodingException {
        if (result.isError()) {
            result.throwException();
        }
        return result;
    }

    @TruffleBoundary
    static TruffleString decode(byte[] bytes, Object name, LocatedNode at) {
        Charset charset = charset(name, at);
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        at.limits().reserve(3L * bytes.length, at);
        try {
            return Strings.of(decodeAll(rest, charset.newDecoder(), at));
        } catch (CharacterCodingException e) {
            throw at.fail(
                            ErrorKind.VALUE,
                            "The bytes are not {} text, from index {} on.",
                            charset.name(),
                            rest.position())
                    .hint("Name their encoding, as in 'Text(\"windows-1252\")'.");
        }
    }

    private static Charset charset(Object name, LocatedNode at) {
        try {
            return name == Null.VALUE ? StandardCharsets.UTF_8 : Charset.forName(Strings.toJava((TruffleString) name));
        } catch (IllegalArgumentException e) {
            throw at.fail(ErrorKind.VALUE, "There is no encoding {value}.", name)
                    .hint("Common ones are \"utf-8\", \"utf-16le\", \"windows-1252\" and \"iso-8859-1\".");
        }
    }
}
