package org.aleng.dialects.alang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.aleng.dialects.common.Token;
import org.aleng.dialects.common.Tokens;
import org.aleng.shared.source.Span;
import org.aleng.shared.source.Suggestions;

/** Parses the statements that take one line. */
final class LineParser {
    private final Tokens tokens;
    private final ExpressionParser expressions;

    LineParser(Tokens tokens, ExpressionParser expressions) {
        this.tokens = tokens;
        this.expressions = expressions;
    }

    /** Parses the rest of a statement whose keyword has been read. */
    Statement after(Token first, String keyword) {
        Span start = first.span();
        return switch (keyword) {
            case "Set" -> {
                List<Statement.Assignment> assignments = list(this::assignment);
                yield new Statement.Assign(tokens.spanFrom(start), assignments);
            }
            case "Array" -> {
                List<Expression.Index> arrays = list(this::array);
                yield new Statement.Dimension(tokens.spanFrom(start), arrays);
            }
            case "Input" -> {
                List<Statement.Question> questions = list(this::question);
                yield new Statement.Input(tokens.spanFrom(start), questions);
            }
            case "Print" -> {
                List<Expression> values = list(expressions::expression);
                yield new Statement.Print(tokens.spanFrom(start), values);
            }
            case "Return" -> {
                Expression value =
                        tokens.current().startsLine() ? new Expression.Literal(start, null) : expressions.expression();
                yield new Statement.Return(tokens.spanFrom(start), value);
            }
            case "Call" -> call(start);
            case "Break" -> new Statement.Break(start);
            default -> new Statement.End(start);
        };
    }

    /** Parses a bare expression if one is {@code allowed}, and else reports the line and gives null. */
    Statement withoutKeyword(boolean allowed) {
        Token first = tokens.current();
        Token next = tokens.peek(1);
        boolean isName = first.kind() == Token.Kind.NAME;
        if (allowed && !(isName && next.is("="))) {
            Expression expression = expressions.expression();
            return new Statement.Evaluate(expression.span(), expression, true);
        }
        String hint = isName ? Lexer.hintFor(first.text()) : null;
        if (isName && (next.is("=") || next.is("["))) {
            hint = "To assign, start the line with 'Set'.";
        } else if (isName && hint == null) {
            hint = Suggestions.didYouMean(first.text(), new TreeSet<>(Lexer.KEYWORDS));
            hint = hint == null && next.is("(") ? "To call a routine, start the line with 'Call'." : hint;
        }
        tokens.expected("a keyword at the start of the statement", hint);
        return null;
    }

    private <T> List<T> list(Supplier<T> item) {
        List<T> items = new ArrayList<>();
        do {
            items.add(item.get());
        } while (!tokens.current().startsLine() && tokens.match(","));
        return items;
    }

    private Statement.Assignment assignment() {
        Expression target = expressions.target();
        tokens.expect("=", "and a value");
        Expression value = expressions.expression();
        return new Statement.Assignment(tokens.spanFrom(target.span()), target, value);
    }

    private Expression.Index array() {
        Expression.Name name = expressions.name("a name for the array");
        if (!tokens.at("[")) {
            tokens.expected("'[' and the array's size", null);
        }
        Expression.Index array = expressions.index(name);
        if (tokens.at("[")) {
            tokens.fail(tokens.current().span(), "An array has one dimension.", "Its cells can hold other arrays.");
        }
        return array;
    }

    private Statement.Question question() {
        if (tokens.at(Token.Kind.STRING)) {
            Token prompt = tokens.advance();
            return new Statement.Question(prompt.span(), new Expression.Literal(prompt.span(), prompt.text()), null);
        }
        Expression target = expressions.target();
        Statement.Answer type = Statement.Answer.STRING;
        if (tokens.match(":")) {
            String word = tokens.at(Token.Kind.NAME) ? tokens.current().text() : "";
            if (word.equals("Int") || word.equals("Float")) {
                type = tokens.advance().text().equals("Int") ? Statement.Answer.INT : Statement.Answer.FLOAT;
            } else {
                tokens.expected("'Int' or 'Float'", "To read a string, leave out the ':' and the type.");
            }
        }
        return new Statement.Question(tokens.spanFrom(target.span()), target, type);
    }

    private Statement call(Span start) {
        Expression call = expressions.expression();
        if (!(call instanceof Expression.Call)) {
            tokens.report(call.span(), "'Call' needs a routine and its arguments.", "Write it as in 'Call Greet()'.");
        }
        return new Statement.Evaluate(tokens.spanFrom(start), call, false);
    }
}
