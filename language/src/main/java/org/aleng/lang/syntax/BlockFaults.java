package org.aleng.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Reports keywords that do not pair up, and works out which one is really to blame. */
final class BlockFaults {
    private final Tokens tokens;

    /** Each opening keyword, followed by the {@code End} that closed it. */
    private final List<Token> pairs = new ArrayList<>();

    /** A name that looks like a wrongly spelt keyword. It may be a variable, so it is no fault by itself. */
    private Token suspect;

    /** Once a keyword is known to be wrong, its unpaired partners are no news. */
    private boolean sawWrongKeyword;

    private boolean searchedCalls;

    BlockFaults(Tokens tokens) {
        this.tokens = tokens;
    }

    boolean hasSuspect() {
        return suspect != null || sawWrongKeyword;
    }

    /** Whether a wrong keyword has left in doubt which blocks are open. */
    boolean lostTrack() {
        return sawWrongKeyword;
    }

    /** Reports a statement such as {@code if x > 1}, {@code def f()} or {@code Print "hi"}, and says whether it did. */
    boolean wrongKeyword() {
        if (!tokens.at(TokenKind.NAME)) {
            return false;
        }
        Token word = tokens.current();
        Token next = tokens.following();
        boolean beforeValue = !next.startsLine()
                && switch (next.kind()) {
                    case NAME, NUMBER, STRING, TEXT_START, TRUE, FALSE, NULL, NOT, SELF, IF, LEFT_BRACE -> true;
                    default -> false;
                };
        if (!beforeValue) {
            if (next.startsLine() || next.kind().closesBracket()) {
                noteSuspect(word);
            }
            return false;
        }
        String hint = Keywords.hint(word.text());
        if (hint != null) {
            sawWrongKeyword = true;
            tokens.fail(word.span(), word.describe() + " is not a keyword.", hint);
        } else {
            tokens.fail(
                    word.span(),
                    word.describe() + " does nothing here.",
                    word.text().equalsIgnoreCase("step")
                            ? "In a 'For' header, write 'step'."
                            : "To call a function, put its arguments in parentheses: Print(\"hi\").");
        }
        return true;
    }

    private void noteSuspect(Token word) {
        boolean closer = word.text().toLowerCase(Locale.ROOT).startsWith("end") && Keywords.hint(word.text()) != null;
        if (suspect == null && (closer || Keywords.miscased(word.text()) != null)) {
            suspect = word;
        }
    }

    /** {@code if (x)} and {@code fn(x)} are valid calls, so they fall under suspicion only when an End is left over. */
    private void suspectCalls() {
        for (int behind = 1; !searchedCalls && suspect == null && behind <= tokens.position(); behind++) {
            Token word = tokens.peek(-behind);
            if (word.kind() == TokenKind.NAME && tokens.peek(1 - behind).kind() == TokenKind.LEFT_PAREN) {
                noteSuspect(word);
            }
        }
        searchedCalls = true;
    }

    /** Reports an assignment to a keyword, such as {@code Class = 3}, and says whether it did. */
    boolean assignedKeyword() {
        boolean found = tokens.kind().isKeyword()
                && tokens.following().kind() == TokenKind.EQUAL
                && tokens.current().startsLine();
        if (found) {
            Token word = tokens.advance();
            tokens.fail(word.span(), word.describe() + " is a keyword, so it cannot be a name.", null);
        }
        return found;
    }

    /** Reports and skips a body in braces. Braces with nothing or a colon directly inside are a map. */
    void skipBraces() {
        int length = tokens.at(TokenKind.LEFT_BRACE) ? lengthOfBracedBody() : 0;
        if (length > 0) {
            if (!sawWrongKeyword) {
                tokens.report(tokens.current().span(), "A block takes no braces.", "Close it with 'End' instead.");
            }
            sawWrongKeyword = true;
            for (int i = 0; i < length; i++) {
                tokens.advance();
            }
        }
    }

    private int lengthOfBracedBody() {
        int depth = 0;
        for (int ahead = 0; ; ahead++) {
            TokenKind kind = tokens.peek(ahead).kind();
            depth += kind == TokenKind.LEFT_BRACE ? 1 : kind == TokenKind.RIGHT_BRACE ? -1 : 0;
            if (kind == TokenKind.END_OF_FILE || (kind == TokenKind.COLON && depth == 1)) {
                return 0;
            } else if (depth == 0) {
                return ahead > 1 ? ahead + 1 : 0;
            }
        }
    }

    void stray(Token keyword) {
        if (sawWrongKeyword) {
            return;
        }
        suspectCalls();
        String partner =
                switch (keyword.kind()) {
                    case ELSE -> "'If' to belong to";
                    case CATCH, FINALLY -> "'Try' to belong to";
                    default -> "block to close";
                };
        tokens.report(keyword.span(), "This " + keyword.describe() + " has no " + partner + ".", suspectHint());
    }

    void misplaced(Token keyword, Token opener) {
        if (!sawWrongKeyword) {
            String block = "the " + opener.describe() + " on line " + tokens.line(opener);
            String hint = suspect == null && keyword.kind() == TokenKind.CATCH && opener.kind() == TokenKind.TRY
                    ? "Each 'Catch' but the last needs a type, as in 'Catch e: ValueError', and 'Finally' comes after them."
                    : suspectHint();
            tokens.report(keyword.span(), "This " + keyword.describe() + " does not fit " + block + ".", hint);
        }
    }

    /** Takes the {@code End} of a block. */
    void close(Token opener) {
        if (tokens.match(TokenKind.END)) {
            pairs.add(opener);
            pairs.add(tokens.previous());
            if (tokens.at(opener.kind())
                    && !tokens.current().startsLine()
                    && tokens.following().startsLine()) {
                Token word = tokens.advance();
                tokens.report(word.span(), "A block closes with a plain 'End'.", "Delete " + word.describe() + ".");
            }
            return;
        }
        if (sawWrongKeyword) {
            return;
        }
        Token unclosed = tokens.at(TokenKind.END_OF_FILE) ? likeliestUnclosed(opener) : opener;
        String message = "This " + unclosed.describe() + " has no 'End'.";
        String hint = suspect != null ? suspectHint() : "Add 'End' after its last statement.";
        if (tokens.at(TokenKind.END_OF_FILE)) {
            tokens.fail(unclosed.span(), message, hint);
        } else {
            tokens.report(unclosed.span(), message, hint);
        }
    }

    /** A block that lacks its End takes the one of the block around it, which the indentation gives away. */
    private Token likeliestUnclosed(Token outermost) {
        for (int i = 0; i < pairs.size(); i += 2) {
            Token opener = pairs.get(i);
            boolean inside = opener.span().start() > outermost.span().start();
            if (inside
                    && opener.startsLine()
                    && pairs.get(i + 1).startsLine()
                    && tokens.indent(pairs.get(i + 1)) < tokens.indent(opener)) {
                return opener;
            }
        }
        return outermost;
    }

    private String suspectHint() {
        return suspect == null
                ? null
                : "Line " + tokens.line(suspect) + " has " + suspect.describe() + ". " + Keywords.hint(suspect.text());
    }
}
