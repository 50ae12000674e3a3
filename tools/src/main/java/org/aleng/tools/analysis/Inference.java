package org.aleng.tools.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Operator;
import org.aleng.lang.syntax.Parameter;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.TypeName;

/** Works out the types that the text implies but does not write out. An answer is null unless it is certain. */
public final class Inference {
    private static final String NUMBER = "Number";

    private final Values values;

    /** By a variable's first definition. */
    private final Map<Definition, Value> variables = new HashMap<>();

    Inference(Values values) {
        this.values = values;
    }

    /** What a call of a function gives, if it gives anything but null. Whatever fails on that type fails on null too. */
    public static Value result(Value function) {
        if (!(function instanceof Value.BuiltinFunction builtin)) {
            return null;
        }
        List<String> types = builtin.returns();
        return types.size() == 1 || (types.size() == 2 && types.get(1).equals("Null"))
                ? new Value.Literal(types.get(0))
                : null;
    }

    Value operation(SourceFile file, Expression.Binary binary) {
        return ofType(result(binary.operator(), values.type(file, binary.left()), values.type(file, binary.right())));
    }

    Value choice(SourceFile file, Expression.Conditional conditional) {
        String type = values.type(file, conditional.then());
        return Objects.equals(type, values.type(file, conditional.otherwise())) ? ofType(type) : null;
    }

    private static String result(Operator operator, String left, String right) {
        return switch (operator) {
            case OR, AND, EQUAL, NOT_EQUAL, LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> "Boolean";
            case ADD ->
                "String".equals(left) || "String".equals(right) ? "String" : Objects.equals(left, right) ? left : null;
            case MULTIPLY -> NUMBER.equals(left) ? right : left;
            case SUBTRACT, DIVIDE, FLOOR_DIVIDE, REMAINDER, POWER, BIT_AND, BIT_OR, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT ->
                NUMBER;
            case COALESCE -> "Null".equals(left) || Objects.equals(left, right) ? right : null;
        };
    }

    /** A variable has a type if every place that sets it gives it that one, or keeps it. */
    Value variable(List<Definition> definitions) {
        Definition first = definitions.get(0);
        if (!variables.containsKey(first)) {
            variables.put(first, null);
            variables.put(first, ofType(commonType(definitions)));
        }
        return variables.get(first);
    }

    private String commonType(List<Definition> definitions) {
        String type = typeGiven(definitions.get(0), null);
        for (Definition definition : definitions) {
            if (type == null || !type.equals(typeGiven(definition, type))) {
                return null;
            }
        }
        return type;
    }

    private String typeGiven(Definition definition, String before) {
        SourceFile file = definition.file();
        if (definition.owner() instanceof Expression.Assign assign && assign.operator() != null) {
            return result(assign.operator(), before, values.type(file, assign.value()));
        } else if (definition.owner() instanceof Parameter parameter) {
            return typeAskedFor(parameter);
        } else if (definition.owner() instanceof Statement.ForRange) {
            return NUMBER;
        } else if (file.parent(definition.name()) instanceof Expression.Rest) {
            return "List";
        }
        return values.of(definition) instanceof Value.Literal literal ? literal.type() : null;
    }

    /** A default is not held to the type. */
    private static String typeAskedFor(Parameter parameter) {
        if (parameter.variadic()) {
            return "List";
        }
        TypeName type = parameter.type() == null || parameter.defaultValue() != null
                ? null
                : TypeName.find(parameter.type().text());
        return type == null || type == TypeName.ANY || type == TypeName.FUNCTION ? null : type.spelling();
    }

    private static Value ofType(String type) {
        return type == null ? null : new Value.Literal(type);
    }
}
