package org.aleng.dialects.lns.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleng.dialects.common.Token;
import org.aleng.dialects.common.Tokens;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.source.Nesting;
import org.aleng.shared.source.Span;

/** Parses lns by recursive descent: statements here, expressions in {@link ExpressionParser}. Statements need no separator. */
public final class Parser {
    private final Tokens tokens;
    private final boolean permissive;
    private final Nesting nesting;
    private final ExpressionParser expressions;
    private final Recovery recovery;
    private boolean inLoop;
    private boolean inFunction;

    private Parser(Tokens tokens, boolean permissive, Nesting nesting) {
        this.tokens = tokens;
        this.permissive = permissive;
        this.nesting = nesting;
        this.expressions = new ExpressionParser(tokens, nesting);
        this.recovery = new Recovery(tokens);
    }

    /** Never throws. The tree is of use only if no fault was added. */
    public static Statement.Program parse(String text, boolean permissive, int maxNesting, Diagnostics diagnostics) {
        Tokens tokens = new Tokens(text, new Lexer(text, diagnostics).scan(), diagnostics);
        return tokens.parse(new Parser(tokens, permissive, new Nesting(maxNesting))::program);
    }

    private Statement.Program program() {
        List<Statement.Use> uses = new ArrayList<>();
        while (tokens.at("use") || tokens.at(";")) {
            Token start = tokens.startStatement();
            if (!tokens.match(";")) {
                uses.add(use());
            }
            recovery.skipStatement(start);
        }
        return new Statement.Program(uses, block(null));
    }

    private Statement.Use use() {
        Span start = tokens.advance().span();
        if (!tokens.at(Token.Kind.STRING)) {
            tokens.expected("a file's name in quotes", "Write it as in: use \"shapes.lns\"");
        }
        String path = tokens.isSkipping() ? "" : tokens.advance().text();
        return new Statement.Use(tokens.spanFrom(start), path);
    }

    /** Parses statements up to what may follow the body of a keyword, which is null for the top level. */
    private Statement.Block block(Token opener) {
        int start = tokens.gap().start();
        nesting.enter(tokens.previous().span());
        List<Statement> statements = new ArrayList<>();
        while (!tokens.atEnd() && !endsBlock(opener)) {
            Token first = tokens.startStatement();
            if (recovery.atCloser()) {
                recovery.stray();
            } else if (!tokens.match(";")
                    && !recovery.rejectsStart()
                    && tokens.current().equals(first)) {
                statements.add(statement(first));
                checkMember(opener, statements.get(statements.size() - 1));
            }
            recovery.skipStatement(first);
        }
        nesting.leave();
        return new Statement.Block(new Span(start, tokens.current().span().start()), statements);
    }

    private boolean endsBlock(Token opener) {
        return opener != null && recovery.atCloser() && (tokens.at("end") || opener.is("if"));
    }

    private void checkMember(Token opener, Statement statement) {
        boolean declares = statement instanceof Statement.Var
                || statement instanceof Statement.Function
                || statement instanceof Statement.Context;
        if (opener != null && opener.is("context") && !declares && !recovery.hasLostTrack()) {
            tokens.report(
                    statement.span(),
                    "A context holds only variables, functions and contexts.",
                    "Move this into a function, or below the context's 'end'.");
        }
    }

    private Statement.Block body(Token opener) {
        Statement.Block body = block(opener);
        recovery.close(opener);
        return body;
    }

    private Statement statement(Token first) {
        return switch (first.kind() == Token.Kind.KEYWORD ? first.text() : "") {
            case "var", "global", "final", "function", "context" -> declaration();
            case "if" -> choice();
            case "while", "for" -> loop();
            case "break", "continue", "return" -> jump();
            case "begin" -> {
                List<Statement> statements = body(tokens.advance()).statements();
                yield new Statement.Block(tokens.spanFrom(first.span()), statements);
            }
            case "use" -> {
                tokens.report(first.span(), "'use' can only stand at the start of a file.", "Move it above all else.");
                yield new Statement.Block(use().span(), List.of());
            }
            default -> evaluation();
        };
    }

    private Statement evaluation() {
        Expression expression = expressions.expression();
        return new Statement.Evaluate(expression.span(), expression);
    }

    private Statement jump() {
        Token word = tokens.advance();
        if (!(word.is("return") ? inFunction : inLoop) && !recovery.hasLostTrack()) {
            String place = word.is("return") ? "a function" : "a loop";
            String hint = word.is("return") ? "To end the program, call 'exit(0)'." : null;
            tokens.report(word.span(), word.describe() + " can only stand inside " + place + ".", hint);
        }
        if (!word.is("return")) {
            return word.is("break") ? new Statement.Break(word.span()) : new Statement.Continue(word.span());
        }
        boolean bare = tokens.current().startsLine() || recovery.atCloser() || tokens.at(";");
        Expression value = bare ? new Expression.Literal(word.span(), null) : expressions.expression();
        return new Statement.Return(tokens.spanFrom(word.span()), value);
    }

    private Statement declaration() {
        Span start = tokens.current().span();
        Map<String, Token> modifiers = new HashMap<>();
        while (tokens.at("global") || tokens.at("final")) {
            Token modifier = tokens.advance();
            if (modifiers.put(modifier.text(), modifier) != null) {
                rejectNeedless(modifier, modifier.describe() + " is given twice.");
            }
        }
        Token keyword = tokens.current();
        if (!tokens.match("var") && !tokens.match("function") && !tokens.match("context")) {
            tokens.expected("'var', 'function' or 'context'", null);
        } else if (keyword.is("function") && modifiers.containsKey("final")) {
            rejectNeedless(modifiers.get("final"), "A function is always final.");
        }
        Statement.Header header = new Statement.Header(
                expressions.name("a name after " + keyword.describe()),
                modifiers.containsKey("global"),
                modifiers.containsKey("final") || keyword.is("function"));
        if (keyword.is("function")) {
            return function(start, keyword, header);
        } else if (keyword.is("context")) {
            recovery.endHeader(null, null);
            Statement.Block body = body(keyword);
            return new Statement.Context(tokens.spanFrom(start), header, body);
        }
        Expression value = tokens.match("=")
                ? expressions.expression()
                : new Expression.Literal(header.name().span(), null);
        return new Statement.Var(tokens.spanFrom(start), header, value);
    }

    private void rejectNeedless(Token modifier, String message) {
        if (!permissive) {
            tokens.report(modifier.span(), message, "Delete this " + modifier.describe() + ".");
        }
    }

    private Statement function(Span start, Token keyword, Statement.Header header) {
        if (!tokens.at("(")) {
            tokens.expected("'(' before the parameters", "A function without parameters still needs '()'.");
        }
        Set<String> seen = new HashSet<>();
        List<Expression.Name> parameters = expressions.parenthesised(() -> {
            Expression.Name name = expressions.name("a parameter name");
            if (!seen.add(name.text())) {
                tokens.report(name.span(), "'" + name.text() + "' is declared twice.", "Give each its own name.");
            }
            return name;
        });
        recovery.endHeader(null, null);
        Statement.Block body = bodyWithin(keyword, true, false);
        return new Statement.Function(tokens.spanFrom(start), header, parameters, body);
    }

    private Statement.Block bodyWithin(Token opener, boolean function, boolean loop) {
        boolean outerFunction = inFunction;
        boolean outerLoop = inLoop;
        inFunction = function;
        inLoop = loop;
        Statement.Block body = body(opener);
        inFunction = outerFunction;
        inLoop = outerLoop;
        return body;
    }

    private Statement choice() {
        Token opener = tokens.advance();
        List<Statement.Branch> branches = new ArrayList<>();
        Statement.Block otherwise = null;
        do {
            if (branches.isEmpty() || (!tokens.current().startsLine() && tokens.match("if"))) {
                Expression condition = expressions.expression();
                recovery.endHeader("then", "after the condition");
                branches.add(new Statement.Branch(condition, block(opener)));
            } else {
                otherwise = block(opener);
            }
            if (otherwise != null && tokens.at("else")) {
                tokens.report(tokens.current().span(), "This 'if' has had its last 'else' already.", null);
            }
        } while (tokens.match("else"));
        recovery.close(opener);
        return new Statement.If(tokens.spanFrom(opener.span()), branches, otherwise);
    }

    private Statement loop() {
        Token opener = tokens.advance();
        Statement start = null;
        Expression condition;
        Expression step = null;
        if (opener.is("while")) {
            condition = expressions.expression();
        } else {
            start = tokens.at(",") ? null : tokens.at("var") || tokens.at("final") ? declaration() : evaluation();
            separator();
            condition = tokens.at(",") ? new Expression.Literal(opener.span(), true) : expressions.expression();
            separator();
            step = tokens.at("do") ? null : expressions.expression();
        }
        recovery.endHeader("do", "before the loop's body");
        Statement.Block body = bodyWithin(opener, inFunction, true);
        return new Statement.Loop(tokens.spanFrom(opener.span()), opener.text(), start, condition, step, body);
    }

    private void separator() {
        if (!tokens.match(",")) {
            tokens.expected("','", "Write it as in: for var i = 0, i < 10, i++ do");
        }
    }
}
