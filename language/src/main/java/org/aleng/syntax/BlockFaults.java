package org.aleng.syntax;

import java.util.ArrayList;
import java.util.List;

/** Reports keywords that do not pair up, and works out which one is really to blame. */
final class BlockFaults {
    private final TokenCursor tokens;

    /** Each opening keyword, followed by the {@code End} that closed it. */
    private final List<Token> pairs = new ArrayList<>();

    /** A lone name that spells a keyword in the wrong case. It may be a variable, so it is no fault by itself. */
    private Token suspect;

    /** Once a keyword is known to be wrong, its unpaired partners are no news. */
    private boolean sawWrongKeyword;

    BlockFaults(TokenCursor tokens) {
        this.tokens = tokens;
    }

    boolean hasSuspect() {
        return suspect != null || sawWrongKeyword;
    }

    /** Reports a statement such as {@code if x > 1} or {@code def f()}, and says whether it did. */
    boolean wrongKeyword() {
        if (!tokens.at(TokenKind.NAME)) {
            return false;
        }
        Token word = tokens.current();
        Token next = tokens.following();
        boolean beforeValue = !next.startsLine()
                && switch (next.kind()) {
                    case NAME, NUMBER, STRING, TRUE, FALSE, NULL, NOT, SELF, IF, LEFT_BRACE -> true;
                    default -> false;
                };
        if (!beforeValue) {
            if (suspect == null
                    && (next.startsLine() || next.kind().closesBracket())
                    && Keywords.miscased(word.text()) != null) {
                suspect = word;
            }
            return false;
        }
        String hint = Keywords.hint(word.text());
        if (hint != null) {
            sawWrongKeyword = true;
            tokens.fail(word.span(), word.describe() + " is not a keyword.", hint);
        }
        return hint != null;
    }

    void stray(Token keyword) {
        if (sawWrongKeyword) {
            return;
        }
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
            tokens.report(keyword.span(), "This " + keyword.describe() + " does not fit " + block + ".", suspectHint());
        }
    }

    /** Takes the {@code End} of a block. */
    void close(Token opener) {
        if (tokens.match(TokenKind.END)) {
            pairs.add(opener);
            pairs.add(tokens.previous());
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
