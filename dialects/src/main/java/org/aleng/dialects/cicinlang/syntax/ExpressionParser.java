package org.aleng.dialects.cicinlang.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.aleng.dialects.cicinlang.syntax.Expression.Name;
import org.aleng.dialects.cicinlang.values.Reals;
import org.aleng.dialects.common.Token;
import org.aleng.dialects.common.Tokens;
import org.aleng.shared.source.Nesting;
import org.aleng.shared.source.Span;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** Parses expressions by precedence climbing. */
final class ExpressionParser {
    private static final int NO_OPERATOR = 0;
    private static final int POWER = 8;
    private static final Set<Token.Kind> WORDS = Set.of(Token.Kind.NAME, Token.Kind.KEYWORD, Token.Kind.NUMBER);

    private final Parser statements;
    private final Tokens tokens;
    private final Nesting nesting;

    ExpressionParser(Parser statements, Tokens tokens, Nesting nesting) {
        this.statements = statements;
        this.tokens = tokens;
        this.nesting = nesting;
    }

    Expression expression() {
        Token first = tokens.current();
        nesting.enter(first.span());
        boolean declares = tokens.match("var");
        Expression result;
        if (declares || (tokens.at(Token.Kind.NAME) && tokens.peek(1).is("="))) {
            Name name = name("a variable name after 'var'");
            tokens.expect("=", "and a value");
            Expression value = expression();
            result = new Expression.Assign(tokens.spanFrom(first.span()), declares, name, value);
        } else {
            result = chain(NO_OPERATOR + 1);
            if (tokens.at("=")) {
                tokens.fail(
                        tokens.spanFrom(first.span()), "Only a variable can be assigned.", "To compare, write '=='.");
            }
        }
        nesting.leave();
        return result;
    }

    private Expression chain(int loosest) {
        Span start = tokens.current().span();
        Expression first = unary();
        List<Expression.Link> links = new ArrayList<>();
        for (int level = nextLevel(); level >= loosest; level = nextLevel()) {
            Token operator = tokens.advance();
            Expression right = level == POWER ? exponent(operator) : chain(level + 1);
            links.add(new Expression.Link(tokens.spanFrom(start), operator.text(), right));
        }
        return links.isEmpty() ? first : new Expression.Chain(tokens.spanFrom(start), first, links);
    }

    /** The only operator that groups from the right, and so the only one that nests. */
    private Expression exponent(Token operator) {
        nesting.enter(operator.span());
        Expression exponent = chain(POWER);
        nesting.leave();
        return exponent;
    }

    /** How tightly the current token binds. A function's closing brace may end its statement, and then none does. */
    private int nextLevel() {
        boolean isOperator = tokens.at(Token.Kind.MARK) || tokens.at(Token.Kind.KEYWORD);
        if (!isOperator || (tokens.previous().is("}") && tokens.current().startsLine())) {
            return NO_OPERATOR;
        }
        return switch (tokens.current().text()) {
            case "or" -> 1;
            case "and" -> 2;
            case "==", "!=" -> 3;
            case ">", ">=" -> 4;
            case "<", "<=" -> 5;
            case "+", "-" -> 6;
            case "*", "/" -> 7;
            case "^" -> POWER;
            default -> NO_OPERATOR;
        };
    }

    private Expression unary() {
        Token first = tokens.current();
        if (tokens.match("not") || tokens.match("+") || tokens.match("-")) {
            nesting.enter(first.span());
            Expression operand = unary();
            nesting.leave();
            return new Expression.Unary(tokens.spanFrom(first.span()), first.text(), operand);
        }
        Expression atom = atom();
        boolean endsInBracket = tokens.previous().is(")") || tokens.previous().is("}");
        if (endsInBracket && tokens.at("(") && !tokens.current().startsLine() && !atFunction()) {
            tokens.fail(
                    tokens.current().span(),
                    "Only a variable can be called.",
                    "Put the function in a variable first, and call that.");
        }
        return atom;
    }

    private Expression atom() {
        Token first = tokens.current();
        if (tokens.at(Token.Kind.NAME)) {
            Name name = name("a name");
            return tokens.match("(") ? call(name) : name;
        } else if (tokens.at(Token.Kind.STRING)) {
            return new Expression.Literal(
                    first.span(), Strings.of(tokens.advance().text()));
        } else if (tokens.at(Token.Kind.NUMBER)) {
            Object number = Reals.parse(tokens.advance().text());
            if (number == null) {
                tokens.report(first.span(), Reals.INTEGERS.refusal(), null);
            }
            return new Expression.Literal(first.span(), number);
        } else if (atFunction()) {
            return function();
        } else if (tokens.match("(")) {
            Expression inner = expression();
            tokens.expect(")", "to close the bracket");
            return inner;
        }
        boolean stepped = isSign(tokens.previous())
                && tokens.peek(-2).is(tokens.previous().text());
        tokens.expected("a value", stepped ? "To count, write 'x = x + 1' or 'x = x - 1'." : null);
        return new Expression.Literal(tokens.gap(), Null.VALUE);
    }

    private static boolean isSign(Token token) {
        return token.is("+") || token.is("-");
    }

    private Expression call(Name callee) {
        List<Expression> arguments = new ArrayList<>();
        if (!tokens.at(")")) {
            do {
                arguments.add(expression());
            } while (tokens.match(","));
        }
        if (!tokens.match(")")) {
            tokens.expected("',' or ')' in the call of '" + callee.text() + "'", null);
        }
        return new Expression.Call(tokens.spanFrom(callee.span()), callee, arguments);
    }

    /** Whether a bracket opens parameters and not a group, which shows only in what follows them. */
    private boolean atFunction() {
        if (!tokens.at("(")) {
            return false;
        }
        int ahead = 1;
        while (tokens.peek(ahead).is(",") || WORDS.contains(tokens.peek(ahead).kind())) {
            ahead++;
        }
        Token next = tokens.peek(ahead + 1);
        return tokens.peek(ahead).is(")") && (next.is("{") || next.is("=>"));
    }

    private Expression function() {
        Token opener = tokens.advance();
        List<Name> parameters = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        if (!tokens.at(")")) {
            do {
                Name name = name("a parameter's name");
                if (!seen.add(name.text())) {
                    tokens.report(
                            name.span(), "'" + name.text() + "' is declared twice.", "Give each one its own name.");
                }
                parameters.add(name);
            } while (tokens.match(","));
        }
        tokens.expect(")", "after the parameters");
        tokens.match("=>");
        List<Statement> body = statements.functionBody();
        return new Expression.Function(tokens.spanFrom(opener.span()), parameters, body);
    }

    private Name name(String what) {
        Token token = tokens.expectName(what);
        return new Name(token.span(), token.text());
    }
}
