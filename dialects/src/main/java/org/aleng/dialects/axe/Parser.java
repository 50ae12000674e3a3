package org.aleng.dialects.axe;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.aleng.dialects.axe.Expression.Name;
import org.aleng.dialects.common.Decimals;
import org.aleng.dialects.common.Token;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.source.Span;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** Turns bracketed forms into a tree. The brackets bound each fault, so it reports one and goes on with the next form. */
final class Parser {
    private static final int ANY = Integer.MAX_VALUE;

    private final Diagnostics faults;

    Parser(Diagnostics faults) {
        this.faults = faults;
    }

    List<Expression> parseAll(List<Form> forms) {
        List<Expression> expressions = new ArrayList<>();
        for (Form form : forms) {
            expressions.add(parse(form));
        }
        return expressions;
    }

    private Expression parse(Form form) {
        if (form.isSpoilt()) {
            return nothing(form);
        } else if (!form.isBracketed()) {
            return atom(form);
        } else if (form.parts().isEmpty()) {
            return reject(form, "These brackets hold nothing to run.", "An empty list is written (list).");
        }
        Form head = form.parts().get(0);
        if (head.is(Token.Kind.MARK)) {
            return operation(form, head.token().text());
        } else if (!head.isBracketed() && !head.is(Token.Kind.NAME)) {
            return reject(
                    head,
                    "Expected a function or an operator after '(', but found "
                            + head.token().describe() + ".",
                    "It comes first inside the brackets, as in (print 1), (+ 1 2) or (list 1 2).");
        }
        return switch (head.token().text()) {
            case "let" -> let(form);
            case "fn" -> namedFunction(form);
            case "lambda" -> has(form, 1, ANY, "(lambda (a b) body)") ? lambda(form, null, 1) : nothing(form);
            case "if" -> choice(form);
            case "while" -> whileLoop(form);
            case "for" -> forLoop(form);
            case "begin" -> new Expression.Begin(form.span(), partsFrom(form, 1));
            case "list" -> new Expression.Items(form.span(), partsFrom(form, 1));
            default -> new Expression.Call(form.span(), parse(head), partsFrom(form, 1));
        };
    }

    private Expression atom(Form form) {
        String text = form.token().text();
        return switch (form.token().kind()) {
            case NAME -> new Name(form.span(), text);
            case STRING -> new Expression.Literal(form.span(), Strings.of(text));
            case KEYWORD -> new Expression.Literal(form.span(), text.equals("null") ? Null.VALUE : text.equals("true"));
            case NUMBER -> number(form, text);
            default ->
                reject(
                        form,
                        "The operator '" + text + "' can only stand just after '('.",
                        "Write it before its operands, as in (+ a b). To pass one as a value, wrap it in a lambda.");
        };
    }

    private Expression number(Form form, String text) {
        if (Decimals.isFloat(text)) {
            return new Expression.Literal(form.span(), Double.parseDouble(text));
        }
        try {
            return new Expression.Literal(form.span(), Long.parseLong(text));
        } catch (NumberFormatException e) {
            return reject(form, "This integer does not fit in 64 bits.", "For a float, add '.0'.");
        }
    }

    private Expression operation(Form form, String operator) {
        Span span = form.span();
        if (!operator.equals("++") && !operator.equals("--")) {
            return has(form, 2, 2, "(" + operator + " a b)")
                    ? new Expression.Operation(span, operator, part(form, 1), part(form, 2))
                    : nothing(form);
        } else if (!has(form, 1, 1, "(" + operator + " name)")) {
            return nothing(form);
        }
        Name name = name(form.parts().get(1), "a variable");
        Expression changed = new Expression.Operation(
                span, operator.substring(1), new Name(name.span(), name.text()), new Expression.Literal(span, 1L));
        return new Expression.Let(span, name, changed);
    }

    private Expression let(Form form) {
        return has(form, 2, 2, "(let name value)")
                ? new Expression.Let(form.span(), name(form.parts().get(1), "a variable"), part(form, 2))
                : nothing(form);
    }

    private Expression namedFunction(Form form) {
        if (form.parts().size() > 1 && form.parts().get(1).isBracketed()) {
            return reject(
                    form.parts().get(1),
                    "Expected the name of a function, but found '('.",
                    "Write (fn name (a b) body), or (lambda (a b) body) for one without a name.");
        } else if (!has(form, 2, ANY, "(fn name (a b) body)")) {
            return nothing(form);
        }
        Name name = name(form.parts().get(1), "a function");
        return new Expression.Let(form.span(), name, lambda(form, name.text(), 2));
    }

    private Expression lambda(Form form, String name, int parametersAt) {
        Form list = form.parts().get(parametersAt);
        if (!list.isBracketed()) {
            return reject(
                    list,
                    "Expected the parameters in brackets, but found "
                            + list.token().describe() + ".",
                    "Write (a b) for two, and () for none.");
        }
        List<Name> parameters = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Form part : list.isSpoilt() ? List.<Form>of() : list.parts()) {
            Name parameter = name(part, "a parameter");
            if (part.is(Token.Kind.NAME) && !seen.add(parameter.text())) {
                reject(part, "'" + parameter.text() + "' is declared twice.", "Give each one its own name.");
            }
            parameters.add(parameter);
        }
        return new Expression.Lambda(form.span(), name, parameters, partsFrom(form, parametersAt + 1));
    }

    private Expression choice(Form form) {
        if (!has(form, 2, 3, "(if condition then otherwise), with (begin ...) around a branch of several forms")) {
            return nothing(form);
        }
        Expression otherwise = form.parts().size() == 4 ? part(form, 3) : null;
        return new Expression.If(form.span(), part(form, 1), part(form, 2), otherwise);
    }

    private Expression whileLoop(Form form) {
        return has(form, 1, ANY, "(while condition body)")
                ? new Expression.While(form.span(), part(form, 1), partsFrom(form, 2))
                : nothing(form);
    }

    private Expression forLoop(Form form) {
        if (!has(form, 3, ANY, "(for (let i 0) (< i 10) (++ i) body)")) {
            return nothing(form);
        }
        List<Expression> body = partsFrom(form, 4);
        body.add(part(form, 3));
        Expression loop = new Expression.While(form.span(), part(form, 2), body);
        return new Expression.Begin(form.span(), List.of(part(form, 1), loop));
    }

    /** Checks the number of parts after the head. */
    private boolean has(Form form, int fewest, int most, String usage) {
        int count = form.parts().size() - 1;
        if (count >= fewest && count <= most) {
            return true;
        }
        Token head = form.parts().get(0).token();
        String noun = head.kind() == Token.Kind.MARK ? "operand" : "part";
        String wanted = most == ANY
                ? "at least " + Messages.count(fewest, noun)
                : (fewest == most ? "" : fewest + " or ") + Messages.count(most, noun);
        reject(form, head.describe() + " takes " + wanted + ", but has " + count + ".", "Write " + usage + ".");
        return false;
    }

    private Name name(Form form, String owner) {
        if (!form.is(Token.Kind.NAME)) {
            reject(
                    form,
                    "Expected the name of " + owner + ", but found "
                            + form.token().describe() + ".",
                    null);
        }
        return new Name(form.span(), form.token().text());
    }

    private Expression part(Form form, int index) {
        return parse(form.parts().get(index));
    }

    private List<Expression> partsFrom(Form form, int index) {
        return parseAll(form.parts().subList(index, form.parts().size()));
    }

    private Expression reject(Form form, String message, String hint) {
        faults.add(form.span(), message, hint);
        return nothing(form);
    }

    private static Expression nothing(Form form) {
        return new Expression.Literal(form.span(), Null.VALUE);
    }
}
