package org.aleng.dialects.cicinlang.syntax;

import java.util.ArrayList;
import java.util.List;
import org.aleng.dialects.common.Token;
import org.aleng.dialects.common.Tokens;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.source.Nesting;
import org.aleng.shared.source.Span;
import org.aleng.shared.values.Null;

/** Parses a Cicinlang file by recursive descent: statements here, expressions in {@link ExpressionParser}. */
public final class Parser {
    private final Tokens tokens;
    private final Nesting nesting;
    private final ExpressionParser expressions;
    private final Recovery recovery;
    private int openFunctions;

    private Parser(Tokens tokens, Nesting nesting) {
        this.tokens = tokens;
        this.nesting = nesting;
        this.expressions = new ExpressionParser(this, tokens, nesting);
        this.recovery = new Recovery(tokens);
    }

    /** The result is of use only if there are no faults. */
    public static List<Statement> parse(String text, int maxNesting, Diagnostics faults) {
        Tokens tokens = new Tokens(text, new Lexer(text, faults).scan(), faults);
        return tokens.parse(new Parser(tokens, new Nesting(maxNesting))::file);
    }

    private List<Statement> file() {
        List<Statement> statements = statements();
        while (!tokens.atEnd()) {
            tokens.report(tokens.advance().span(), "This '}' closes nothing.", null);
            statements.addAll(statements());
        }
        return statements;
    }

    private List<Statement> statements() {
        List<Statement> statements = new ArrayList<>();
        while (!tokens.atEnd() && !tokens.at("}")) {
            Token start = tokens.startStatement();
            if (!tokens.match(";")) {
                statements.add(tokens.at("{") ? block() : clause());
                semicolon(start);
                recovery.skipStatement(start);
            }
        }
        return statements;
    }

    /** None is needed next to a closing brace, or at the end of the file. */
    private void semicolon(Token start) {
        if (tokens.previous().is("}") || tokens.at("}") || tokens.atEnd() || tokens.match(";")) {
            return;
        }
        String hint = start.kind() == Token.Kind.NAME ? Lexer.hintFor(start.text()) : null;
        if (tokens.current().startsLine() && hint == null) {
            tokens.report(tokens.gap(), "Expected ';' at the end of the statement.", null);
        } else {
            tokens.expected("';'", hint);
        }
    }

    /** A statement without its semicolon, as the head of a {@code for} holds them too. */
    private Statement clause() {
        Token first = tokens.current();
        if (tokens.match("if")) {
            return choice(first);
        } else if (tokens.match("for")) {
            return loop(first);
        } else if (tokens.match("return")) {
            if (openFunctions == 0) {
                tokens.report(first.span(), "'return' can only stand inside a function.", null);
            }
            Expression value = tokens.at(";") || tokens.at("}") ? null : expressions.expression();
            return new Statement.Return(tokens.spanFrom(first.span()), value);
        } else if (tokens.at("elif") || tokens.at("else")) {
            String hint = tokens.previous().is(";") ? "Remove the ';' before it." : null;
            tokens.fail(first.span(), "This " + first.describe() + " belongs to no 'if'.", hint);
        }
        Expression expression = expressions.expression();
        return new Statement.Evaluate(tokens.spanFrom(first.span()), expression);
    }

    private Statement choice(Token keyword) {
        List<Statement.Branch> branches = new ArrayList<>();
        do {
            tokens.expect("(", "before the condition");
            Expression condition = expressions.expression();
            tokens.expect(")", "after the condition");
            branches.add(new Statement.Branch(condition, block()));
        } while (matchElif());
        Statement.Block otherwise = tokens.match("else") ? block() : null;
        return new Statement.If(tokens.spanFrom(keyword.span()), branches, otherwise);
    }

    private boolean matchElif() {
        if (tokens.at("else") && tokens.peek(1).is("if")) {
            Span words = tokens.advance().span().to(tokens.advance().span());
            tokens.report(words, "'else' takes a block, not another 'if'.", "Write 'elif'.");
            return true;
        }
        return tokens.match("elif");
    }

    private Statement loop(Token keyword) {
        nesting.enter(keyword.span());
        tokens.expect("(", "after 'for'");
        Statement start = tokens.at(";") ? null : clause();
        if (!tokens.match(";")) {
            tokens.expected("';'", "A loop is written 'for (var i = 0; i < 10; i = i + 1) { ... }'.");
        }
        Expression condition = loopCondition();
        tokens.expect(";", "after the loop's condition");
        Statement step = tokens.at(")") ? null : clause();
        tokens.expect(")", "after the loop's step");
        nesting.leave();
        Statement.Block body = block();
        return new Statement.For(tokens.spanFrom(keyword.span()), start, condition, step, body);
    }

    private Expression loopCondition() {
        Token first = tokens.current();
        if ((tokens.at(";") ? null : clause()) instanceof Statement.Evaluate test) {
            return test.expression();
        }
        tokens.report(
                first.span(),
                "Expected a condition, but found " + first.describe() + ".",
                "It must give a value. For an endless loop, write 1.");
        return new Expression.Literal(first.span(), Null.VALUE);
    }

    List<Statement> functionBody() {
        openFunctions++;
        List<Statement> body = block().statements();
        openFunctions--;
        return body;
    }

    /** Parses the body after a header, even if that had a fault. */
    private Statement.Block block() {
        recovery.skipHeader();
        Token opener = tokens.current();
        if (!tokens.match("{")) {
            tokens.expected("'{'", "A body always stands between braces.");
            return new Statement.Block(tokens.gap(), List.of());
        }
        nesting.enter(opener.span());
        List<Statement> statements = statements();
        nesting.leave();
        recovery.close(opener);
        return new Statement.Block(tokens.spanFrom(opener.span()), statements);
    }
}
