package org.aleng.dialects.lns.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.aleng.dialects.common.Comparison;
import org.aleng.dialects.common.LogicNode;
import org.aleng.dialects.common.NearestVariable;
import org.aleng.dialects.common.StrictConditionNode;
import org.aleng.dialects.lns.nodes.EqualityNodeGen;
import org.aleng.dialects.lns.nodes.NegationNodeGen;
import org.aleng.dialects.lns.nodes.OperatorsFactory;
import org.aleng.dialects.lns.nodes.OrderNodeGen;
import org.aleng.dialects.lns.nodes.ReadEntryNodeGen;
import org.aleng.dialects.lns.nodes.ReadMemberNodeGen;
import org.aleng.dialects.lns.nodes.RefusalNode;
import org.aleng.dialects.lns.nodes.StepNodeGen;
import org.aleng.dialects.lns.nodes.WriteEntryNodeGen;
import org.aleng.dialects.lns.nodes.WriteMemberNodeGen;
import org.aleng.dialects.lns.syntax.Expression;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.assemble.OperatorChain;
import org.aleng.shared.assemble.VariableNodes;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ConstantNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.calls.CallNode;
import org.aleng.shared.nodes.control.NotNode;
import org.aleng.shared.nodes.control.SequenceNode;
import org.aleng.shared.nodes.control.ShortCircuitNode;
import org.aleng.shared.scope.Variable;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** Lowers the expressions of one function. */
final class Expressions implements Expression.Visitor<ExpressionNode> {
    private final ScriptLanguage language;
    private final Resolver resolver;
    private final VariableNodes variables;

    Expressions(ScriptLanguage language, Resolver resolver, VariableNodes variables) {
        this.language = language;
        this.resolver = resolver;
        this.variables = variables;
    }

    static boolean assigns(Expression expression) {
        return expression instanceof Expression.Assign || expression instanceof Expression.Step;
    }

    ExpressionNode lower(Expression expression) {
        return ExpressionNode.at(expression.span(), expression.accept(this));
    }

    /** For an expression whose value nobody wants, so that {@code i++} need not keep the old one. */
    ExpressionNode effect(Expression expression) {
        if (expression instanceof Expression.Step step) {
            return ExpressionNode.at(step.span(), update(step.target(), old -> stepped(step, old)));
        }
        return lower(expression);
    }

    ConditionNode condition(String keyword, Expression expression) {
        return ExpressionNode.at(expression.span(), StrictConditionNode.of(keyword, lower(expression)));
    }

    @Override
    public ExpressionNode visit(Expression.Literal literal) {
        return new ConstantNode(constant(literal.value()));
    }

    @Override
    public ExpressionNode visit(Expression.Name name) {
        return new NearestVariable(variables, resolver.read(name)).read(language);
    }

    @Override
    public ExpressionNode visit(Expression.Unary unary) {
        return unary.operator().equals("-")
                ? NegationNodeGen.create(lower(unary.operand()))
                : new NotNode(condition(unary.operator(), unary.operand()));
    }

    @Override
    public ExpressionNode visit(Expression.Chain chain) {
        OperatorChain nodes = new OperatorChain(variables, lower(chain.first()));
        for (Expression.Link link : chain.links()) {
            ExpressionNode left = nodes.left();
            nodes.add(ExpressionNode.at(link.span(), binary(link.operator(), left, lower(link.operand()))));
        }
        return nodes.finish();
    }

    @Override
    public ExpressionNode visit(Expression.Assign assign) {
        return assignment(assign);
    }

    @Override
    public ExpressionNode visit(Expression.Step step) {
        Variable before = variables.temporary();
        ExpressionNode update = update(step.target(), old -> stepped(step, variables.write(before, old)));
        return SequenceNode.of(List.of(update, variables.read(before)));
    }

    @Override
    public ExpressionNode visit(Expression.Member member) {
        return ReadMemberNodeGen.create(member.name(), resolver.isPermissive(), lower(member.context()));
    }

    @Override
    public ExpressionNode visit(Expression.Index index) {
        return ReadEntryNodeGen.create(lower(index.map()), lower(index.key()));
    }

    @Override
    public ExpressionNode visit(Expression.Call call) {
        ExpressionNode callee = lower(call.callee());
        List<ExpressionNode> arguments = new ArrayList<>();
        call.arguments().forEach(argument -> arguments.add(lower(argument)));
        return new CallNode(callee, arguments);
    }

    private static Object constant(Object literal) {
        if (literal instanceof Double number) {
            return Numbers.narrow(number);
        }
        return literal == null ? Null.VALUE : literal instanceof String text ? Strings.of(text) : literal;
    }

    private static ExpressionNode binary(String operator, ExpressionNode left, ExpressionNode right) {
        return switch (operator) {
            case "and" -> new LogicNode(LogicNode.Gate.AND, operator, left, right);
            case "or" -> new LogicNode(LogicNode.Gate.OR, operator, left, right);
            case "xor" -> new LogicNode(LogicNode.Gate.XOR, operator, left, right);
            case "nand" -> new NotNode(new LogicNode(LogicNode.Gate.AND, operator, left, right));
            case "nor" -> new NotNode(new LogicNode(LogicNode.Gate.OR, operator, left, right));
            case "xnor" -> new NotNode(new LogicNode(LogicNode.Gate.XOR, operator, left, right));
            case "==" -> EqualityNodeGen.create(left, right);
            case "!=" -> new NotNode(EqualityNodeGen.create(left, right));
            case "+" -> OperatorsFactory.AdditionNodeGen.create(left, right);
            case "-" -> OperatorsFactory.SubtractionNodeGen.create(left, right);
            case "*" -> OperatorsFactory.MultiplicationNodeGen.create(left, right);
            case "/" -> OperatorsFactory.DivisionNodeGen.create(left, right);
            case "%", "mod" -> OperatorsFactory.RemainderNodeGen.create(left, right);
            case "^" -> OperatorsFactory.PowerNodeGen.create(left, right);
            default -> OrderNodeGen.create(Comparison.spelled(operator), left, right);
        };
    }

    private static ExpressionNode stepped(Expression.Step step, ExpressionNode old) {
        return StepNodeGen.create(step.operator().equals("++") ? 1 : -1, old);
    }

    private ExpressionNode assignment(Expression.Assign assign) {
        if (!assign.operator().isEmpty()) {
            return update(assign.target(), old -> binary(assign.operator(), old, lower(assign.value())));
        } else if (assign.target() instanceof Expression.Member member) {
            return WriteMemberNodeGen.create(member.name(), lower(member.context()), lower(assign.value()));
        } else if (assign.target() instanceof Expression.Index index) {
            return WriteEntryNodeGen.create(lower(index.map()), lower(index.key()), lower(assign.value()));
        }
        return write((Expression.Name) assign.target(), lower(assign.value()));
    }

    /** Writes a target with what {@code change} makes of its value. The target's parts are evaluated once. */
    private ExpressionNode update(Expression target, UnaryOperator<ExpressionNode> change) {
        if (target instanceof Expression.Name name) {
            return write(name, change.apply(lower(name)));
        }
        Variable owner = variables.temporary();
        if (target instanceof Expression.Member member) {
            ExpressionNode context = variables.write(owner, lower(member.context()));
            ExpressionNode old =
                    ReadMemberNodeGen.create(member.name(), resolver.isPermissive(), variables.read(owner));
            return WriteMemberNodeGen.create(member.name(), context, change.apply(old));
        }
        Expression.Index index = (Expression.Index) target;
        Variable key = variables.temporary();
        return WriteEntryNodeGen.create(
                variables.write(owner, lower(index.map())),
                variables.write(key, lower(index.key())),
                change.apply(ReadEntryNodeGen.create(variables.read(owner), variables.read(key))));
    }

    private ExpressionNode write(Expression.Name name, ExpressionNode value) {
        NearestVariable target = new NearestVariable(variables, resolver.write(name));
        ExpressionNode checked = refusingFinal(name, value);
        return resolver.isPermissive()
                ? target.write(checked)
                : target.assign(checked, "Declare it first, as in 'var " + name.text() + " = 0'.");
    }

    /** Makes the value fail if the variable that is about to get it is a final local. */
    private ExpressionNode refusingFinal(Expression.Name name, ExpressionNode value) {
        List<Variable> candidates = resolver.write(name).candidates();
        int offset = name.span().start();
        if (candidates.size() == 1) {
            boolean isFinal = resolver.isFinal(candidates.get(0), offset);
            return isFinal ? new RefusalNode(RefusalNode.Reason.FINAL, name.text(), value, null) : value;
        }
        ConditionNode meansFinal = null;
        for (int i = candidates.size() - 1; i >= 0; i--) {
            if (resolver.isFinal(candidates.get(i), offset)) {
                ConditionNode exists = variables.isSet(candidates.get(i));
                meansFinal = meansFinal == null ? exists : ShortCircuitNode.or(exists, meansFinal);
            } else if (meansFinal != null) {
                meansFinal = ShortCircuitNode.and(new NotNode(variables.isSet(candidates.get(i))), meansFinal);
            }
        }
        return meansFinal == null ? value : new RefusalNode(RefusalNode.Reason.FINAL, name.text(), value, meansFinal);
    }
}
