package org.aleng.dialects.common;

import java.util.List;
import java.util.function.Supplier;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.source.Nesting;
import org.aleng.shared.source.TokenCursor;

/** A cursor whose keywords and marks match by their spelling. */
public final class Tokens extends TokenCursor<Token> {
    private final Diagnostics diagnostics;

    public Tokens(String text, List<Token> tokens, Diagnostics diagnostics) {
        super(text, tokens, diagnostics);
        this.diagnostics = diagnostics;
    }

    /** Runs a parser, and gives null if it found the text to nest too deeply. */
    public <T> T parse(Supplier<T> parser) {
        try {
            return parser.get();
        } catch (Nesting.TooDeep e) {
            diagnostics.add(e.diagnostic());
        } catch (StackOverflowError e) {
            diagnostics.add(Nesting.stackExhausted(current().span()));
        }
        return null;
    }

    public boolean at(Token.Kind kind) {
        return !isSkipping() && current().kind() == kind;
    }

    public boolean at(String spelling) {
        return !isSkipping() && current().is(spelling);
    }

    public boolean match(String spelling) {
        boolean found = at(spelling);
        if (found) {
            advance();
        }
        return found;
    }

    /** The purpose ends the phrase "Expected ')' ...". */
    public void expect(String spelling, String purpose) {
        if (!match(spelling)) {
            expected("'" + spelling + "' " + purpose, null);
        }
    }

    /** After a fault, the name is empty. */
    public Token expectName(String what) {
        if (at(Token.Kind.NAME)) {
            return advance();
        }
        expectedName(what);
        return new Token(Token.Kind.INVALID, gap(), "", false);
    }
}
