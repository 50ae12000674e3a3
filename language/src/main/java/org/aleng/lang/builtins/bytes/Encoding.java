package org.aleng.lang.builtins.bytes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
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
            ByteBuffer encoded = charset.newEncoder().encode(rest);
            byte[] bytes = new byte[Bytes.checkLength(encoded.remaining(), at)];
            encoded.get(bytes);
            return bytes;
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

    @TruffleBoundary
    static TruffleString decode(byte[] bytes, Object name, LocatedNode at) {
        Charset charset = charset(name, at);
        ByteBuffer rest = ByteBuffer.wrap(bytes);
        at.limits().reserve(3L * bytes.length, at);
        try {
            return Strings.of(charset.newDecoder().decode(rest).toString());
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
