package org.aleng.shared.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/** The one place that turns a user's bytes into text, so that every saved form of a file reads alike. */
public final class SourceDecoder {
    public static final char BYTE_ORDER_MARK = '\uFEFF';

    private static final char REPLACEMENT = '\uFFFD';

    private SourceDecoder() {}

    /**
     * A decoded file.
     *
     * @param text the content, without a byte-order mark
     * @param charset what most of the bytes were written in
     * @param guessed whether some were not Unicode, so that the user should see the {@link #warning}
     */
    public record Decoded(String text, Charset charset, boolean guessed) {
        /** One line, without its end. */
        public String warning(String fileName) {
            return SourceDecoder.warning(fileName, charset);
        }
    }

    /** Every line end becomes LF. */
    public static Decoded decode(byte[] bytes) {
        Decoded saved = decodeKeepingLineEnds(bytes);
        return saved.text().indexOf('\r') < 0
                ? saved
                : new Decoded(saved.text().replace("\r\n", "\n").replace('\r', '\n'), saved.charset(), saved.guessed());
    }

    public static Decoded decodeKeepingLineEnds(byte[] bytes) {
        int start = markLength(bytes);
        Charset wide = markedUtf16(bytes);
        Charset charset = wide == null ? UTF_8 : wide;
        String text = new String(bytes, start, bytes.length - start, charset);
        return wide != null || text.indexOf(REPLACEMENT) < 0 ? new Decoded(text, charset, false) : guess(bytes, start);
    }

    private static Decoded guess(byte[] bytes, int start) {
        EncodingGuess guess = new EncodingGuess(start > 0);
        guess.weigh(bytes, start, bytes.length);
        StringBuilder text = new StringBuilder(bytes.length);
        for (int from = start, to = start + 1; to <= bytes.length; to++) {
            if (to == bytes.length || Scanner.isLineBreak(bytes[to - 1])) {
                text.append(guess.decodeLine(bytes, from, to));
                from = to;
            }
        }
        return new Decoded(text.toString(), guess.charset(), guess.guessed());
    }

    public static Charset detect(byte[] bytes) {
        return decodeKeepingLineEnds(bytes).charset();
    }

    static String warning(String name, Charset mostly) {
        String what = mostly.equals(UTF_8) ? "its stray bytes were" : "it was";
        return "warning: " + name + " is not valid UTF-8, so " + what + " read as Windows-1252.";
    }

    /** The UTF-16 byte order that the first bytes declare, or null. */
    public static Charset markedUtf16(byte[] bytes) {
        if (startsWith(bytes, 0xFF, 0xFE)) {
            return UTF_16LE;
        }
        return startsWith(bytes, 0xFE, 0xFF) ? UTF_16BE : null;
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
