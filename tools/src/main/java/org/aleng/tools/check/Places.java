package org.aleng.tools.check;

import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Operator;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.TokenKind;
import org.aleng.lang.syntax.Tree;
import org.aleng.tools.analysis.SourceFile;

/** What the code around an expression does with its value. */
final class Places {
    private Places() {}

    /** Whether it is the whole condition of an {@code If}, a {@code While} or a {@code ?}. */
    static boolean isCondition(SourceFile file, Expression expression) {
        Tree parent = file.parent(expression);
        return parent instanceof Statement.If
                || parent instanceof Statement.While
                || (parent instanceof Expression.Conditional choice
                        && choice.condition().span().equals(expression.span()));
    }

    /** Whether only its truth counts. */
    static boolean isTested(SourceFile file, Expression expression) {
        Expression whole = withParentheses(file, expression);
        Tree parent = file.parent(whole);
        return isCondition(file, whole)
                || (parent instanceof Expression.Unary unary && unary.operator() == TokenKind.NOT)
                || (parent instanceof Expression.Binary binary
                        && (binary.operator() == Operator.AND || binary.operator() == Operator.OR))
                || (parent instanceof Expression.Call call
                        && call.callee() instanceof Expression.Name name
                        && name.text().equals("Assert")
                        && !call.arguments().isEmpty()
                        && call.arguments().get(0).span().equals(whole.span()));
    }

    static Expression withParentheses(SourceFile file, Expression expression) {
        Expression whole = expression;
        while (file.parent(whole) instanceof Expression.Group group) {
            whole = group;
        }
        return whole;
    }

    static Expression withoutParentheses(Expression expression) {
        Expression inner = expression;
        while (inner instanceof Expression.Group group) {
            inner = group.inner();
        }
        return inner;
    }
}
