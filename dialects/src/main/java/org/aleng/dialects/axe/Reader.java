package org.aleng.dialects.axe;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.aleng.dialects.common.Token;
import org.aleng.dialects.common.Tokens;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.source.Diagnostic;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.source.Nesting;

/**
 * Matches brackets.
 *
 * <p>By counting alone, a missing bracket is always that of the outermost form, which swallows the rest of the file. So
 * once a form is known to lack some, its indentation decides where: a bracket that is still open when a line starts no
 * further right than its own is taken to be the one.
 */
final class Reader {
    private final Tokens tokens;
    private final Diagnostics faults;
    private final Nesting nesting;

    /** The first top-level bracket that nothing closes, or null, and how many closing ones the file lacks. */
    private Token firstUnclosed;

    private int missing;
    private boolean trustsIndentation;

    /** Whether the current top-level form lacks a bracket, and whether it holds an invalid token. */
    private boolean unclosed;

    private boolean spoilt;

    private Reader(SourceUnit unit, Diagnostics faults) {
        List<Token> all = new Lexer(unit.text(), faults).scan();
        this.tokens = new Tokens(unit.text(), all, faults);
        this.faults = faults;
        this.nesting = new Nesting(unit.language().limits().nesting());
        for (Token token : all) {
            if (token.is("(") && missing++ == 0) {
                firstUnclosed = token;
            } else if (token.is(")") && missing > 0) {
                missing--;
            }
        }
        // What is typed into a REPL is often not indented.
        firstUnclosed = missing == 0 || unit.source().isInteractive() ? null : firstUnclosed;
    }

    /** The top-level forms whose brackets match. */
    static List<Form> read(SourceUnit unit, Diagnostics faults) {
        Reader reader = new Reader(unit, faults);
        return Objects.requireNonNullElse(reader.tokens.parse(reader::file), List.of());
    }

    private List<Form> file() {
        List<Form> forms = new ArrayList<>();
        while (!tokens.atEnd()) {
            if (tokens.at(")")) {
                faults.add(tokens.advance().span(), "This ')' closes nothing.", "Remove it, or one before it.");
                continue;
            }
            trustsIndentation |= tokens.current().equals(firstUnclosed);
            unclosed = false;
            spoilt = false;
            Form form = form();
            if (!unclosed) {
                forms.add(form);
            }
        }
        return forms;
    }

    private Form form() {
        Token first = tokens.advance();
        spoilt |= first.kind() == Token.Kind.INVALID;
        if (!first.is("(")) {
            return new Form(first, null, first.span());
        }
        nesting.enter(first.span());
        List<Form> parts = new ArrayList<>();
        while (!tokens.match(")")) {
            if (tokens.atEnd() || isOutside(first)) {
                giveUp(first);
                break;
            }
            parts.add(form());
        }
        nesting.leave();
        return new Form(first, parts, tokens.spanFrom(first.span()));
    }

    private boolean isOutside(Token opener) {
        Token next = tokens.current();
        return trustsIndentation && missing > 0 && next.startsLine() && tokens.indent(next) <= tokens.indent(opener);
    }

    /** One report is enough for a form, and an unclosed string has had its own. */
    private void giveUp(Token opener) {
        if (!unclosed && !spoilt) {
            String hint = "Add ')' where the form ends, probably on line " + tokens.line(tokens.previous()) + ".";
            faults.add(new Diagnostic(opener.span(), "This '(' is never closed.", hint, true));
        }
        unclosed = true;
        missing--;
    }
}
