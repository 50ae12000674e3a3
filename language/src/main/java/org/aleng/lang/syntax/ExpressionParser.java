package org.aleng.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.aleng.lang.syntax.Expression.Name;
import org.aleng.shared.source.Nesting;
import org.aleng.shared.source.Span;

/** Parses expressions by precedence climbing. */
final class ExpressionParser {
    private final Parser statements;
    private final Tokens tokens;
    private final Nesting nesting;

    ExpressionParser(Parser statements, Tokens tokens, Nesting nesting) {
        this.statements = statements;
        this.tokens = tokens;
        this.nesting = nesting;
    }

    Expression expression() {
        nesting.enter(tokens.current().span());
        Expression result = conditional();
        Operator operator = Operator.assignedBy(tokens.kind());
        if (operator != null || tokens.at(TokenKind.EQUAL)) {
            tokens.advance();
            result = assignment(result, operator);
        }
        nesting.leave();
        return result;
    }

    private Expression assignment(Expression target, Operator operator) {
        boolean unpacks = target instanceof Expression.ListLiteral && operator == null;
        boolean assignable = unpacks || Targets.isSingle(target);
        if (unpacks) {
            Targets.check(target, false, tokens);
        } else if (!assignable) {
            tokens.report(
                    target.span(),
                    "Only a variable, an index or a member can be assigned.",
                    operator == null ? "To compare two values, write '=='." : null);
        }
        Expression value = expression();
        return assignable ? new Expression.Assign(target.span().to(value.span()), target, operator, value) : value;
    }

    /** Parses what a declaration or a loop gives its value to: a name or a pattern. */
    Expression target(String what, boolean namesOnly) {
        if (!tokens.at(TokenKind.LEFT_BRACKET)) {
            return tokens.expectName(what);
        }
        Expression pattern = primary();
        Targets.check(pattern, namesOnly, tokens);
        return pattern;
    }

    /** Parses a name and any members of it, and leaves a bracket after them alone. */
    Expression dottedName(String what) {
        Expression result = tokens.expectName(what);
        int levels = 0;
        for (; tokens.match(TokenKind.DOT); levels++) {
            nesting.enter(tokens.previous().span());
            Name name = memberName();
            result = new Expression.Member(tokens.spanFrom(result.span()), result, name);
        }
        nesting.leave(levels);
        return result;
    }

    private Expression conditional() {
        Expression condition = binary(0);
        if (!tokens.match(TokenKind.QUESTION)) {
            return condition;
        }
        Expression then = expression();
        if (tokens.at(TokenKind.FIELD)) {
            tokens.fail(
                    tokens.current().span(),
                    "Inside a string, this ':' starts a field.",
                    "Put the choice in brackets: {(c ? a : b)}.");
        }
        tokens.expect(TokenKind.COLON, "and the value for a false condition");
        nesting.enter(tokens.current().span());
        Expression otherwise = conditional();
        nesting.leave();
        return new Expression.Conditional(condition.span().to(otherwise.span()), condition, then, otherwise);
    }

    /** Parses operators that bind tighter than {@code level}. */
    private Expression binary(int level) {
        Expression left = unary();
        while (true) {
            Operator operator = Operator.of(tokens.kind());
            if (operator == null || operator.level() <= level) {
                return left;
            }
            if (operator.isAlsoPrefix() && !tokens.continuesExpression()) {
                return left;
            }
            tokens.advance();
            rejectDoubled(operator);
            Expression right = binary(operator.level());
            left = new Expression.Binary(left.span().to(right.span()), left, operator, right);
        }
    }

    /** Left alone, {@code i++} would quietly add the next line's value to {@code i}. */
    private void rejectDoubled(Operator operator) {
        Token first = tokens.previous();
        Token second = tokens.current();
        if (!tokens.at(first.kind()) || second.span().start() != first.span().end()) {
            return;
        }
        Token after = tokens.following();
        boolean dangling = after.startsLine()
                || after.kind() == TokenKind.SEMICOLON
                || after.kind().closesBlock()
                || after.kind().closesBracket();
        String message = "'" + first.text() + second.text() + "' is not an operator.";
        if (operator == Operator.MULTIPLY) {
            tokens.fail(first.span().to(second.span()), message, "For a power, write '^'.");
        } else if (dangling && (operator == Operator.ADD || operator == Operator.SUBTRACT)) {
            tokens.fail(first.span().to(second.span()), message, "Write '" + first.text() + "= 1'.");
        }
    }

    private Expression unary() {
        if (tokens.at(TokenKind.MINUS)
                || tokens.at(TokenKind.PLUS)
                || tokens.at(TokenKind.TILDE)
                || tokens.at(TokenKind.NOT)) {
            Token operator = tokens.advance();
            if (tokens.startsStatement(operator) && tokens.at(TokenKind.PLUS)) {
                tokens.fail(operator.span().to(tokens.current().span()), "'++' is not an operator.", "Write '+= 1'.");
            }
            Expression operand = nestedUnary();
            return new Expression.Unary(operator.span().to(operand.span()), operator.kind(), operand);
        }
        Expression base = postfix(primary());
        if (!tokens.match(TokenKind.CARET)) {
            return base;
        }
        Expression exponent = nestedUnary();
        return new Expression.Binary(base.span().to(exponent.span()), base, Operator.POWER, exponent);
    }

    private Expression nestedUnary() {
        nesting.enter(tokens.current().span());
        Expression operand = unary();
        nesting.leave();
        return operand;
    }

    private Expression postfix(Expression primary) {
        Expression result = primary;
        for (int levels = 0; ; levels++) {
            if (tokens.match(TokenKind.DOT)) {
                Name name = memberName();
                result = new Expression.Member(tokens.spanFrom(primary.span()), result, name);
            } else if (tokens.at(TokenKind.LEFT_PAREN) && tokens.continuesExpression()) {
                List<Expression> arguments = items(TokenKind.RIGHT_PAREN);
                result = new Expression.Call(tokens.spanFrom(primary.span()), result, arguments);
            } else if (tokens.at(TokenKind.LEFT_BRACKET)
                    && tokens.continuesExpression()
                    && !Targets.startsUnpacking(tokens)) {
                Expression index = enclosed(TokenKind.RIGHT_BRACKET);
                result = new Expression.Index(tokens.spanFrom(primary.span()), result, index);
            } else {
                nesting.leave(levels);
                return result;
            }
            nesting.enter(tokens.previous().span());
        }
    }

    private Name memberName() {
        Token token = tokens.current();
        // A keyword on the next line is far likelier to be the next statement after a half-typed "x.".
        boolean nextStatement = token.startsLine() && token.kind().closesBlock();
        if (tokens.kind().isKeyword() && !nextStatement) {
            tokens.advance();
            return new Name(token.span(), token.text());
        }
        return tokens.expectName("a member name after '.'");
    }

    private Expression primary() {
        Token token = tokens.current();
        Span span = token.span();
        return switch (tokens.kind()) {
            case NAME -> new Name(span, tokens.advance().text());
            case NUMBER ->
                new Expression.NumberLiteral(span, Numeral.of(tokens.advance().text()));
            case STRING -> new Expression.StringLiteral(span, tokens.advance().text());
            case TEXT_START -> interpolation();
            case TRUE, FALSE ->
                new Expression.BooleanLiteral(span, tokens.advance().kind() == TokenKind.TRUE);
            case NULL -> new Expression.NullLiteral(tokens.advance().span());
            case SELF -> new Expression.Self(tokens.advance().span());
            case SUPER -> superMember();
            case LEFT_PAREN -> {
                Expression inner = enclosed(TokenKind.RIGHT_PAREN);
                yield new Expression.Group(tokens.spanFrom(span), inner);
            }
            case LEFT_BRACKET -> {
                List<Expression> items = items(TokenKind.RIGHT_BRACKET);
                yield new Expression.ListLiteral(tokens.spanFrom(span), items);
            }
            case LEFT_BRACE -> map();
            case FN -> function(tokens.advance());
            case IMPORT -> {
                Expression.StringLiteral name = moduleName();
                yield new Expression.Import(tokens.spanFrom(span), name);
            }
            default -> {
                tokens.expected("a value", Habits.forMissingValue(tokens));
                yield new Expression.Invalid(tokens.gap());
            }
        };
    }

    private Expression interpolation() {
        Token opener = open();
        List<String> texts = new ArrayList<>(List.of(opener.text()));
        List<Expression.Hole> holes = new ArrayList<>();
        boolean more = true;
        while (more) {
            holes.add(new Expression.Hole(expression(), field()));
            texts.add(tokens.current().text());
            more = tokens.match(TokenKind.TEXT_MIDDLE);
        }
        if (!tokens.match(TokenKind.TEXT_END)) {
            tokens.expected("'}'", "For a brace in the text, write '{{'.");
        }
        tokens.openBrackets--;
        return new Expression.Interpolation(tokens.spanFrom(opener.span()), List.copyOf(texts), List.copyOf(holes));
    }

    private FieldSpec field() {
        if (!tokens.at(TokenKind.FIELD)) {
            return FieldSpec.PLAIN;
        }
        Token token = tokens.advance();
        FieldSpec field = FieldSpec.read(token.text(), 0);
        if (!field.isKnown() || !field.spelling().equals(token.text())) {
            tokens.report(
                    token.span(),
                    "'" + token.text() + "' is not a field.",
                    "Write a field of 'Format' without its '%', such as '8d', '-12s' or ',.2f'.");
        }
        return field;
    }

    private Expression superMember() {
        Token keyword = tokens.advance();
        tokens.expect(TokenKind.DOT, "and a method name after 'Super'");
        Name name = memberName();
        return new Expression.SuperMember(tokens.spanFrom(keyword.span()), name);
    }

    /** Parses {@code Import} or {@code Module} and the name after it. */
    Expression.StringLiteral moduleName() {
        Token keyword = tokens.advance();
        if (tokens.at(TokenKind.STRING)) {
            Token name = tokens.advance();
            return new Expression.StringLiteral(name.span(), name.text());
        }
        tokens.expected("a module name in quotes", "Write it as in: " + keyword.text() + " \"std/math\"");
        return new Expression.StringLiteral(tokens.gap(), "");
    }

    private Expression enclosed(TokenKind closer) {
        Token opener = open();
        Expression inner = expression();
        close(opener, closer, false);
        return inner;
    }

    private List<Expression> items(TokenKind closer) {
        Token opener = open();
        List<Expression> items = new ArrayList<>();
        do {
            if (!endsList(closer)) {
                Token first = tokens.current();
                items.add(closer == TokenKind.RIGHT_BRACKET && tokens.at(TokenKind.DOLLAR) ? rest() : expression());
                if (!endsList(closer) && !tokens.at(TokenKind.COMMA)) {
                    rejectMisspeltFunction(first, items.get(items.size() - 1));
                }
            }
        } while (!endsList(closer) && tokens.match(TokenKind.COMMA));
        close(opener, closer, true);
        return List.copyOf(items);
    }

    private Expression rest() {
        Span start = tokens.advance().span();
        Expression target = expression();
        return new Expression.Rest(tokens.spanFrom(start), target);
    }

    /** In {@code xs.Map(fn(x) x * 2 End)} the header reads as a call. Parsing the body spares three false reports. */
    private void rejectMisspeltFunction(Token first, Expression item) {
        if (item instanceof Expression.Call
                && !tokens.at(TokenKind.INVALID)
                && Set.of("fn", "func", "function").contains(first.text())) {
            tokens.report(first.span(), first.describe() + " is not a keyword.", Keywords.hint(first.text()));
            statements.block(first);
            tokens.match(TokenKind.END);
        }
    }

    private Expression map() {
        Token opener = open();
        List<Expression.Entry> entries = new ArrayList<>();
        do {
            if (!endsList(TokenKind.RIGHT_BRACE)) {
                Expression key = expression();
                if (!tokens.match(TokenKind.COLON)) {
                    tokens.expected(
                            "':' after a map's key", "Braces make a map, as in {\"key\": 1}; blocks close with 'End'.");
                }
                entries.add(new Expression.Entry(key, expression()));
            }
        } while (!endsList(TokenKind.RIGHT_BRACE) && tokens.match(TokenKind.COMMA));
        close(opener, TokenKind.RIGHT_BRACE, true);
        return new Expression.MapLiteral(tokens.spanFrom(opener.span()), List.copyOf(entries));
    }

    /** Parses from the parameter list to {@code End}. */
    Expression.FunctionLiteral function(Token keyword) {
        List<Parameter> parameters = new ArrayList<>();
        if (tokens.at(TokenKind.LEFT_PAREN)) {
            Token opener = open();
            do {
                if (!endsList(TokenKind.RIGHT_PAREN)) {
                    parameters.add(parameter());
                }
            } while (!endsList(TokenKind.RIGHT_PAREN) && tokens.match(TokenKind.COMMA));
            close(opener, TokenKind.RIGHT_PAREN, true);
        } else {
            tokens.expected("'(' before the parameters", "A function without parameters still needs '()'.");
        }
        Block body = statements.block(keyword);
        statements.end(keyword);
        return new Expression.FunctionLiteral(tokens.spanFrom(keyword.span()), List.copyOf(parameters), body);
    }

    private Parameter parameter() {
        Span start = tokens.current().span();
        boolean variadic = tokens.match(TokenKind.DOLLAR);
        Name name = tokens.expectName("a parameter name");
        Name type = tokens.match(TokenKind.COLON) ? tokens.expectName("a type name") : null;
        Expression defaultValue = tokens.match(TokenKind.EQUAL) ? expression() : null;
        return new Parameter(tokens.spanFrom(start), name, type, defaultValue, variadic);
    }

    private Token open() {
        tokens.openBrackets++;
        return tokens.advance();
    }

    private boolean endsList(TokenKind closer) {
        return tokens.at(closer) || tokens.at(TokenKind.END_OF_FILE);
    }

    private void close(Token opener, TokenKind closer, boolean list) {
        if (!tokens.match(closer)) {
            unclosed(opener, closer, (list ? "',' or '" : "'") + closer.spelling() + "'");
        }
        tokens.openBrackets--;
    }

    private void unclosed(Token opener, TokenKind closer, String wanted) {
        Token found = tokens.current();
        boolean leftBehind = found.startsLine() && tokens.indent(found) <= tokens.indent(opener);
        if (found.kind() == TokenKind.END_OF_FILE
                || (leftBehind && !found.kind().closesBracket())) {
            tokens.fail(
                    opener.span(),
                    "This " + opener.describe() + " is never closed.",
                    "Add a '" + closer.spelling() + "'.");
        } else {
            boolean slice = closer == TokenKind.RIGHT_BRACKET && found.kind() == TokenKind.COLON;
            tokens.expected(wanted, slice ? "For a part of a list or string, call 'Slice(from, to)'." : null);
        }
    }
}
