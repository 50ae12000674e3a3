package org.aleng.tools.check;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Operator;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.TokenKind;
import org.aleng.lang.syntax.Tree;
import org.aleng.tools.analysis.Definition;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Symbols;
import org.aleng.tools.analysis.Values;
import org.aleng.tools.analysis.Walk;

/** Estimates how small the bounds of one range can be. A number of which nothing is known counts as a size: 0 or more. */
final class Bounds {
    /** Ends cycles of definitions, and chains of operators too long to be worth following. */
    private static final int MOST_STEPS = 500;

    private static final int DEEPEST = 12;

    private final SourceFile file;
    private final Symbols symbols;

    /** What the tests and loops before the range say that a term is at least. */
    private final Map<String, Double> floors = new HashMap<>();

    private int steps;

    Bounds(SourceFile file, Symbols symbols, Statement.ForRange loop) {
        this.file = file;
        this.symbols = symbols;
        Tree function = file.enclosing(loop, Expression.FunctionLiteral.class);
        for (Tree tree : function == null ? file.trees() : Walk.all(function)) {
            if (tree.span().start() >= loop.span().start()) {
                break;
            }
            if (tree instanceof Expression expression && Places.isTested(file, expression)) {
                noteTest(expression);
            } else if (tree instanceof Statement.ForRange outer
                    && outer.span().touches(loop.span().end())) {
                noteAtLeast(sum(outer.end()).plus(-1, sum(outer.start())), outer.inclusive() ? 0 : 1);
            }
        }
    }

    /** Which way a test went is not followed: someone who tests a size has thought of the values up to that one. */
    private void noteTest(Expression test) {
        if (test instanceof Expression.Binary binary && binary.operator().isComparison()) {
            Sum difference = sum(binary.left()).plus(-1, sum(binary.right()));
            boolean termIsLeft = difference.terms().values().stream().allMatch(term -> term.times() > 0);
            Operator operator = binary.operator();
            boolean passesEqual = termIsLeft
                    ? operator == Operator.LESS || operator == Operator.GREATER_OR_EQUAL
                    : operator == Operator.GREATER || operator == Operator.LESS_OR_EQUAL;
            noteAtLeast(Sum.of(0).plus(termIsLeft ? 1 : -1, difference), passesEqual ? 0 : 1);
        } else {
            noteAtLeast(sum(test), 1);
            floors.merge(spelling(test) + ".length", 1.0, Math::max);
        }
    }

    private void noteAtLeast(Sum sum, double least) {
        sum.terms().forEach((spelling, term) -> {
            if (sum.terms().size() == 1 && term.times() > 0) {
                floors.merge(spelling, (least - sum.constant()) / term.times(), Math::max);
            }
        });
    }

    Sum sum(Expression expression) {
        steps = 0;
        return sum(expression, 0);
    }

    private Sum sum(Expression expression, int depth) {
        if (expression instanceof Expression.NumberLiteral number) {
            return Sum.of(number.value());
        } else if (depth < DEEPEST && steps++ < MOST_STEPS) {
            if (expression instanceof Expression.Group group) {
                return sum(group.inner(), depth + 1);
            } else if (expression instanceof Expression.Unary unary && unary.operator() == TokenKind.MINUS) {
                return Sum.of(0).plus(-1, sum(unary.operand(), depth + 1));
            } else if (expression instanceof Expression.Binary binary
                    && (binary.operator() == Operator.ADD || binary.operator() == Operator.SUBTRACT)) {
                return sum(binary.left(), depth + 1)
                        .plus(binary.operator() == Operator.ADD ? 1 : -1, sum(binary.right(), depth + 1));
            }
            Expression value = onlyValue(expression);
            Sum meant = value == null ? null : sum(value, depth + 1);
            // A named constant stays a term, so that it cancels against itself.
            if (meant != null && !meant.terms().isEmpty()) {
                return meant;
            }
        }
        return Sum.of(spelling(expression), expression);
    }

    /** Negative infinity if a term is subtracted whose size is not known. */
    double least(Sum sum) {
        return least(sum, 0);
    }

    private double least(Sum sum, int depth) {
        double least = sum.constant();
        for (Map.Entry<String, Sum.Term> entry : sum.terms().entrySet()) {
            Sum.Term term = entry.getValue();
            Double constant = constant(term.expression());
            if (constant != null) {
                least += term.times() * constant;
            } else if (term.times() < 0) {
                return Double.NEGATIVE_INFINITY;
            } else {
                least += term.times()
                        * Math.max(
                                floors.getOrDefault(entry.getKey(), Double.NEGATIVE_INFINITY),
                                depth < 4 ? leastTerm(term.expression(), depth + 1) : 0);
            }
        }
        return least;
    }

    private double leastTerm(Expression term, int depth) {
        Expression measured = measured(term);
        if (measured != null) {
            return fixedLength(measured);
        } else if (term instanceof Expression.Binary binary) {
            double left = least(sum(binary.left()), depth);
            double right = least(sum(binary.right()), depth);
            boolean fixed = constant(binary.right()) != null && right > 0;
            return switch (binary.operator()) {
                case MULTIPLY -> left < 0 || right < 0 ? 0 : left * right;
                case DIVIDE -> fixed ? left / right : 0;
                case POWER -> left > 0 ? Math.pow(left, right) : 0;
                case FLOOR_DIVIDE -> fixed ? Math.floor(left / right) : 0;
                case SHIFT_LEFT -> left > 0 ? left * Math.pow(2, right) : 0;
                case SHIFT_RIGHT -> fixed ? Math.floor(left / Math.pow(2, right)) : 0;
                case BIT_OR -> Math.max(left, right);
                case COALESCE -> right;
                default -> 0;
            };
        } else if (term instanceof Expression.Conditional choice) {
            return Math.min(least(sum(choice.then()), depth), least(sum(choice.otherwise()), depth));
        } else if (term instanceof Expression.Call call && Values.nameOf(call.callee()) != null) {
            DoubleStream arguments = call.arguments().stream().mapToDouble(argument -> least(sum(argument), depth));
            return switch (Values.nameOf(call.callee()).text()) {
                case "Max" -> arguments.max().orElse(0);
                case "Min", "Floor", "Ceil", "Round" -> arguments.min().orElse(0);
                case "Sqrt" -> Math.sqrt(Math.max(0, arguments.sum()));
                default -> 0;
            };
        }
        return 0;
    }

    /** The length of a literal that nothing in the file can have shortened, or else 0. */
    private int fixedLength(Expression collection) {
        Expression value = collection instanceof Expression.Name ? onlyValue(collection) : collection;
        if (value instanceof Expression.StringLiteral string) {
            return string.value().codePointCount(0, string.value().length());
        }
        return value instanceof Expression.ListLiteral list
                        && file.all(Expression.Name.class).stream()
                                .noneMatch(name -> name.text().equalsIgnoreCase("Pop"))
                ? list.items().size()
                : 0;
    }

    /** The value of an expression of literals and of names that are set to such, or null. */
    private Double constant(Expression expression) {
        steps = 0;
        double value = folded(expression, 0);
        return Double.isNaN(value) ? null : value;
    }

    private double folded(Expression expression, int depth) {
        Expression inner = Places.withoutParentheses(expression);
        if (inner == null || depth == DEEPEST || steps++ >= MOST_STEPS) {
            return Double.NaN;
        } else if (inner instanceof Expression.NumberLiteral number) {
            return number.value();
        } else if (inner instanceof Expression.Unary unary && unary.operator() == TokenKind.MINUS) {
            return -folded(unary.operand(), depth + 1);
        } else if (inner instanceof Expression.Binary binary) {
            double left = folded(binary.left(), depth + 1);
            double right = folded(binary.right(), depth + 1);
            return switch (binary.operator()) {
                case ADD -> left + right;
                case SUBTRACT -> left - right;
                case MULTIPLY -> left * right;
                case DIVIDE -> left / right;
                case FLOOR_DIVIDE -> Math.floor(left / right);
                case REMAINDER -> left % right;
                case POWER -> Math.pow(left, right);
                case SHIFT_LEFT -> left * Math.pow(2, right);
                case SHIFT_RIGHT -> Math.floor(left / Math.pow(2, right));
                default -> Double.NaN;
            };
        }
        return folded(onlyValue(inner), depth + 1);
    }

    /** What a variable is, if just one place in this file sets it; else null. */
    private Expression onlyValue(Expression expression) {
        if (!(expression instanceof Expression.Name name)) {
            return null;
        }
        List<Definition> definitions =
                symbols.definitions(file, file.resolution().variable(name));
        return definitions.size() == 1
                        && definitions.get(0).file().equals(file)
                        && definitions.get(0).value() instanceof Expression value
                ? value
                : null;
    }

    /** {@code Len(xs)} and {@code xs.length} are one term. */
    private String spelling(Expression expression) {
        Expression measured = measured(expression);
        return measured != null ? file.text(measured.span()) + ".length" : file.text(expression.span());
    }

    private static Expression measured(Expression expression) {
        if (expression instanceof Expression.Member member
                && member.name().text().equals("length")) {
            return member.receiver();
        }
        return expression instanceof Expression.Call call
                        && call.arguments().size() == 1
                        && call.callee() instanceof Expression.Name name
                        && name.text().equalsIgnoreCase("Len")
                ? call.arguments().get(0)
                : null;
    }
}
