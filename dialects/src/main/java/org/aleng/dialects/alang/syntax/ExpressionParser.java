package org.aleng.dialects.alang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.aleng.dialects.common.Brackets;
import org.aleng.dialects.common.Token;
import org.aleng.dialects.common.Tokens;
import org.aleng.shared.source.Nesting;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.source.Span;

/** Parses Alang's expressions by precedence climbing. One ends with its line, unless brackets are open or an operator hangs. */
final class ExpressionParser {
    /** From loose to tight. */
    private static final List<Set<String>> LEVELS = List.of(
            Set.of("Or"),
            Set.of("And"),
            Set.of("==", "!="),
            Set.of("<", "<=", ">", ">="),
            Set.of("+", "-", "%"),
            Set.of("*", "/"));

    private final Tokens tokens;
    private final Nesting nesting;
    private final Brackets brackets;

    ExpressionParser(Tokens tokens, Nesting nesting) {
        this.tokens = tokens;
        this.nesting = nesting;
        this.brackets = new Brackets(tokens, Lexer::hintFor);
    }

    static boolean isPartOfExpression(String keyword) {
        return Set.of("True", "False", "Null", "And", "Or").contains(keyword);
    }

    Expression expression() {
        return chain(0);
    }

    /** Parses the operators of a level and of all tighter ones. */
    private Expression chain(int loosest) {
        Expression first = unary();
        List<Expression.Link> links = new ArrayList<>();
        for (int level = level(); level >= loosest; level = level()) {
            String operator = tokens.advance().text();
            Expression operand = chain(level + 1);
            links.add(new Expression.Link(tokens.spanFrom(first.span()), operator, operand));
        }
        return links.isEmpty() ? first : new Expression.Chain(tokens.spanFrom(first.span()), first, links);
    }

    /** That of the operator at the cursor, or -1. */
    private int level() {
        String text = tokens.current().text();
        int level = brackets.goesOnWith(text) ? LEVELS.size() - 1 : -1;
        while (level >= 0 && !LEVELS.get(level).contains(text)) {
            level--;
        }
        return level;
    }

    private Expression unary() {
        Span start = tokens.current().span();
        nesting.enter(start);
        Expression result;
        if (tokens.match("-")) {
            Expression operand = unary();
            result = new Expression.Negation(tokens.spanFrom(start), operand);
        } else {
            result = suffixed(primary(), start);
            if (brackets.goesOnWith("^")) {
                tokens.advance();
                Expression exponent = unary();
                Span span = tokens.spanFrom(start);
                result = new Expression.Chain(span, result, List.of(new Expression.Link(span, "^", exponent)));
            }
        }
        nesting.leave();
        return result;
    }

    private Expression suffixed(Expression primary, Span start) {
        Expression result = primary;
        int levels = 0;
        for (; brackets.goesOnWith("[") || brackets.goesOnWith("("); levels++) {
            if (tokens.at("[")) {
                result = index(result);
            } else {
                List<Expression> arguments = parenthesised(this::expression);
                result = new Expression.Call(tokens.spanFrom(start), result, arguments);
            }
            nesting.enter(tokens.previous().span());
        }
        nesting.leave(levels);
        return result;
    }

    /** What {@code Set} and {@code Input} write to. */
    Expression target() {
        Expression.Name name = name("a variable name");
        Expression target = suffixed(name, name.span());
        if (target instanceof Expression.Call) {
            tokens.report(target.span(), "Only a variable or a cell of an array can be assigned.", null);
        }
        return target;
    }

    Expression.Name name(String what) {
        Token name = tokens.expectName(what);
        return new Expression.Name(name.span(), name.text());
    }

    private Expression primary() {
        Token token = tokens.current();
        if (tokens.at(Token.Kind.NAME)) {
            return name("a name");
        } else if (tokens.at(Token.Kind.NUMBER)) {
            return new Expression.Literal(token.span(), number());
        } else if (tokens.at(Token.Kind.STRING)) {
            return new Expression.Literal(token.span(), tokens.advance().text());
        } else if (tokens.match("True") || tokens.match("False")) {
            return new Expression.Literal(token.span(), token.is("True"));
        } else if (tokens.at("(")) {
            return brackets.enclosed("(", ")", this::expression);
        } else if (!tokens.match("Null")) {
            tokens.expected("a value", token.is("[") ? "Make an array with 'Array a[3]', and 'Set' its cells." : null);
        }
        return new Expression.Literal(token.span(), null);
    }

    private Object number() {
        boolean negated = tokens.previous().is("-");
        Token token = tokens.advance();
        if (!token.text().chars().allMatch(Scanner::isDigit)) {
            return Double.parseDouble(token.text());
        }
        try {
            // The smallest integer has no positive twin, but negating it wraps back to itself.
            return negated ? -Long.parseLong("-" + token.text()) : Long.parseLong(token.text());
        } catch (NumberFormatException e) {
            tokens.report(token.span(), "This integer does not fit in 64 bits.", "Add '.0' to make it a float.");
            return 0L;
        }
    }

    /** Parses from the {@code [} after an array. */
    Expression.Index index(Expression array) {
        Expression index = brackets.enclosed("[", "]", this::expression);
        return new Expression.Index(tokens.spanFrom(array.span()), array, index);
    }

    <T> List<T> parenthesised(Supplier<T> item) {
        return brackets.list(item);
    }
}
