package org.aleng.shared.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/** The one place that turns a user's bytes into text, so that every saved form of a file reads alike. */
public final class SourceDecoder {
    public static final char BYTE_ORDER_MARK = '\uFEFF';

    private SourceDecoder() {}

    /**
     * A decoded file.
     *
     * @param text the content, without a byte-order mark and with LF line ends
     * @param charset what the bytes were written in
     */
    public record Decoded(String text, Charset charset) {
        /** Whether the bytes were not Unicode, so that the user should see {@link SourceDecoder#warning}. */
        public boolean guessed() {
            return !charset.name().startsWith("UTF-");
        }
    }

    public static Decoded decode(byte[] bytes) {
        Charset charset = detect(bytes);
        String text = new String(bytes, markLength(bytes), bytes.length - markLength(bytes), charset);
        return new Decoded(
                text.indexOf('\r') < 0 ? text : text.replace("\r\n", "\n").replace('\r', '\n'), charset);
    }

    public static Charset detect(byte[] bytes) {
        Charset marked = markedUtf16(bytes);
        if (marked != null) {
            return marked;
        }
        return isUtf8(bytes, bytes.length) ? UTF_8 : legacyCharset();
    }

    /** The line, without its end, that tells the user of a guessed encoding. */
    public static String warning(String fileName) {
        return "warning: " + fileName + " is not valid UTF-8, so it was read as Windows-1252.";
    }

    /** The UTF-16 byte order that the first bytes declare, or null. */
    public static Charset markedUtf16(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE)) {
            return UTF_16LE;
        }
        return startsWith(bytes, 0xFE, 0xFF) ? UTF_16BE : null;
    }

    static Charset legacyCharset() {
        return Charset.forName("windows-1252");
    }

    static boolean isUtf8(byte[] bytes, int length) {
        int firstWide = 0;
        while (firstWide < length && bytes[firstWide] >= 0) {
            firstWide++;
        }
        if (firstWide == length) {
            return true;
        }
        try {
            UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes, firstWide, length - firstWide));
            return true;
        } catch (CharacterCodingException e) {
            return false;
        }
    }

    static int markLength(byte[] bytes) {
        if (markedUtf16(bytes) != null) {
            return 2;
        }
        return startsWith(bytes, 0xEF, 0xBB, 0xBF) ? 3 : 0;
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i >= bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }
}
