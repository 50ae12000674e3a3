package org.aleng.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import org.aleng.shared.source.Diagnostic;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.source.Span;

/**
 * The part of the {@link Lexer} that reads strings. The code inside an interpolation becomes ordinary tokens, between
 * tokens for the text around it, so that every later pass and tool sees it at its true place.
 */
abstract class StringLexer extends Scanner {
    private static final String ESCAPES = "ntru\"'\\";
    private static final int DEEPEST = 32;

    final List<Token> tokens = new ArrayList<>();
    final List<Span> comments = new ArrayList<>();
    boolean startsLine = true;

    /** Where the lexer stood before a string, so that it can go back there. */
    private record Mark(int start, int quote, int tokens, int comments, int faults, boolean startsLine) {}

    /** The first of a run of strings that each start on the line where the one before ended, or null. */
    private Mark runaway;

    private boolean wentBack;

    /** How many interpolations are open. */
    private int depth;

    /** Why the open interpolations cannot be finished, or null. */
    private Diagnostic failure;

    StringLexer(String text, Diagnostics diagnostics) {
        super(text, diagnostics);
    }

    /** Scans one token, comment or white-space character. */
    abstract void step();

    final void add(TokenKind kind, int start) {
        add(kind, start, text.substring(start, position));
    }

    final void add(TokenKind kind, int start, String value) {
        tokens.add(new Token(kind, spanFrom(start), value, startsLine));
        startsLine = false;
    }

    final void noteLineBreak() {
        startsLine = true;
        runaway = depth == 0 ? null : runaway;
    }

    final boolean atString() {
        return isQuote(peek(peek() == '@' || peek() == '$' ? 1 : 0));
    }

    private static boolean isQuote(int c) {
        return c == '"' || c == '\'';
    }

    final void string() {
        int start = position;
        int prefix = isQuote(peek()) ? 0 : advance();
        Mark mark = new Mark(start, position, tokens.size(), comments.size(), diagnostics.count(), startsLine);
        boolean closed = prefix == '$' ? interpolation(start) : plain(start, prefix == '@' ? "" : ESCAPES);
        if (depth > 0) {
            return;
        } else if (closed) {
            runaway = runaway == null && spansLines(start, position) ? mark : runaway;
        } else if (failure != null && !spansLines(start, failure.span().start())) {
            goBack(mark);
            diagnostics.add(failure);
            skipToLineEnd();
            add(TokenKind.INVALID, start);
        } else {
            // One missing quote turns every later string inside out, so the last string of the file is rarely to blame.
            Mark blamed = runaway == null || wentBack ? mark : runaway;
            wentBack |= runaway != null;
            goBack(blamed);
            rejectUnclosedString(blamed.quote);
            add(TokenKind.INVALID, blamed.start);
        }
        failure = null;
    }

    private void goBack(Mark mark) {
        tokens.subList(mark.tokens, tokens.size()).clear();
        comments.subList(mark.comments, comments.size()).clear();
        diagnostics.keepFirst(mark.faults);
        startsLine = mark.startsLine;
        position = mark.start;
    }

    private boolean spansLines(int from, int to) {
        for (int i = from; i < to; i++) {
            if (isLineBreak(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private boolean plain(int start, String escapes) {
        String value = scanString(escapes);
        if (value != null) {
            add(TokenKind.STRING, start, value);
        }
        return value != null;
    }

    private boolean interpolation(int start) {
        int quote = advance();
        int piece = start;
        StringBuilder value = new StringBuilder();
        while (peek() != END) {
            int c = peek();
            if (c == quote) {
                advance();
                add(piece == start ? TokenKind.STRING : TokenKind.TEXT_END, piece, value.toString());
                return true;
            } else if (match("{{") || match("}}")) {
                value.append((char) c);
            } else if (match("}")) {
                diagnostics.add(spanFrom(position - 1), "This '}' closes nothing.", "For a brace, write '}}'.");
            } else if (match("{")) {
                add(piece == start ? TokenKind.TEXT_START : TokenKind.TEXT_MIDDLE, piece, value.toString());
                value.setLength(0);
                if (!hole(quote)) {
                    return false;
                }
                piece = position++;
            } else {
                scanCharacter(ESCAPES, value);
            }
        }
        return false;
    }

    /** Scans from after a brace to just before the one that closes it, and says whether there is one. */
    private boolean hole(int quote) {
        Span brace = spanFrom(position - 1);
        if (depth == DEEPEST) {
            failure = new Diagnostic(brace, "These strings nest too deeply.", "Give the inner ones names.");
            return false;
        }
        depth++;
        int brackets = 0;
        boolean sound = true;
        while (sound && peek() != END && (brackets > 0 || (peek() != '}' && peek() != ':'))) {
            brackets += "([{".indexOf(peek()) >= 0 ? 1 : brackets > 0 && ")]}".indexOf(peek()) >= 0 ? -1 : 0;
            sound = stepInHole(quote);
        }
        depth--;
        if (sound && peek() == ':') {
            field(quote);
        }
        if (failure == null && (!sound || peek() != '}')) {
            String hint = brackets > 0 ? "A bracket inside it is still open." : "Add a '}', or write '{{' for a brace.";
            failure = new Diagnostic(brace, "This '{' is never closed.", hint, sound && peek() == END);
        }
        return failure == null;
    }

    private boolean stepInHole(int quote) {
        int start = position;
        if (match("\\")) {
            failure = new Diagnostic(
                    spanFrom(start),
                    "Unexpected character '\\'.",
                    "Between the braces is code, so quotes need no '\\'.");
            return false;
        } else if (!atString()) {
            step();
            return true;
        }
        int before = tokens.size();
        string();
        boolean closed =
                tokens.size() > before && tokens.get(tokens.size() - 1).span().end() == position;
        // The string's own closing quote, met too early, seems to open one that runs on over the lines.
        return closed && failure == null && !(text.charAt(start) == quote && spansLines(start, position));
    }

    private void field(int quote) {
        int start = position++;
        while (peek() != END && peek() != '}' && peek() != quote && !isLineBreak(peek())) {
            position++;
        }
        add(TokenKind.FIELD, start, text.substring(start + 1, position));
    }
}
