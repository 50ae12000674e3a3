package org.aleng.lang.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.source.Nesting;
import org.aleng.shared.source.Span;

/**
 * Parses an Aleng file by recursive descent: statements here, expressions in {@link ExpressionParser}.
 *
 * <p>Statements need no separator, so line breaks matter in only a few places, and tokens merely note whether they
 * start a line. The price is that {@code if x} is two valid statements; {@link BlockFaults} catches such slips.
 */
public final class Parser {
    /** An apostrophe in one {@code // comment} can hide the next from the lexer, so finding them all takes rounds. */
    private static final int MOST_REREADINGS = 4;

    private final Tokens tokens;
    private final ExpressionParser expressions;
    private final BlockFaults faults;
    private final Nesting nesting;

    private Parser(Tokens tokens, Nesting nesting) {
        this.tokens = tokens;
        this.nesting = nesting;
        this.expressions = new ExpressionParser(this, tokens, nesting);
        this.faults = new BlockFaults(tokens);
    }

    public static Program parse(String text) {
        return parse(text, Nesting.DEFAULT_LIMIT);
    }

    /** Never throws: any text gives a tree and a list of its faults. */
    public static Program parse(String text, int maxNesting) {
        Set<Integer> slashComments = new HashSet<>();
        Program program = parse(text, maxNesting, slashComments);
        for (int round = 0; round < MOST_REREADINGS && !program.diagnostics().isEmpty(); round++) {
            if (!slashComments.addAll(Habits.slashComments(text, program))) {
                break;
            }
            program = parse(text, maxNesting, slashComments);
        }
        return program;
    }

    private static Program parse(String text, int maxNesting, Set<Integer> slashComments) {
        Diagnostics diagnostics = new Diagnostics();
        Lexer lexer = new Lexer(text, diagnostics, slashComments);
        List<Token> all = lexer.scan();
        Tokens tokens = new Tokens(text, all, diagnostics);
        List<Statement> statements = List.of();
        try {
            statements = new Parser(tokens, new Nesting(maxNesting)).file();
        } catch (Nesting.TooDeep e) {
            diagnostics.add(e.diagnostic());
        } catch (StackOverflowError e) {
            diagnostics.add(Nesting.stackExhausted(tokens.current().span()));
        }
        Block body = new Block(new Span(0, text.length()), statements);
        return new Program(body, List.copyOf(all), List.copyOf(lexer.comments), diagnostics.inTextOrder());
    }

    private List<Statement> file() {
        List<Statement> statements = new ArrayList<>();
        addStatements(statements);
        while (!tokens.at(TokenKind.END_OF_FILE)) {
            faults.stray(tokens.advance());
            addStatements(statements);
        }
        return List.copyOf(statements);
    }

    /** Parses the body after a header that began with {@code opener}, even if that header had a fault. */
    Block block(Token opener) {
        tokens.recover(opener);
        faults.skipBraces();
        nesting.enter(opener.span());
        int start = tokens.gap().start();
        int openBrackets = tokens.openBrackets;
        tokens.openBrackets = 0;
        List<Statement> statements = new ArrayList<>();
        addStatements(statements);
        tokens.openBrackets = openBrackets;
        nesting.leave();
        return new Block(new Span(start, tokens.current().span().start()), List.copyOf(statements));
    }

    private void addStatements(List<Statement> statements) {
        while (true) {
            Token start = tokens.startStatement();

            if (!faults.assignedKeyword()) {
                if (tokens.kind().closesBlock()) {
                    return;
                } else if (!tokens.match(TokenKind.SEMICOLON) && !faults.wrongKeyword()) {
                    statements.add(statement());
                }
            }
            tokens.recover(start);
        }
    }

    void end(Token opener) {
        while (!tokens.at(TokenKind.END) && !tokens.at(TokenKind.END_OF_FILE)) {
            Token keyword = tokens.advance();
            faults.misplaced(keyword, opener);
            if (keyword.kind() == TokenKind.CATCH) {
                handler(opener);
            } else {
                block(opener);
            }
        }
        faults.close(opener);
    }

    private Statement statement() {
        Token first = tokens.current();
        return switch (first.kind()) {
            case IF -> ifStatement();
            case WHILE -> whileLoop();
            case FOR -> forLoop();
            case TRY -> tryStatement();
            case CLASS -> classDefinition();
            case LOCAL, CONST, GLOBAL -> declaration();
            case RETURN -> jump(returnStatement());
            case BREAK -> jump(new Statement.Break(tokens.advance().span()));
            case CONTINUE -> jump(new Statement.Continue(tokens.advance().span()));
            case THROW -> {
                tokens.advance();
                Expression value = expressions.expression();
                yield new Statement.Throw(tokens.spanFrom(first.span()), value);
            }
            case MODULE -> {
                Expression.StringLiteral name = expressions.moduleName();
                yield new Statement.Include(tokens.spanFrom(first.span()), name);
            }
            case FN -> tokens.following().kind() == TokenKind.LEFT_PAREN ? evaluation() : functionDefinition(false);
            default -> evaluation();
        };
    }

    /** After {@code def f()} a Return seems to stand outside any function, which would be a false report. */
    private Statement jump(Statement jump) {
        return faults.lostTrack() ? new Statement.Evaluate(jump.span(), new Expression.Invalid(jump.span())) : jump;
    }

    private Statement evaluation() {
        if (tokens.kind().closesBracket()) {
            tokens.fail(tokens.current().span(), "This " + tokens.current().describe() + " closes nothing.", null);
        }
        Expression expression = expressions.expression();
        return new Statement.Evaluate(expression.span(), expression);
    }

    private Statement declaration() {
        Token keyword = tokens.advance();
        Expression target = expressions.target("a variable name after " + keyword.describe(), true);
        tokens.expect(TokenKind.EQUAL, "and a value");
        Expression value = expressions.expression();
        return new Statement.Declare(tokens.spanFrom(keyword.span()), keyword.kind(), target, value);
    }

    private Statement returnStatement() {
        Token keyword = tokens.advance();
        boolean bare = tokens.current().startsLine() || tokens.kind().closesBlock() || tokens.at(TokenKind.SEMICOLON);
        Expression value = bare ? null : expressions.expression();
        return new Statement.Return(tokens.spanFrom(keyword.span()), value);
    }

    private Statement ifStatement() {
        Token keyword = tokens.advance();
        List<Statement.Branch> branches = new ArrayList<>();
        branches.add(new Statement.Branch(expressions.expression(), block(keyword)));
        Block otherwise = null;
        while (otherwise == null && tokens.match(TokenKind.ELSE)) {
            if (!tokens.current().startsLine() && tokens.match(TokenKind.IF)) {
                branches.add(new Statement.Branch(expressions.expression(), block(keyword)));
            } else {
                otherwise = block(keyword);
            }
        }
        end(keyword);
        return new Statement.If(tokens.spanFrom(keyword.span()), List.copyOf(branches), otherwise);
    }

    private Statement whileLoop() {
        Token keyword = tokens.advance();
        Expression condition = expressions.expression();
        Block body = block(keyword);
        end(keyword);
        return new Statement.While(tokens.spanFrom(keyword.span()), condition, body);
    }

    private Statement forLoop() {
        Token keyword = tokens.advance();
        Expression first = expressions.target("a loop variable", false);
        if (first instanceof Name counter && tokens.match(TokenKind.EQUAL)) {
            return rangeLoop(keyword, counter);
        }
        Expression second = tokens.match(TokenKind.COMMA) ? expressions.target("a second loop variable", false) : null;
        if (!tokens.match(TokenKind.IN)) {
            tokens.expected(second == null ? "'in' or '='" : "'in'", "Write 'For item in list' or 'For i = 1 .. 10'.");
        }
        Expression collection = expressions.expression();
        if (tokens.at(TokenKind.DOT_DOT)) {
            tokens.fail(
                    tokens.current().span(),
                    "A range cannot follow 'in'.",
                    "Write 'For " + (first instanceof Name name ? name.text() : "i") + " = start .. end'.");
        }
        Block body = block(keyword);
        end(keyword);
        return new Statement.ForEach(tokens.spanFrom(keyword.span()), first, second, collection, body);
    }

    private Statement rangeLoop(Token keyword, Name variable) {
        Expression start = expressions.expression();
        boolean inclusive = tokens.match(TokenKind.DOT_DOT);
        if (!inclusive && !matchWord("until")) {
            tokens.expected("'..' or 'until'", "'1 .. 3' includes the 3, and '1 until 3' leaves it out.");
        }
        Expression end = expressions.expression();
        boolean assignsStep = tokens.following().kind() == TokenKind.EQUAL
                || Operator.assignedBy(tokens.following().kind()) != null;
        boolean stepped = !tokens.current().startsLine() && !assignsStep && matchWord("step");
        Expression step = stepped ? expressions.expression() : null;
        Block body = block(keyword);
        end(keyword);
        return new Statement.ForRange(tokens.spanFrom(keyword.span()), variable, start, end, inclusive, step, body);
    }

    private boolean matchWord(String word) {
        return tokens.current().text().equals(word) && tokens.match(TokenKind.NAME);
    }

    private Statement tryStatement() {
        Token keyword = tokens.advance();
        Block body = block(keyword);
        List<Statement.Handler> handlers = new ArrayList<>();
        while ((handlers.isEmpty() || handlers.get(handlers.size() - 1).type() != null)
                && tokens.match(TokenKind.CATCH)) {
            handlers.add(handler(keyword));
        }
        Block cleanup = tokens.match(TokenKind.FINALLY) ? block(keyword) : null;
        if (handlers.isEmpty() && cleanup == null && tokens.at(TokenKind.END) && !faults.hasSuspect()) {
            tokens.report(keyword.span(), "This 'Try' has neither a 'Catch' nor a 'Finally'.", null);
        }
        end(keyword);
        return new Statement.Try(tokens.spanFrom(keyword.span()), body, List.copyOf(handlers), cleanup);
    }

    private Statement.Handler handler(Token opener) {
        Name error = errorName();
        // In "Catch e: Print(e)" the colon is Python's, and the block reports it.
        boolean typed = error != null
                && tokens.following().kind() == TokenKind.NAME
                && !tokens.following().startsLine()
                && !startsCode(tokens.following(), tokens.peek(2))
                && tokens.match(TokenKind.COLON);
        Expression type = typed ? expressions.dottedName("a type of error") : null;
        return new Statement.Handler(error, type, block(opener));
    }

    /** Whether a name is called, indexed or assigned. */
    private static boolean startsCode(Token name, Token next) {
        return switch (next.kind()) {
            case LEFT_PAREN, LEFT_BRACKET -> next.span().start() == name.span().end();
            case EQUAL -> true;
            default -> Operator.assignedBy(next.kind()) != null;
        };
    }

    /** The name after {@code Catch}, or null. In {@code Catch Print("no") End} the name starts the handler. */
    private Name errorName() {
        Token word = tokens.current();
        Token next = tokens.following();
        if (word.startsLine()) {
            return null;
        }
        if (tokens.at(TokenKind.LEFT_PAREN)
                && next.kind() == TokenKind.NAME
                && tokens.peek(2).kind() == TokenKind.RIGHT_PAREN) {
            tokens.fail(word.span(), "The error's name takes no parentheses.", "Write 'Catch " + next.text() + "'.");
        }
        boolean startsHandler = next.kind() == TokenKind.DOT || startsCode(word, next);
        return tokens.at(TokenKind.NAME) && !startsHandler ? tokens.expectName("a name for the error") : null;
    }

    private Statement.DefineFunction functionDefinition(boolean method) {
        Token keyword = tokens.advance();
        Name name;
        if (method && tokens.kind().isKeyword()) {
            Token word = tokens.advance();
            name = new Name(word.span(), word.text());
        } else {
            name = tokens.expectName("a function name");
        }
        Expression.FunctionLiteral function = expressions.function(keyword);
        return new Statement.DefineFunction(function.span(), name, function);
    }

    private Statement classDefinition() {
        Token keyword = tokens.advance();
        Name name = tokens.expectName("a class name");
        Expression parent = tokens.match(TokenKind.EXTENDS) ? expressions.expression() : null;
        if (tokens.at(TokenKind.LEFT_PAREN) || tokens.at(TokenKind.COLON) || tokens.at(TokenKind.LESS)) {
            tokens.expected("'Extends' or a method", "Name the parent as in 'Class Dog Extends Animal'.");
        }
        tokens.recover(keyword);
        faults.skipBraces();
        List<Statement.DefineFunction> methods = new ArrayList<>();
        while (!tokens.kind().closesBlock()) {
            Token start = tokens.startStatement();

            if (tokens.at(TokenKind.FN)) {
                methods.add(functionDefinition(true));
            } else if (!tokens.match(TokenKind.SEMICOLON) && !faults.wrongKeyword()) {
                if (tokens.indent(start) <= tokens.indent(keyword) && start.startsLine()) {
                    break;
                }
                tokens.expected(
                        "a method or 'End'",
                        "A class holds only methods; set its fields in 'Init', as in 'Self.count = 0'.");
            }
            tokens.recover(start);
        }
        faults.close(keyword);
        return new Statement.DefineClass(tokens.spanFrom(keyword.span()), name, parent, List.copyOf(methods));
    }
}
