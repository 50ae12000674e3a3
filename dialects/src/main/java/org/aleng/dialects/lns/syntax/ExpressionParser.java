package org.aleng.dialects.lns.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.aleng.dialects.common.Brackets;
import org.aleng.dialects.common.Token;
import org.aleng.dialects.common.Tokens;
import org.aleng.shared.source.Nesting;
import org.aleng.shared.source.Span;

/** Parses lns's expressions by precedence climbing. */
final class ExpressionParser {
    private static final Set<String> ASSIGNMENTS = Set.of("=", "+=", "-=", "*=", "/=");

    private final Tokens tokens;
    private final Nesting nesting;
    private final Brackets brackets;

    ExpressionParser(Tokens tokens, Nesting nesting) {
        this.tokens = tokens;
        this.nesting = nesting;
        this.brackets = new Brackets(tokens, Lexer::hintFor);
    }

    Expression expression() {
        Span start = tokens.current().span();
        Expression left = chain(1);
        String operator = tokens.current().text();
        if (!tokens.at(operator) || !ASSIGNMENTS.contains(operator)) {
            return left;
        }
        checkTarget(left, operator.equals("=") ? "To compare two values, write '=='." : null);
        nesting.enter(tokens.advance().span());
        Expression value = expression();
        nesting.leave();
        return new Expression.Assign(tokens.spanFrom(start), left, operator.substring(0, operator.length() - 1), value);
    }

    private void checkTarget(Expression target, String hint) {
        if (!(target instanceof Expression.Name
                || target instanceof Expression.Member
                || target instanceof Expression.Index)) {
            tokens.report(target.span(), "Only a variable, a map's entry or a context's member can be assigned.", hint);
        }
    }

    /** Parses the operators of a level and of all tighter ones. */
    private Expression chain(int loosest) {
        Span start = tokens.current().span();
        Expression first = power();
        List<Expression.Link> links = new ArrayList<>();
        for (int level = level(); level >= loosest; level = level()) {
            Token operator = tokens.advance();
            Expression operand = chain(level + 1);
            links.add(new Expression.Link(tokens.spanFrom(start), operator.text(), operand));
        }
        return links.isEmpty() ? first : new Expression.Chain(tokens.spanFrom(start), first, links);
    }

    /** That of the operator at the cursor, or 0. */
    private int level() {
        String text = tokens.current().text();
        return switch (tokens.at(text) ? text : "") {
            case "or", "nor", "xor", "xnor" -> 1;
            case "and", "nand" -> 2;
            case "==", "!=", "<", "<=", ">", ">=" -> 3;
            case "+", "-" -> 4;
            case "*", "/", "%", "mod" -> 5;
            default -> 0;
        };
    }

    private Expression power() {
        Span start = tokens.current().span();
        Expression base = unary();
        if (!tokens.match("^")) {
            return base;
        }
        nesting.enter(start);
        Expression exponent = power();
        nesting.leave();
        Span span = tokens.spanFrom(start);
        return new Expression.Chain(span, base, List.of(new Expression.Link(span, "^", exponent)));
    }

    private Expression unary() {
        Token first = tokens.current();
        nesting.enter(first.span());
        Expression result;
        if (tokens.match("-") || tokens.match("not") || tokens.match("!")) {
            Expression operand = unary();
            result = new Expression.Unary(tokens.spanFrom(first.span()), first.text(), operand);
        } else {
            result = suffixed(first.span(), primary());
        }
        nesting.leave();
        return result;
    }

    private Expression suffixed(Span start, Expression primary) {
        Expression result = primary;
        for (int levels = 0; ; levels++) {
            if (tokens.match(".")) {
                String name = name("a member's name after '.'").text();
                result = new Expression.Member(tokens.spanFrom(start), result, name);
            } else if (tokens.at("[")) {
                Expression key = brackets.enclosed("[", "]", this::expression);
                result = new Expression.Index(tokens.spanFrom(start), result, key);
            } else if (brackets.goesOnWith("(")) {
                List<Expression> arguments = parenthesised(this::expression);
                result = new Expression.Call(tokens.spanFrom(start), result, arguments);
            } else if (brackets.goesOnWith("++") || brackets.goesOnWith("--")) {
                checkTarget(result, "To subtract a negative number, put a space between the signs.");
                String operator = tokens.advance().text();
                result = new Expression.Step(tokens.spanFrom(start), result, operator);
            } else {
                nesting.leave(levels);
                return result;
            }
            nesting.enter(tokens.previous().span());
        }
    }

    private Expression primary() {
        Token token = tokens.current();
        Object value = null;
        if (tokens.at(Token.Kind.NAME)) {
            return name("a name");
        } else if (tokens.at("(")) {
            return brackets.enclosed("(", ")", this::expression);
        } else if (tokens.at(Token.Kind.NUMBER)) {
            value = Double.parseDouble(tokens.advance().text());
        } else if (tokens.at(Token.Kind.STRING)) {
            value = tokens.advance().text();
        } else if (tokens.match("true") || tokens.match("false")) {
            value = token.is("true");
        } else if (!tokens.match("null")) {
            tokens.expected("a value", missingValueHint(token));
        }
        return new Expression.Literal(token.span(), value);
    }

    private static String missingValueHint(Token found) {
        return switch (found.text()) {
            case "[", "{" -> "Make a map with 'map()', and then assign its entries.";
            case "++", "--" -> "Write " + found.describe() + " after the variable.";
            case "function" -> found.startsLine() ? null : "Declare the function with a name, and use that name here.";
            default -> null;
        };
    }

    Expression.Name name(String what) {
        Token name = tokens.expectName(what);
        return new Expression.Name(name.span(), name.text());
    }

    <T> List<T> parenthesised(Supplier<T> item) {
        return brackets.list(item);
    }
}
