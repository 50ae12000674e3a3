package org.aleng.shared.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;

/**
 * Decodes text that declares no encoding. It is UTF-8, in which a stray byte stands for its Windows-1252 character,
 * unless strays outnumber the UTF-8 characters. Then it is Windows-1252, even where two bytes look like UTF-8 by chance.
 */
final class EncodingGuess {
    /** What follows an accented letter in Windows-1252 text and is also a later byte of a UTF-8 character. */
    private static final String AFTER_LETTERS = "…‘’“”–—™®«»‹›´·²³\u00A0\u00ADšžŠŽ";

    private final boolean marked;
    private final Charset legacy = Charset.forName("windows-1252");

    /** Runs of bytes that are not UTF-8. */
    private long strays;

    /** UTF-8 characters beyond ASCII that chance would hardly make. */
    private long sure;

    private boolean guessed;

    /** Text with UTF-8's mark is that, however damaged. */
    EncodingGuess(boolean marked) {
        this.marked = marked;
    }

    Charset charset() {
        return strays > sure && !marked ? legacy : UTF_8;
    }

    /** Whether any line so far was not read as plain UTF-8. */
    boolean guessed() {
        return guessed;
    }

    /** Takes some text into account. Each line must have passed through here before it is decoded. */
    void weigh(byte[] bytes, int from, int to) {
        int strayEnd = -1;
        for (int at = ByteScan.skipAtLeast(bytes, from, to, 0); at < to; ) {
            int size = sizeAt(bytes, at, to);
            if (size == 0) {
                strays += at == strayEnd ? 0 : 1;
                strayEnd = at + 1;
            } else if (!(at > from && mayBeChance(bytes, at, size))) {
                sure++;
            }
            at = ByteScan.skipAtLeast(bytes, at + Math.max(1, size), to, 0);
        }
    }

    String decodeLine(byte[] bytes, int from, int to) {
        if (strays == 0) {
            return new String(bytes, from, to - from, UTF_8);
        }
        // A log may hold the lines of two programs, so a line that is clearly UTF-8 is read as that in any company.
        EncodingGuess line = new EncodingGuess(false);
        line.weigh(bytes, from, to);
        if (charset().equals(legacy) && (line.sure == 0 || line.strays > line.sure)) {
            guessed = true;
            return new String(bytes, from, to - from, legacy);
        }
        StringBuilder text = new StringBuilder(to - from);
        int start = from;
        for (int at = from; at < to; ) {
            int size = bytes[at] >= 0 ? 1 : sizeAt(bytes, at, to);
            if (size == 0) {
                text.append(new String(bytes, start, at - start, UTF_8)).append(new String(bytes, at, 1, legacy));
                start = at + 1;
                guessed = true;
            }
            at += Math.max(1, size);
        }
        return text.append(new String(bytes, start, to - start, UTF_8)).toString();
    }

    /** The length of the UTF-8 character that starts with a byte beyond ASCII, or 0 if none does. */
    private static int sizeAt(byte[] bytes, int at, int to) {
        int first = bytes[at] & 0xFF;
        int size = first < 0xC2 || first > 0xF4 ? 0 : first < 0xE0 ? 2 : first < 0xF0 ? 3 : 4;
        // The second byte's range rules out overlong forms, surrogates, and codes past Unicode's last.
        int least = first == 0xE0 ? 0xA0 : first == 0xF0 ? 0x90 : 0x80;
        int most = first == 0xED ? 0x9F : first == 0xF4 ? 0x8F : 0xBF;
        for (int i = 1; i < size; i++, least = 0x80, most = 0xBF) {
            if (at + i == to || (bytes[at + i] & 0xFF) < least || (bytes[at + i] & 0xFF) > most) {
                return 0;
            }
        }
        return size;
    }

    /** As in {@code CAFÉ®}, {@code Fuß“} and {@code été »}: the end of a word, and then a sign. */
    private boolean mayBeChance(byte[] bytes, int at, int size) {
        int first = bytes[at] & 0xFF;
        int before = bytes[at - 1];
        boolean endsWord =
                (before >= 'A' && before <= 'Z' && first != 0xC2) || (before >= 'a' && before <= 'z' && first >= 0xDF);
        return endsWord
                && new String(bytes, at + 1, size - 1, legacy).chars().allMatch(c -> AFTER_LETTERS.indexOf(c) >= 0);
    }
}
