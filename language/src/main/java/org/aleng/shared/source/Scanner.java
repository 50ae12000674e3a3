package org.aleng.shared.source;

/**
 * What every hand-written lexer here needs: a position in the text, a list of faults, and the scanning of names,
 * digits and escapes, with the same messages in each language.
 */
public abstract class Scanner {
    /** What {@link #peek} gives past the end of the text. */
    protected static final int END = -1;

    protected final String text;
    protected final Diagnostics diagnostics;
    protected int position;

    protected Scanner(String text, Diagnostics diagnostics) {
        this.text = text;
        this.diagnostics = diagnostics;
        this.position = !text.isEmpty() && text.charAt(0) == SourceDecoder.BYTE_ORDER_MARK ? 1 : 0;
    }

    /** The code point at the position. */
    protected final int peek() {
        return position < text.length() ? text.codePointAt(position) : END;
    }

    protected final int peek(int ahead) {
        return position + ahead < text.length() ? text.charAt(position + ahead) : END;
    }

    protected final int advance() {
        int c = peek();
        position += c == END ? 0 : Character.charCount(c);
        return c;
    }

    protected final boolean match(String expected) {
        boolean found = text.startsWith(expected, position);
        position += found ? expected.length() : 0;
        return found;
    }

    protected final Span spanFrom(int start) {
        return new Span(start, position);
    }

    protected final void skipToLineEnd() {
        while (peek() != END && !isLineBreak(peek())) {
            position++;
        }
    }

    protected final void skipName() {
        while (isNamePart(peek())) {
            advance();
        }
    }

    protected final void skipDigits() {
        while (isDigit(peek())) {
            position++;
        }
    }

    /** Skips digits with an optional fraction and exponent. A dot that no digit follows is left alone. */
    protected final void skipDecimal() {
        skipDigits();
        if (peek() == '.' && isDigit(peek(1))) {
            position++;
            skipDigits();
        }
        int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
        if ((peek() == 'e' || peek() == 'E') && isDigit(peek(1 + sign))) {
            position += 1 + sign;
            skipDigits();
        }
    }

    /**
     * Scans a string literal from its opening quote, turning each line break into LF.
     *
     * @param escapes the characters that may follow a backslash, out of {@code ntru"'\}; if none, a backslash is text
     * @return the string's value, or null if it is never closed
     */
    protected final String scanString(String escapes) {
        int start = position;
        int quote = advance();
        int faultsBefore = diagnostics.count();
        StringBuilder value = new StringBuilder();
        while (peek() != quote) {
            if (peek() == END) {
                diagnostics.keepFirst(faultsBefore);
                rejectUnclosedString(start);
                return null;
            }
            scanCharacter(escapes, value);
        }
        advance();
        return value.toString();
    }

    /** Adds the next character, escape or line break of a string literal to its value. */
    protected final void scanCharacter(String escapes, StringBuilder value) {
        int c = advance();
        if (c == '\\' && !escapes.isEmpty()) {
            scanEscape(escapes, value);
        } else if (c == '\r') {
            match("\n");
            value.append('\n');
        } else {
            value.appendCodePoint(c);
        }
    }

    /** Reports the string whose quote is at {@code start}, and goes on from the end of that line. */
    protected final void rejectUnclosedString(int start) {
        String hint = "Add a closing " + text.charAt(start) + ".";
        diagnostics.add(new Diagnostic(new Span(start, start + 1), "This string is never closed.", hint, true));
        position = start;
        skipToLineEnd();
    }

    private void scanEscape(String escapes, StringBuilder value) {
        int start = position - 1;
        int c = isLineBreak(peek()) ? END : advance();
        if (c == END || escapes.indexOf(c) < 0) {
            String shown = c == END || Character.isISOControl(c) ? "" : Character.toString(c);
            diagnostics.add(spanFrom(start), "'\\" + shown + "' is not an escape.", "For a backslash, write '\\\\'.");
        } else if (c == 'u') {
            scanCodePoint(start, value);
        } else {
            value.append(c == 'n' ? '\n' : c == 't' ? '\t' : c == 'r' ? '\r' : (char) c);
        }
    }

    private void scanCodePoint(int start, StringBuilder value) {
        int code = -1;
        if (match("{")) {
            int digits = position;
            while (isHexDigit(peek())) {
                position++;
            }
            int length = position - digits;
            if (match("}") && length >= 1 && length <= 6) {
                code = Integer.parseInt(text, digits, digits + length, 16);
            }
        }
        if (isScalarValue(code)) {
            value.appendCodePoint(code);
        } else {
            diagnostics.add(
                    spanFrom(start),
                    "This escape does not name a Unicode character.",
                    "Write its code in braces, as in '\\u{1F600}'. For a backslash, write '\\\\'.");
        }
    }

    /** Reports and skips the character at the position, and with a wrong kind of quote, the text that it opens. */
    protected final void rejectCharacter() {
        int start = position;
        int c = advance();
        diagnostics.add(LookAlikes.explain(c, spanFrom(start)));
        if (LookAlikes.isQuote(c)) {
            while (peek() != END && !isLineBreak(peek()) && !LookAlikes.isQuote(advance())) {
                // The words between the quotes would only give more errors.
            }
        }
    }

    /** Whether a number is the code of a character, as opposed to half of a UTF-16 pair or nothing at all. */
    public static boolean isScalarValue(int code) {
        return Character.isValidCodePoint(code) && (code < Character.MIN_SURROGATE || code > Character.MAX_SURROGATE);
    }

    public static boolean isLineBreak(int c) {
        return c == '\n' || c == '\r';
    }

    /** Includes the no-break spaces that word processors and web pages leave in pasted code. */
    public static boolean isSpace(int c) {
        return (c <= ' ' || c > '~') && (Character.isWhitespace(c) || Character.isSpaceChar(c));
    }

    public static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    public static boolean isHexDigit(int c) {
        return c < 128 && Character.digit(c, 16) >= 0;
    }

    public static boolean isNameStart(int c) {
        return c == '_' || Character.isLetter(c);
    }

    public static boolean isNamePart(int c) {
        if (isNameStart(c) || Character.isDigit(c)) {
            return true;
        }
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }
}
