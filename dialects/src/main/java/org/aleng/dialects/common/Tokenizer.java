package org.aleng.dialects.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleng.shared.source.Diagnostic;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.source.Span;

/**
 * The base of a dialect's lexer, which says what a comment is and which kind of token a character starts. It never
 * stops at a fault: it reports it, emits an invalid token and goes on.
 */
public abstract class Tokenizer extends Scanner {
    private static final int NOWHERE = -1;

    private boolean startsLine;
    private int tokenStart;

    /** Where a run of strings began that each start on the line where the one before ended. */
    private int runaway = NOWHERE;

    /** The quote that a first pass found to be the unclosed one. */
    private int blamed = NOWHERE;

    protected Tokenizer(String text, Diagnostics diagnostics) {
        super(text, diagnostics);
    }

    /** Skips a comment if one starts at the position, and tells whether one did. */
    protected abstract boolean skipComment();

    /** Scans the token that starts at the position, with the character {@code c}. */
    protected abstract Token token(int c);

    /** All the tokens, of which the last is an {@code END}. A {@code #!} line at the top is none. */
    public final List<Token> scan() {
        if (match("#!")) {
            skipToLineEnd();
        }
        int start = position;
        int faultsBefore = diagnostics.count();
        List<Token> tokens = scanFrom(start);
        if (blamed == NOWHERE) {
            return tokens;
        }
        // One missing quote turns every later string inside out, so the last string of the file is rarely to blame.
        diagnostics.keepFirst(faultsBefore);
        return scanFrom(start);
    }

    private List<Token> scanFrom(int start) {
        List<Token> tokens = new ArrayList<>();
        position = start;
        startsLine = true;
        for (int c = peek(); c != END; c = peek()) {
            tokenStart = position;
            if (isSpace(c)) {
                runaway = isLineBreak(c) ? NOWHERE : runaway;
                startsLine |= isLineBreak(advance());
            } else if (!skipComment()) {
                tokens.add(token(c));
                startsLine = false;
            }
        }
        tokens.add(new Token(Token.Kind.END, spanFrom(position), "", true));
        return tokens;
    }

    /** Skips a comment that runs to the end of the line, if its opener is at the position. */
    protected final boolean skipLineComment(String opener) {
        boolean found = match(opener);
        if (found) {
            skipToLineEnd();
        }
        return found;
    }

    /** Skips a comment that may span lines, if its opener is at the position. */
    protected final boolean skipBlockComment(String opener, String closer) {
        if (!match(opener)) {
            return false;
        }
        Span opening = spanFrom(tokenStart);
        while (!match(closer)) {
            if (peek() == END) {
                diagnostics.add(
                        new Diagnostic(opening, "This comment is never closed.", "Add '" + closer + "'.", true));
                break;
            }
            startsLine |= isLineBreak(advance());
        }
        return true;
    }

    /** The token for what has been scanned since {@link #token} was called. */
    protected final Token finish(Token.Kind kind) {
        return new Token(kind, spanFrom(tokenStart), scanned(), startsLine);
    }

    protected final String scanned() {
        return text.substring(tokenStart, position);
    }

    /** Reports what has been scanned, and makes it an invalid token. */
    protected final Token invalid(String message, String hint) {
        diagnostics.add(spanFrom(tokenStart), message, hint);
        return finish(Token.Kind.INVALID);
    }

    protected final Token word(Set<String> keywords) {
        skipName();
        return finish(keywords.contains(scanned()) ? Token.Kind.KEYWORD : Token.Kind.NAME);
    }

    /** Scans digits with an optional fraction and exponent. */
    protected final Token number() {
        skipDecimal();
        return endOfNumber();
    }

    /** Ends a number that has been scanned, unless a name or a second fraction runs on from it. */
    protected final Token endOfNumber() {
        if (!isNamePart(peek()) && !(peek() == '.' && isDigit(peek(1)))) {
            return finish(Token.Kind.NUMBER);
        }
        while (isNamePart(peek()) || peek() == '.') {
            advance();
        }
        return invalid(
                "This is neither a number nor a name.",
                "Numbers look like 12 or 1.5, and a name cannot start with a digit.");
    }

    /** Scans a string from its opening quote, with escapes as {@link #scanString} takes them. */
    protected final Token string(String escapes) {
        if (tokenStart == blamed) {
            rejectUnclosedString(tokenStart);
            return finish(Token.Kind.INVALID);
        }
        String value = scanString(escapes);
        if (value == null) {
            blamed = blamed == NOWHERE ? runaway : blamed;
            return finish(Token.Kind.INVALID);
        }
        for (int i = tokenStart; runaway == NOWHERE && i < position; i++) {
            runaway = isLineBreak(text.charAt(i)) ? tokenStart : NOWHERE;
        }
        return new Token(Token.Kind.STRING, spanFrom(tokenStart), value, startsLine);
    }

    /**
     * Scans an operator or punctuation, or else reports the character at the position.
     *
     * @param marks the language's own, each before any shorter one that it starts with
     * @param foreign those of other languages, each with its hint. One counts if it is longer than the own mark here.
     */
    protected final Token mark(List<String> marks, Map<String, String> foreign) {
        String found = "";
        for (int i = 0; found.isEmpty() && i < marks.size(); i++) {
            found = text.startsWith(marks.get(i), position) ? marks.get(i) : "";
        }
        for (String other : foreign.keySet()) {
            found = other.length() > found.length() && text.startsWith(other, position) ? other : found;
        }
        if (found.isEmpty()) {
            rejectCharacter();
            return finish(Token.Kind.INVALID);
        }
        match(found);
        return foreign.containsKey(found)
                ? invalid("'" + found + "' is not an operator.", foreign.get(found))
                : finish(Token.Kind.MARK);
    }
}
