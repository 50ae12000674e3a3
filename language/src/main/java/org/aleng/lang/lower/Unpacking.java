package org.aleng.lang.lower;

import java.util.ArrayList;
import java.util.List;
import org.aleng.lang.nodes.access.FitPatternNode;
import org.aleng.lang.nodes.access.ReadIndexNodeGen;
import org.aleng.lang.nodes.literals.ListNode;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Targets;
import org.aleng.shared.assemble.VariableNodes;
import org.aleng.shared.nodes.ConstantNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.control.SequenceNode;
import org.aleng.shared.scope.Variable;

/**
 * Lowers one assignment to a pattern. It takes the whole value apart before it assigns any target, so a value that does
 * not fit changes nothing, and a target cannot disturb an item that is yet to be read.
 */
final class Unpacking {
    private record Write(Expression target, Variable item) {}

    private final Expressions expressions;
    private final VariableNodes variables;
    private final boolean constant;
    private final List<ExpressionNode> steps = new ArrayList<>();
    private final List<Write> writes = new ArrayList<>();

    /** The targets are {@code constant} in a {@code Const}. */
    Unpacking(Expressions expressions, VariableNodes variables, boolean constant) {
        this.expressions = expressions;
        this.variables = variables;
        this.constant = constant;
    }

    /** The node gives the value only if that is {@code wanted}. */
    ExpressionNode assign(Expression.ListLiteral pattern, Expression value, boolean wanted) {
        if (!(value instanceof Expression.ListLiteral list
                && list.items().size() == pattern.items().size()
                && Targets.restIndex(pattern) < 0)) {
            Variable whole = hold(expressions.lower(value));
            takeApart(pattern, variables.read(whole), true);
            return finish(wanted ? variables.read(whole) : null);
        }
        // [a, b] = [b, a] needs no list.
        List<Variable> items = new ArrayList<>();
        List<ExpressionNode> again = new ArrayList<>();
        for (Expression item : list.items()) {
            items.add(hold(expressions.lower(item)));
            again.add(variables.read(items.get(items.size() - 1)));
        }
        for (int i = 0; i < items.size(); i++) {
            give(pattern.items().get(i), items.get(i));
        }
        return finish(wanted ? ExpressionNode.at(list.span(), new ListNode(again)) : null);
    }

    /** For a value that a loop has put in a variable. */
    ExpressionNode assign(Expression.ListLiteral pattern, Variable value) {
        takeApart(pattern, variables.read(value), true);
        return finish(null);
    }

    private void takeApart(Expression.ListLiteral pattern, ExpressionNode value, boolean outermost) {
        List<Expression> targets = pattern.items();
        Variable list = hold(ExpressionNode.at(
                pattern.span(), new FitPatternNode(value, targets.size(), Targets.restIndex(pattern))));
        // Assigning a name neither fails nor changes the list, so such items need not wait.
        boolean direct = outermost;
        for (Expression target : targets) {
            direct &= target instanceof Expression.Name;
        }
        for (int i = 0; i < targets.size(); i++) {
            ExpressionNode item = ReadIndexNodeGen.create(variables.read(list), new ConstantNode(i));
            if (direct) {
                write(targets.get(i), item);
            } else {
                give(targets.get(i) instanceof Expression.Rest rest ? rest.target() : targets.get(i), hold(item));
            }
        }
    }

    private void give(Expression target, Variable item) {
        if (target instanceof Expression.ListLiteral pattern) {
            takeApart(pattern, variables.read(item), false);
        } else {
            writes.add(new Write(target, item));
        }
    }

    private Variable hold(ExpressionNode value) {
        Variable held = variables.temporary();
        steps.add(variables.write(held, value));
        return held;
    }

    private void write(Expression target, ExpressionNode item) {
        steps.add(ExpressionNode.at(target.span(), expressions.store(target, item, constant)));
    }

    private ExpressionNode finish(ExpressionNode result) {
        for (Write write : writes) {
            write(write.target, variables.read(write.item));
        }
        // The whole is a node of its own even with one step, as its caller gives it the statement's place.
        steps.add(result != null ? result : ConstantNode.ofNull());
        return SequenceNode.of(steps);
    }
}
