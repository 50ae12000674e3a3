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
import org.aleng.lang.nodes.literals.TemplateNode;
import org.aleng.lang.nodes.literals.WholeNumberNode;
import org.aleng.lang.nodes.operators.JoinNode;
import org.aleng.lang.resolve.Resolution;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.FieldSpec;
import org.aleng.lang.syntax.Numeral;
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
final class Expressions implements Expression.Visitor<ExpressionNode> {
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
        ExpressionNode node = expression.accept(this);
        // An error in parentheses points at what is inside them.
        return expression instanceof Expression.Group ? node : ExpressionNode.at(expression.span(), node);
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

    @Override
    public ExpressionNode visit(Expression.Invalid invalid) {
        throw new IllegalStateException("A tree with faults is never lowered.");
    }

    @Override
    public ExpressionNode visit(Expression.NumberLiteral number) {
        Numeral numeral = number.numeral();
        double value = numeral.value();
        if (numeral.suffixed() || (numeral.isWhole() && value >= 0x1p53)) {
            return new WholeNumberNode(numeral);
        }
        // Someone who writes 0.0 means to hold fractions, so starting as a double saves a change of type.
        return new ConstantNode(numeral.digits().contains(".") ? (Object) value : Numbers.narrow(value));
    }

    @Override
    public ExpressionNode visit(Expression.StringLiteral string) {
        return new ConstantNode(unit.literal(string.value()));
    }

    @Override
    public ExpressionNode visit(Expression.Interpolation interpolation) {
        List<ExpressionNode> values = new ArrayList<>();
        List<FieldSpec> fields = new ArrayList<>();
        boolean plain = true;
        for (Expression.Hole hole : interpolation.holes()) {
            values.add(lower(hole.value()));
            fields.add(hole.field());
            plain &= hole.field().spelling().equals("s");
        }
        if (!plain) {
            return new TemplateNode(interpolation.texts(), fields, values);
        }
        List<ExpressionNode> parts = new ArrayList<>();
        for (int i = 0; i <= values.size(); i++) {
            if (!interpolation.texts().get(i).isEmpty()) {
                parts.add(new ConstantNode(unit.literal(interpolation.texts().get(i))));
            }
            if (i < values.size()) {
                parts.add(values.get(i));
            }
        }
        return new JoinNode(parts);
    }

    @Override
    public ExpressionNode visit(Expression.BooleanLiteral truth) {
        return new ConstantNode(truth.value());
    }

    @Override
    public ExpressionNode visit(Expression.NullLiteral nothing) {
        return ConstantNode.ofNull();
    }

    @Override
    public ExpressionNode visit(Expression.ListLiteral list) {
        return new ListNode(lowerAll(list.items()));
    }

    @Override
    public ExpressionNode visit(Expression.Rest rest) {
        throw new IllegalStateException("Outside a pattern it is a fault, and a tree with faults is never lowered.");
    }

    @Override
    public ExpressionNode visit(Expression.MapLiteral map) {
        return map(map.entries());
    }

    @Override
    public ExpressionNode visit(Expression.FunctionLiteral function) {
        return functions.lower(null, function);
    }

    @Override
    public ExpressionNode visit(Expression.Name name) {
        return read(name);
    }

    @Override
    public ExpressionNode visit(Expression.Self self) {
        return variables.read(resolution.self(self));
    }

    @Override
    public ExpressionNode visit(Expression.SuperMember member) {
        ExpressionNode method =
                SuperMethodNodeGen.create(member.name().text(), variables.read(resolution.variable(member)));
        return BindNodeGen.create(method, variables.read(resolution.self(member)));
    }

    @Override
    public ExpressionNode visit(Expression.Import request) {
        return new ModuleNode(request.name().value(), true);
    }

    @Override
    public ExpressionNode visit(Expression.Group group) {
        return lower(group.inner());
    }

    @Override
    public ExpressionNode visit(Expression.Unary unary) {
        return operators.unary(unary);
    }

    @Override
    public ExpressionNode visit(Expression.Binary binary) {
        return operators.chain(binary);
    }

    @Override
    public ExpressionNode visit(Expression.Conditional choice) {
        return new IfNode(condition(choice.condition()), lower(choice.then()), lower(choice.otherwise()));
    }

    @Override
    public ExpressionNode visit(Expression.Assign assign) {
        return assign.operator() == null ? assign(assign.target(), assign.value(), false, true) : update(assign);
    }

    @Override
    public ExpressionNode visit(Expression.Call call) {
        if (call.callee() instanceof Expression.Member member) {
            return new InvokeNode(
                    lower(member.receiver()),
                    member.name().text(),
                    member.name().span(),
                    lowerAll(call.arguments()));
        }
        return new CallNode(lower(call.callee()), lowerAll(call.arguments()));
    }

    @Override
    public ExpressionNode visit(Expression.Member member) {
        return new ReadMemberNode(lower(member.receiver()), member.name().text());
    }

    @Override
    public ExpressionNode visit(Expression.Index index) {
        return ReadIndexNodeGen.create(lower(index.receiver()), lower(index.index()));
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

    /** The variable's value, or null if it has none. */
    ExpressionNode readIfSet(Expression.Name name) {
        return new IfNode(variables.isSet(resolution.variable(name)), lower(name), null);
    }

    private ExpressionNode read(Expression.Name name) {
        Variable variable = resolution.variable(name);
        if (!resolution.yieldsToGlobal(variable)) {
            return variables.read(variable);
        }
        return new IfNode(meansGlobal(variable), variables.read(globalFor(variable)), variables.read(variable));
    }

    /** The target is {@code constant} in a {@code Const}. The node need not give the value unless it is {@code wanted}. */
    ExpressionNode assign(Expression target, Expression value, boolean constant, boolean wanted) {
        return target instanceof Expression.ListLiteral pattern
                ? new Unpacking(this, variables, constant).assign(pattern, value, wanted)
                : store(target, lower(value), constant);
    }

    /** The target is no pattern. */
    ExpressionNode store(Expression target, ExpressionNode value, boolean constant) {
        if (target instanceof Expression.Name name) {
            Variable variable = resolution.variable(name);
            return constant && variable.isGlobal() ? variables.defineConstant(variable, value) : assign(name, value);
        } else if (target instanceof Expression.Member member) {
            return WriteMemberNodeGen.create(member.name().text(), lower(member.receiver()), value);
        }
        Expression.Index index = (Expression.Index) target;
        return WriteIndexNodeGen.create(lower(index.receiver()), lower(index.index()), value);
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

    /** An assignment with an operator. */
    private ExpressionNode update(Expression.Assign assign) {
        if (assign.target() instanceof Expression.Name name) {
            return assign(name, updatedValue(assign, lower(name)));
        } else if (assign.target() instanceof Expression.Member member) {
            Part receiver = part(member.receiver(), true);
            ExpressionNode current =
                    new ReadMemberNode(receiver.again(), member.name().text());
            return WriteMemberNodeGen.create(member.name().text(), receiver.first(), updatedValue(assign, current));
        }
        Expression.Index target = (Expression.Index) assign.target();
        Part receiver = part(target.receiver(), isPlain(target.index()));
        Part index = part(target.index(), true);
        ExpressionNode current = ReadIndexNodeGen.create(receiver.again(), index.again());
        return WriteIndexNodeGen.create(receiver.first(), index.first(), updatedValue(assign, current));
    }

    private ExpressionNode updatedValue(Expression.Assign assign, ExpressionNode current) {
        ExpressionNode left = ExpressionNode.at(assign.target().span(), current);
        return ExpressionNode.at(assign.span(), Operators.binary(assign.operator(), left, lower(assign.value())));
    }

    /** A part of an assignment's target: the node that evaluates it, and one that gives the same value once more. */
    private record Part(ExpressionNode first, ExpressionNode again) {}

    /** A part is {@code undisturbed} if nothing that could change a variable runs between its two uses. */
    private Part part(Expression expression, boolean undisturbed) {
        if (undisturbed && isPlain(expression)) {
            return new Part(lower(expression), lower(expression));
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
