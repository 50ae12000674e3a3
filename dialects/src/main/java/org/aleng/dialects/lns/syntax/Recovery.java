package org.aleng.dialects.lns.syntax;

import java.util.Set;
import org.aleng.dialects.common.Token;
import org.aleng.dialects.common.Tokens;

/** Gets the parser past a fault, and pairs each block with its {@code end}, blaming the likeliest block for a missing one. */
final class Recovery {
    private static final Set<String> OPENERS = Set.of("if", "while", "for", "function", "context", "begin");

    private final Tokens tokens;

    /** Once a header is known to be wrong, an {@code end} too many or too few is no news. */
    private boolean lostTrack;

    /** The first block whose {@code end} was indented less than it, and so was meant for one around it. */
    private Token likelyUnclosed;

    /** The hint for a line such as {@code End}, which is a valid statement until an {@code end} turns out to be missing. */
    private String suspicion;

    Recovery(Tokens tokens) {
        this.tokens = tokens;
    }

    boolean hasLostTrack() {
        return lostTrack;
    }

    /** Whether the cursor is at an {@code end} or {@code else} that is not meant as a variable. */
    boolean atCloser() {
        Token token = tokens.current();
        return (token.is("end") || token.is("else")) && !tokens.peek(1).is("=");
    }

    /** Reports a statement that starts as in {@code If x}, {@code print "hi"} or {@code end = 1}, and says whether it did. */
    boolean rejectsStart() {
        Token word = tokens.current();
        Token next = tokens.peek(1);
        String hint = word.kind() == Token.Kind.NAME ? Lexer.hintFor(word.text()) : null;
        if (word.kind() == Token.Kind.KEYWORD && next.is("=")) {
            tokens.advance();
            tokens.fail(word.span(), word.describe() + " is a keyword, so it cannot be a name.", null);
        } else if (word.is("then") || word.is("do")) {
            String header = word.is("then") ? "'if'" : "'while' or 'for'";
            tokens.fail(word.span(), "This " + word.describe() + " follows no " + header + ".", suspicion);
            lostTrack = true;
        } else if (word.is("{") || word.is("}")) {
            rejectBrace();
        } else if (word.kind() == Token.Kind.NAME && !next.startsLine() && startsValue(next)) {
            lostTrack |= hint != null;
            tokens.fail(
                    word.span(),
                    word.describe() + (hint == null ? " does nothing here." : " is not a keyword."),
                    hint == null ? "To call a function, put its arguments in parentheses: println(\"hi\")." : hint);
        } else if (hint != null && (next.startsLine() || next.is("("))) {
            suspicion = "Line " + tokens.line(word) + " has " + word.describe() + ". " + hint;
        }
        return tokens.isSkipping();
    }

    private static boolean startsValue(Token token) {
        return token.kind() == Token.Kind.NAME
                || token.kind() == Token.Kind.NUMBER
                || token.kind() == Token.Kind.STRING
                || token.is("true")
                || token.is("false")
                || token.is("not");
    }

    private void rejectBrace() {
        Token brace = tokens.advance();
        if (!lostTrack) {
            tokens.report(brace.span(), "A block takes no braces.", "Close it with 'end' instead.");
        }
        lostTrack = true;
    }

    /** After a fault, skips what is left of the statement that began at {@code start}. */
    void skipStatement(Token start) {
        int openBlocks = 0;
        while (tokens.isSkipping() && !tokens.atEnd()) {
            Token token = tokens.current();
            if (openBlocks == 0 && !token.equals(start) && endsSkipping(token, start)) {
                break;
            } else if (token.kind() == Token.Kind.KEYWORD && !isMeantAsName()) {
                boolean opens =
                        OPENERS.contains(token.text()) && !tokens.previous().is("else");
                openBlocks = Math.max(0, openBlocks + (opens ? 1 : token.is("end") ? -1 : 0));
            }
            lostTrack |= token.is("{") && tokens.peek(1).startsLine();
            tokens.advance();
        }
        tokens.resume();
    }

    private boolean endsSkipping(Token token, Token start) {
        if (!token.startsLine()) {
            return atCloser() && !isMeantAsName();
        }
        // A call that spans lines goes on in lines that follow a comma or a bracket, or start with one.
        Token last = tokens.previous();
        boolean goesOn =
                token.is(")") || ((last.is(",") || last.is("(")) && tokens.indent(token) > tokens.indent(start));
        return !goesOn;
    }

    /** As in {@code var end = 1} or {@code f(begin, end)}. */
    private boolean isMeantAsName() {
        Token last = tokens.previous();
        Token next = tokens.peek(1);
        boolean opensValue = next.is("(") || next.is("-") || next.is("!") || next.is(";");
        boolean beforeMark = next.kind() == Token.Kind.MARK && !next.startsLine() && !opensValue;
        return last.is("var")
                || last.is(".")
                || last.is("function")
                || (beforeMark && !tokens.current().is("for"));
    }

    /** Ends a header at its {@code then} or {@code do}, or after a fault at the end of its line. */
    void endHeader(String word, String purpose) {
        if (word != null && !tokens.match(word) && !tokens.at("{")) {
            boolean assigns = tokens.current().is("=");
            tokens.expected("'" + word + "' " + purpose, assigns ? "To compare two values, write '=='." : null);
        }
        while (tokens.isSkipping() && !tokens.atEnd() && !tokens.current().startsLine()) {
            Token skipped = tokens.advance();
            lostTrack |= skipped.is("{") || skipped.is("end");
            if (skipped.is("then") || skipped.is("do")) {
                break;
            }
        }
        tokens.resume();
    }

    /** Reports and skips an {@code end} or {@code else} that belongs to nothing. */
    void stray() {
        Token word = tokens.advance();
        if (!lostTrack) {
            String partner = word.is("end") ? "block to close" : "'if' to belong to";
            tokens.report(word.span(), "This " + word.describe() + " has no " + partner + ".", suspicion);
        }
        lostTrack |= word.is("else");
    }

    /** Takes the {@code end} of a block. */
    void close(Token opener) {
        Token end = tokens.current();
        if (tokens.match("end")) {
            if (likelyUnclosed == null && end.startsLine() && tokens.indent(end) < tokens.indent(opener)) {
                likelyUnclosed = opener;
            }
        } else if (!lostTrack) {
            boolean inside = likelyUnclosed != null
                    && likelyUnclosed.span().start() > opener.span().start();
            Token blamed = inside ? likelyUnclosed : opener;
            String hint = suspicion != null ? suspicion : "Add 'end' after its last statement.";
            tokens.fail(blamed.span(), "This " + blamed.describe() + " has no 'end'.", hint);
        }
    }
}
