package org.aleng.lang.lower;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.aleng.lang.nodes.access.BindNodeGen;
import org.aleng.lang.nodes.access.InvokeNode;
import org.aleng.lang.nodes.access.ReadIndexNodeGen;
import org.aleng.lang.nodes.access.ReadMemberNode;
import org.aleng.lang.nodes.access.SuperMethodNodeGen;
import org.aleng.lang.nodes.access.WriteIndexNodeGen;
import org.aleng.lang.nodes.access.WriteMemberNodeGen;
import org.aleng.lang.nodes.literals.ListNode;
import org.aleng.lang.nodes.literals.MapNode;
import org.aleng.lang.nodes.literals.RecordNode;
import org.aleng.lang.resolve.Resolution;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.values.Shape;
import org.aleng.shared.assemble.FunctionBuilder;
import org.aleng.shared.assemble.VariableNodes;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.nodes.ConditionNode;
import org.aleng.shared.nodes.ConstantNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.calls.CallNode;
import org.aleng.shared.nodes.control.IfNode;
import org.aleng.shared.nodes.control.ModuleNode;
import org.aleng.shared.nodes.control.NotNode;
import org.aleng.shared.nodes.control.SequenceNode;
import org.aleng.shared.nodes.control.ShortCircuitNode;
import org.aleng.shared.scope.Variable;
import org.aleng.shared.values.Numbers;

/** Lowers the expressions of one function. */
final class Expressions {
    private final SourceUnit unit;
    private final Resolution resolution;
    private final VariableNodes variables;
    private final Functions functions;
    private final Operators operators;

    Expressions(SourceUnit unit, Resolution resolution, FunctionBuilder function) {
        this.unit = unit;
        this.resolution = resolution;
        this.variables = function.variables();
        this.functions = new Functions(unit, resolution, function, this);
        this.operators = new Operators(this, variables);
    }

    Functions functions() {
        return functions;
    }

    ExpressionNode lower(Expression expression) {
        if (expression instanceof Expression.Group group) {
            return lower(group.inner());
        }
        return ExpressionNode.at(expression.span(), unplaced(expression));
    }

    ConditionNode condition(Expression expression) {
        return Operators.asCondition(lower(expression));
    }

    private List<ExpressionNode> lowerAll(List<Expression> expressions) {
        List<ExpressionNode> nodes = new ArrayList<>();
        for (Expression expression : expressions) {
            nodes.add(lower(expression));
        }
        return nodes;
    }

    private ExpressionNode unplaced(Expression expression) {
        if (expression instanceof Expression.Name name) {
            return read(name);
        } else if (expression instanceof Expression.Binary binary) {
            return operators.chain(binary);
        } else if (expression instanceof Expression.Unary unary) {
            return operators.unary(unary);
        } else if (expression instanceof Expression.Assign assign) {
            return assignment(assign);
        } else if (expression instanceof Expression.Call call) {
            return call(call);
        } else if (expression instanceof Expression.Member member) {
            return new ReadMemberNode(lower(member.receiver()), member.name().text());
        } else if (expression instanceof Expression.Index index) {
            return ReadIndexNodeGen.create(lower(index.receiver()), lower(index.index()));
        } else if (expression instanceof Expression.Self) {
            return variables.read(resolution.self(expression));
        } else if (expression instanceof Expression.SuperMember member) {
            ExpressionNode method =
                    SuperMethodNodeGen.create(member.name().text(), variables.read(resolution.variable(member)));
            return BindNodeGen.create(method, variables.read(resolution.self(member)));
        } else if (expression instanceof Expression.Import request) {
            return new ModuleNode(request.name().value(), true);
        }
        return literal(expression);
    }

    private ExpressionNode literal(Expression expression) {
        if (expression instanceof Expression.NumberLiteral number) {
            // Someone who writes 0.0 means to hold fractions, so starting as a double saves a change of type.
            CharSequence spelling = unit.source()
                    .getCharacters()
                    .subSequence(number.span().start(), number.span().end());
            return new ConstantNode(
                    spelling.toString().contains(".") ? (Object) number.value() : Numbers.narrow(number.value()));
        } else if (expression instanceof Expression.StringLiteral string) {
            return new ConstantNode(unit.literal(string.value()));
        } else if (expression instanceof Expression.BooleanLiteral truth) {
            return new ConstantNode(truth.value());
        } else if (expression instanceof Expression.ListLiteral list) {
            return new ListNode(lowerAll(list.items()));
        } else if (expression instanceof Expression.MapLiteral map) {
            return map(map.entries());
        } else if (expression instanceof Expression.FunctionLiteral function) {
            return functions.lower(null, function);
        }
        return ConstantNode.ofNull();
    }

    private ExpressionNode map(List<Expression.Entry> entries) {
        Set<TruffleString> spelled = new LinkedHashSet<>();
        List<ExpressionNode> keys = new ArrayList<>();
        List<ExpressionNode> values = new ArrayList<>();
        for (Expression.Entry entry : entries) {
            if (entry.key() instanceof Expression.StringLiteral key) {
                spelled.add(unit.literal(key.value()));
            }
            keys.add(lower(entry.key()));
            values.add(lower(entry.value()));
        }
        boolean isRecord = spelled.size() == entries.size() && entries.size() <= Shape.MOST_FIELDS;
        return isRecord ? new RecordNode(List.copyOf(spelled), values) : new MapNode(keys, values);
    }

    private ExpressionNode call(Expression.Call call) {
        if (call.callee() instanceof Expression.Member member) {
            return new InvokeNode(
                    lower(member.receiver()),
                    member.name().text(),
                    member.name().span(),
                    lowerAll(call.arguments()));
        }
        return new CallNode(lower(call.callee()), lowerAll(call.arguments()));
    }

    private ExpressionNode read(Expression.Name name) {
        Variable variable = resolution.variable(name);
        if (!resolution.yieldsToGlobal(variable)) {
            return variables.read(variable);
        }
        return new IfNode(meansGlobal(variable), variables.read(globalFor(variable)), variables.read(variable));
    }

    ExpressionNode assign(Expression.Name name, ExpressionNode value) {
        Variable variable = resolution.variable(name);
        if (!resolution.yieldsToGlobal(variable)) {
            return variables.write(variable, value);
        }
        Variable held = variables.temporary();
        ExpressionNode toGlobal = variables.write(globalFor(variable), variables.read(held));
        ExpressionNode toLocal = variables.write(variable, variables.read(held));
        return SequenceNode.of(
                List.of(variables.write(held, value), new IfNode(meansGlobal(variable), toGlobal, toLocal)));
    }

    /** A name that is read before it is assigned means the global, if another file or the host has made one. */
    private ConditionNode meansGlobal(Variable local) {
        return ShortCircuitNode.and(variables.isSet(globalFor(local)), new NotNode(variables.isSet(local)));
    }

    private static Variable globalFor(Variable local) {
        return Variable.global(local.name(), null);
    }

    private ExpressionNode assignment(Expression.Assign assign) {
        if (assign.target() instanceof Expression.Name name) {
            return assign(name, assignedValue(assign, assign.operator() == null ? null : lower(name)));
        }
        boolean twice = assign.operator() != null;
        if (assign.target() instanceof Expression.Member member) {
            Part receiver = part(member.receiver(), twice, true);
            ExpressionNode current =
                    twice ? new ReadMemberNode(receiver.again(), member.name().text()) : null;
            return WriteMemberNodeGen.create(member.name().text(), receiver.first(), assignedValue(assign, current));
        }
        Expression.Index target = (Expression.Index) assign.target();
        Part receiver = part(target.receiver(), twice, isPlain(target.index()));
        Part index = part(target.index(), twice, true);
        ExpressionNode current = twice ? ReadIndexNodeGen.create(receiver.again(), index.again()) : null;
        return WriteIndexNodeGen.create(receiver.first(), index.first(), assignedValue(assign, current));
    }

    /** The current value of the target is null for a plain {@code =}. */
    private ExpressionNode assignedValue(Expression.Assign assign, ExpressionNode current) {
        if (current == null) {
            return lower(assign.value());
        }
        ExpressionNode left = ExpressionNode.at(assign.target().span(), current);
        return ExpressionNode.at(assign.span(), Operators.binary(assign.operator(), left, lower(assign.value())));
    }

    /** A part of an assignment's target: the node that evaluates it, and one that gives the same value once more. */
    private record Part(ExpressionNode first, ExpressionNode again) {}

    /** A part is {@code undisturbed} if nothing that could change a variable runs between its two uses. */
    private Part part(Expression expression, boolean twice, boolean undisturbed) {
        if (!twice || (undisturbed && isPlain(expression))) {
            return new Part(lower(expression), twice ? lower(expression) : null);
        }
        Variable held = variables.temporary();
        return new Part(variables.write(held, lower(expression)), variables.read(held));
    }

    private static boolean isPlain(Expression expression) {
        return expression instanceof Expression.Name
                || expression instanceof Expression.Self
                || expression instanceof Expression.NumberLiteral
                || expression instanceof Expression.StringLiteral;
    }
}
