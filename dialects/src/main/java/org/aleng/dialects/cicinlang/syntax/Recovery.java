package org.aleng.dialects.cicinlang.syntax;

import org.aleng.dialects.common.Token;
import org.aleng.dialects.common.Tokens;

/** Finds where parsing can go on after a fault, so that each slip gets one report. */
final class Recovery {
    private final Tokens tokens;

    /** The first brace that was closed further left than its line starts, and so by a brace meant for another. */
    private Token suspect;

    Recovery(Tokens tokens) {
        this.tokens = tokens;
    }

    /** After a fault in a header, skips to its body if that is in sight. */
    void skipHeader() {
        if (!tokens.isSkipping()) {
            return;
        }
        int ahead = 0;
        while (!tokens.peek(ahead).is("{")
                && !tokens.peek(ahead).is("}")
                && !tokens.peek(ahead).startsLine()) {
            ahead++;
        }
        for (; ahead > 0; ahead--) {
            tokens.advance();
        }
        if (tokens.current().is("{")) {
            tokens.resume();
        }
    }

    /** After a fault, skips what is left of the statement that began at {@code start}. */
    void skipStatement(Token start) {
        int braces = 0;
        while (tokens.isSkipping()) {
            Token token = tokens.current();
            if (tokens.atEnd() || (braces == 0 && !token.equals(start) && endsSkipping(token, start))) {
                tokens.resume();
            } else {
                braces += token.is("{") ? 1 : token.is("}") ? -1 : 0;
                tokens.advance();
            }
        }
    }

    private boolean endsSkipping(Token token, Token start) {
        if (token.is("}") || token.is(";")) {
            return true;
        }
        boolean carriesOn = token.is("{") || token.is(")") || token.is("elif") || token.is("else");
        return token.startsLine() && !carriesOn && tokens.indent(token) <= tokens.indent(start);
    }

    /** Reads the brace that closes a block. */
    void close(Token opener) {
        Token closer = tokens.current();
        if (!tokens.match("}")) {
            Token blamed = suspect == null ? opener : suspect;
            tokens.fail(blamed.span(), "This '{' is never closed.", "Add '}' where its block ends.");
        } else if (suspect == null && closer.startsLine() && tokens.indent(closer) < tokens.indent(opener)) {
            suspect = opener;
        }
    }
}
