package org.aleng.lower;

import java.util.ArrayList;
import java.util.List;
import org.aleng.assemble.FunctionBuilder;
import org.aleng.nodes.ExpressionNode;
import org.aleng.nodes.calls.ClosureNode;
import org.aleng.nodes.calls.HasArgumentNode;
import org.aleng.nodes.control.IfNode;
import org.aleng.nodes.literals.ClassNode;
import org.aleng.nodes.parameters.RestArgumentsNode;
import org.aleng.nodes.parameters.TypeCheckNode;
import org.aleng.nodes.variables.ReadArgumentNode;
import org.aleng.resolve.Resolution;
import org.aleng.resolve.Variable;
import org.aleng.runtime.Unit;
import org.aleng.runtime.functions.Arguments;
import org.aleng.runtime.functions.Code;
import org.aleng.syntax.Expression;
import org.aleng.syntax.Parameter;
import org.aleng.syntax.Statement;
import org.aleng.syntax.TypeName;
import org.aleng.values.AlengType;

/** Lowers the functions and classes that are written inside one function. */
final class Functions {
    private final Unit unit;
    private final Resolution resolution;
    private final FunctionBuilder outer;
    private final Expressions outerExpressions;

    Functions(Unit unit, Resolution resolution, FunctionBuilder outer, Expressions outerExpressions) {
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
        ExpressionNode body = Lowering.body(unit, resolution, function, literal.body());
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
