package org.aleng.shared.values;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * Every string in a script is a {@link TruffleString} in UTF-32. That makes length and index count code points in
 * constant time, and Truffle still stores most text in one byte a character.
 */
public final class Strings {
    public static final TruffleString.Encoding ENCODING = TruffleString.Encoding.UTF_32;
    public static final TruffleString EMPTY = ENCODING.getEmpty();

    /** Scanning text makes a string of each character, so the commonest ones are made only once. */
    @CompilationFinal(dimensions = 1)
    private static final TruffleString[] CHARACTERS = new TruffleString[256];

    static {
        for (int code = 0; code < CHARACTERS.length; code++) {
            CHARACTERS[code] = TruffleString.fromCodePointUncached(code, ENCODING);
        }
    }

    private Strings() {}

    @TruffleBoundary
    public static TruffleString of(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) > 0xFF) {
                return TruffleString.fromJavaStringUncached(text, ENCODING);
            }
        }
        // Truffle's own conversion would keep the Java string alive beside the new one.
        return adoptLatin1(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    /** The string of a copy of some Latin-1 bytes. ASCII is a part of that. */
    @TruffleBoundary
    public static TruffleString ofLatin1(byte[] bytes, int from, int length) {
        if (length <= 1) {
            return length == 0 ? EMPTY : CHARACTERS[bytes[from] & 0xFF];
        }
        byte[] copy = new byte[length];
        System.arraycopy(bytes, from, copy, 0, length);
        return adoptLatin1(copy);
    }

    /** Takes over the array. Truffle accepts the result wherever UTF-32 is asked for. */
    @TruffleBoundary
    public static TruffleString adoptLatin1(byte[] bytes) {
        if (bytes.length <= 1) {
            return ofLatin1(bytes, 0, bytes.length);
        }
        return TruffleString.fromByteArrayUncached(bytes, 0, bytes.length, TruffleString.Encoding.ISO_8859_1, false);
    }

    @TruffleBoundary
    public static String toJava(TruffleString text) {
        return text.toJavaStringUncached();
    }

    /** In code points. It does not flatten a string that was joined lazily. */
    public static int length(TruffleString text) {
        return text.byteLength(ENCODING) >> 2;
    }

    public static boolean isCommon(int code) {
        return code >= 0 && code < CHARACTERS.length;
    }

    /** The string of a code for which {@link #isCommon} holds. */
    public static TruffleString common(int code) {
        return CHARACTERS[code];
    }

    @TruffleBoundary
    public static TruffleString character(int code) {
        return isCommon(code) ? CHARACTERS[code] : TruffleString.fromCodePointUncached(code, ENCODING, true);
    }

    @TruffleBoundary
    public static boolean equal(TruffleString a, TruffleString b) {
        return a.equalsUncached(b, ENCODING);
    }

    @TruffleBoundary
    public static int compare(TruffleString a, TruffleString b) {
        return a.compareIntsUTF32Uncached(b);
    }

    /** The text as a literal that would give it. */
    @TruffleBoundary
    public static String quote(String text) {
        StringBuilder out = new StringBuilder(text.length() + 2).append('"');
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            // The result can be six times as long as the text.
            TruffleSafepoint.poll(null);
            int escape = "\n\t\r\"\\".indexOf(c);
            if (escape >= 0) {
                out.append('\\').append("ntr\"\\".charAt(escape));
            } else if (Character.isISOControl(c)) {
                out.append("\\u{")
                        .append(Integer.toHexString(c).toUpperCase(Locale.ROOT))
                        .append('}');
            } else {
                out.append(c);
            }
        }
        return out.append('"').toString();
    }
}
