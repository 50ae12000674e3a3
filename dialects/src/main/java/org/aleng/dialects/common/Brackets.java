package org.aleng.dialects.common;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** Parses what stands in brackets, for a language in which a line break ends an expression everywhere but there. */
public final class Brackets {
    private final Tokens tokens;
    private final UnaryOperator<String> hintForName;
    private int open;

    /** The function gives a hint, or null, for a name that stands where the closing bracket should. */
    public Brackets(Tokens tokens, UnaryOperator<String> hintForName) {
        this.tokens = tokens;
        this.hintForName = hintForName;
    }

    /** Whether the cursor is at a mark or keyword that carries on the expression before it. */
    public boolean goesOnWith(String spelling) {
        return tokens.at(spelling) && (open > 0 || !tokens.current().startsLine());
    }

    /** Parses one item in brackets, from the opening one. */
    public <T> T enclosed(String opening, String closing, Supplier<T> item) {
        Token opener = open(opening);
        T inner = item.get();
        close(opener, closing, "'" + closing + "'");
        return inner;
    }

    /** Parses items with commas between them in parentheses, from the opening one. */
    public <T> List<T> list(Supplier<T> item) {
        Token opener = open("(");
        List<T> items = new ArrayList<>();
        if (!tokens.at(")")) {
            do {
                items.add(item.get());
            } while (tokens.match(","));
        }
        close(opener, ")", "',' or ')'");
        return items;
    }

    private Token open(String opening) {
        open++;
        tokens.match(opening);
        return tokens.previous();
    }

    private void close(Token opener, String closing, String wanted) {
        open--;
        Token found = tokens.current();
        if (tokens.match(closing)) {
            return;
        }
        if (tokens.atEnd() || (found.startsLine() && tokens.indent(found) <= tokens.indent(opener))) {
            tokens.fail(opener.span(), "This " + opener.describe() + " is never closed.", "Add a '" + closing + "'.");
        } else if (found.kind() == Token.Kind.NAME) {
            tokens.expected(wanted, hintForName.apply(found.text()));
        } else {
            tokens.expected(wanted, found.is("=") ? "To compare two values, write '=='." : null);
        }
    }
}
