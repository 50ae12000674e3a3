package org.aleng.lang.lower;

import java.util.ArrayList;
import java.util.List;
import org.aleng.lang.nodes.literals.ClassNode;
import org.aleng.lang.nodes.parameters.RestArgumentsNode;
import org.aleng.lang.nodes.parameters.TypeCheckNode;
import org.aleng.lang.resolve.Resolution;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Parameter;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.TypeName;
import org.aleng.lang.values.AlengType;
import org.aleng.shared.assemble.FunctionBuilder;
import org.aleng.shared.calls.Arguments;
import org.aleng.shared.calls.Code;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.calls.ClosureNode;
import org.aleng.shared.nodes.calls.HasArgumentNode;
import org.aleng.shared.nodes.control.IfNode;
import org.aleng.shared.nodes.variables.ReadArgumentNode;
import org.aleng.shared.scope.Variable;

/** Lowers the functions and classes that are written inside one function. */
final class Functions {
    private final SourceUnit unit;
    private final Resolution resolution;
    private final FunctionBuilder outer;
    private final Expressions outerExpressions;

    Functions(SourceUnit unit, Resolution resolution, FunctionBuilder outer, Expressions outerExpressions) {
        this.unit = unit;
        this.resolution = resolution;
        this.outer = outer;
        this.outerExpressions = outerExpressions;
    }

    ExpressionNode lower(Statement.DefineClass definition) {
        ExpressionNode parent = null;
        if (definition.parent() != null) {
            // Methods reach Super through a variable that they capture like any other.
            ExpressionNode value = outerExpressions.lower(definition.parent());
            parent = ExpressionNode.at(
                    definition.parent().span(), outer.variables().write(resolution.variable(definition), value));
        }
        List<ClosureNode> methods = new ArrayList<>();
        for (Statement.DefineFunction method : definition.methods()) {
            methods.add(lower(method.name().text(), method.function()));
        }
        return new ClassNode(definition.name().text(), parent, methods);
    }

    /** The name is null for a literal. */
    ClosureNode lower(String name, Expression.FunctionLiteral literal) {
        FunctionBuilder function = outer.function(resolution.function(literal), resolution.locals(literal));
        if (resolution.self(literal) != null) {
            function.receiver(resolution.self(literal));
        }
        List<String> shown = new ArrayList<>();
        int fewest = 0;
        int most = literal.parameters().size();
        for (Parameter parameter : literal.parameters()) {
            bind(parameter, shown.size(), function);
            shown.add((parameter.variadic() ? "$" : "")
                    + parameter.name().text()
                    + (parameter.defaultValue() == null ? "" : " = ..."));
            fewest += parameter.variadic() || parameter.defaultValue() != null ? 0 : 1;
            most = parameter.variadic() ? Code.ANY_NUMBER : most;
        }
        ExpressionNode body = Statements.of(unit, resolution, function).block(literal.body(), true);
        return function.finishFunction(name, shown, fewest, most, literal.span(), body);
    }

    private void bind(Parameter parameter, int position, FunctionBuilder function) {
        Expressions expressions = new Expressions(unit, resolution, function);
        Variable variable = resolution.variable(parameter.name());
        ExpressionNode given = parameter.variadic()
                ? new RestArgumentsNode(position)
                : new ReadArgumentNode(Arguments.FIRST + position);
        ExpressionNode checked = checked(given, parameter, expressions);
        if (parameter.defaultValue() != null) {
            ExpressionNode value =
                    new IfNode(new HasArgumentNode(position), checked, expressions.lower(parameter.defaultValue()));
            function.addToPrologue(function.variables().write(variable, value));
        } else if (parameter.variadic()) {
            function.addToPrologue(function.variables().write(variable, checked));
        } else {
            function.addToPrologue(checked == given ? null : checked);
            function.parameter(variable, position);
        }
    }

    private static ExpressionNode checked(ExpressionNode given, Parameter parameter, Expressions expressions) {
        TypeName builtIn = parameter.type() == null
                ? TypeName.ANY
                : TypeName.find(parameter.type().text());
        if (builtIn == TypeName.ANY) {
            return given;
        }
        AlengType type = builtIn == null ? null : AlengType.valueOf(builtIn.name());
        ExpressionNode wantedClass = builtIn == null ? expressions.lower(parameter.type()) : null;
        return ExpressionNode.at(
                parameter.span(),
                new TypeCheckNode(given, type, wantedClass, parameter.name().text(), parameter.variadic()));
    }
}
