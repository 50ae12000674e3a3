package org.aleng.dialects.alang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.aleng.dialects.common.Token;
import org.aleng.dialects.common.Tokens;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.source.Nesting;
import org.aleng.shared.source.Span;

/** Parses Alang line by line: blocks here, the lines inside them in {@link LineParser}. After a fault it goes on with the next line. */
public final class Parser {
    private final Tokens tokens;
    private final Form form;
    private final Nesting nesting;
    private final Layout layout;
    private final ExpressionParser expressions;
    private final LineParser lines;

    private Parser(String text, Tokens tokens, Form form, Nesting nesting, Diagnostics diagnostics) {
        this.tokens = tokens;
        this.form = form;
        this.nesting = nesting;
        this.layout = new Layout(text, tokens, form, diagnostics);
        this.expressions = new ExpressionParser(tokens, nesting);
        this.lines = new LineParser(tokens, expressions);
    }

    /** Never throws: any text gives a tree, and its faults are added. */
    public static List<Statement> parse(String text, Form form, int maxNesting, Diagnostics diagnostics) {
        Tokens tokens = new Tokens(text, new Lexer(text, diagnostics).scan(), diagnostics);
        Parser parser = new Parser(text, tokens, form, new Nesting(maxNesting), diagnostics);
        Statement.Block file = tokens.parse(parser::body);
        parser.layout.finish();
        return file == null ? List.of() : file.statements();
    }

    private Statement.Block body() {
        int start = tokens.gap().start();
        List<Statement> statements = new ArrayList<>();
        for (boolean isFirst = true; !layout.endsBody(keyword()); isFirst = false) {
            Token first = tokens.startStatement();
            if (!Layout.closes(keyword())) {
                layout.checkStatement(isFirst);
            }
            Statement statement = statement(first);
            if (statement != null) {
                statements.add(statement);
            }
            endLine(first);
        }
        return new Statement.Block(new Span(start, tokens.current().span().start()), statements);
    }

    /** The keyword that starts the line at the cursor, or that its user surely meant, or else "". */
    private String keyword() {
        Token word = tokens.current();
        Token next = tokens.peek(1);
        String keyword = word.kind() == Token.Kind.KEYWORD ? word.text() : null;
        boolean mayBeValue =
                !form.onlyDeclares() && layout.isAtTopLevel() && (next.startsLine() || next.kind() == Token.Kind.MARK);
        if (word.kind() == Token.Kind.NAME && !mayBeValue && !next.is("=")) {
            keyword = Lexer.miscased(word.text());
        }
        if ("End".equals(keyword) && !next.startsLine() && next.kind() != Token.Kind.STRING) {
            return Objects.requireNonNullElse(Lexer.miscased(keyword + next.text()), keyword);
        }
        return keyword == null ? "" : keyword;
    }

    /** Takes what {@link #keyword} found, and reports it if it is misspelt. */
    private void takeKeyword(String keyword) {
        Token word = tokens.advance();
        if (!word.text().equalsIgnoreCase(keyword)) {
            Span both = word.span().to(tokens.advance().span());
            tokens.report(both, "'" + keyword + "' is one word.", null);
        } else if (word.kind() == Token.Kind.NAME) {
            tokens.report(word.span(), word.describe() + " is not a keyword.", Lexer.hintFor(word.text()));
        }
    }

    /** Null after some faults. */
    private Statement statement(Token first) {
        String keyword = keyword();
        if (keyword.isEmpty() || ExpressionParser.isPartOfExpression(keyword)) {
            return lines.withoutKeyword(!form.onlyDeclares() && layout.isAtTopLevel());
        }
        takeKeyword(keyword);
        if (Layout.closes(keyword)) {
            String partner = keyword.equals("Else") ? "If" : keyword.substring("End".length());
            tokens.report(first.span(), "This '" + keyword + "' has no '" + partner + "' to belong to.", null);
            while (!tokens.current().startsLine()) {
                tokens.advance();
            }
            return null;
        }
        checkPlace(first, keyword);
        return switch (keyword) {
            case "Routine" -> routine(first);
            case "If" -> choice(first);
            case "While" -> loop(first);
            default -> lines.after(first, keyword);
        };
    }

    private void checkPlace(Token first, String keyword) {
        if (keyword.equals("Routine")) {
            if (!layout.isAtTopLevel()) {
                tokens.report(first.span(), "A routine can only be defined at the top level.", "Move it out there.");
            }
        } else if (keyword.equals("Break") && !layout.isInside("While")) {
            tokens.report(first.span(), "'Break' can only stand inside a loop.", "To leave a routine, use 'Return'.");
        } else if (keyword.equals("Return") && !layout.isInside("Routine")) {
            tokens.report(first.span(), "'Return' can only stand inside a routine.", null);
        } else if (form.onlyDeclares() && layout.isAtTopLevel() && !keyword.equals("Set") && !keyword.equals("Array")) {
            tokens.report(
                    first.span(),
                    "'" + keyword + "' can only stand inside a routine.",
                    "The top level holds 'Routine', 'Set' and 'Array'. Move this into 'Routine Main()'.");
        }
    }

    /** Insists on the end of the line, and after a fault skips to the next one. */
    private void endLine(Token first) {
        Token found = tokens.current();
        if (!found.startsLine()) {
            String hint = found.is("=") ? "To compare two values, write '=='." : null;
            tokens.expected(
                    "the end of the line", found.kind() == Token.Kind.NAME ? Lexer.hintFor(found.text()) : hint);
        }
        while (tokens.isSkipping() && !tokens.atEnd() && (tokens.current().equals(first) || continuesLine(first))) {
            tokens.advance();
        }
        tokens.resume();
    }

    /** A list in brackets, or after a comma, may go on in lines that are indented further. */
    private boolean continuesLine(Token first) {
        Token token = tokens.current();
        return !token.startsLine()
                || (keyword().isEmpty() && (tokens.indent(token) > tokens.indent(first) || token.is(")")));
    }

    /** Parses from the end of a header to the end of its body, which a word such as {@code Then} may announce. */
    private Statement.Block block(Token opener, String announcement) {
        if (!tokens.current().startsLine()) {
            matchWord(announcement);
        }
        endLine(opener);
        if (matchWord(announcement)) {
            endLine(opener);
        }
        nesting.enter(opener.span());
        Statement.Block body = body();
        nesting.leave();
        return body;
    }

    private boolean matchWord(String word) {
        boolean found = tokens.at(Token.Kind.NAME) && tokens.current().text().equals(word);
        if (found) {
            tokens.advance();
        }
        return found;
    }

    private Span close(Token opener) {
        String closer = keyword();
        if (layout.belongsHere(closer)) {
            Span where = tokens.current().span();
            takeKeyword(closer);
            layout.close(closer, where);
        } else {
            layout.abandon();
        }
        return tokens.spanFrom(opener.span());
    }

    private Statement routine(Token opener) {
        layout.open(opener, "Routine");
        Expression.Name name = expressions.name("a name for the routine");
        if (!tokens.at("(")) {
            tokens.expected("'(' before the parameters", "A routine without parameters still needs '()'.");
        }
        List<Expression.Name> parameters = expressions.parenthesised(() -> expressions.name("a parameter name"));
        Statement.Block body = block(opener, "Begin");
        return new Statement.Routine(close(opener), name, parameters, body);
    }

    private Statement loop(Token opener) {
        layout.open(opener, "While");
        Expression condition = expressions.expression();
        Statement.Block body = block(opener, "Begin");
        return new Statement.While(close(opener), condition, body);
    }

    private Statement choice(Token opener) {
        layout.open(opener, "If");
        List<Statement.Branch> branches = new ArrayList<>();
        branches.add(new Statement.Branch(expressions.expression(), block(opener, "Then")));
        Statement.Block otherwise = null;
        while (keyword().equals("Else") && layout.belongsHere("Else")) {
            Token word = tokens.startStatement();
            takeKeyword("Else");
            if (otherwise != null) {
                tokens.report(word.span(), "This 'If' has had its last 'Else' already.", null);
            }
            if (!tokens.current().startsLine() && keyword().equals("If")) {
                takeKeyword("If");
                branches.add(new Statement.Branch(expressions.expression(), block(word, "Then")));
            } else {
                otherwise = block(word, "Then");
            }
        }
        return new Statement.If(close(opener), branches, otherwise);
    }
}
