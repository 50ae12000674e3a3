package org.aleng.tools.check;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleng.lang.syntax.Expression;
import org.aleng.lang.syntax.Operator;
import org.aleng.lang.syntax.Statement;
import org.aleng.lang.syntax.TokenKind;
import org.aleng.lang.syntax.Tree;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.source.Suggestions;
import org.aleng.tools.analysis.Builtins;
import org.aleng.tools.analysis.Definition;
import org.aleng.tools.analysis.SourceFile;
import org.aleng.tools.analysis.Value;
import org.aleng.tools.analysis.Values;
import org.aleng.tools.analysis.Walk;

/** Warnings for operators and methods that are sure to fail on the values that they get. */
record TypeRules(SourceFile file, Values values, Findings findings) {
    private static final List<String> PLAIN_TYPES = Stream.concat(
                    Stream.of("Number", "Boolean", "Map"), Builtins.typesWithMethods().stream())
            .toList();

    void check() {
        for (Expression.Binary binary : file.all(Expression.Binary.class)) {
            operands(binary, binary.left(), binary.operator(), binary.right());
        }
        for (Expression.Assign assign : file.all(Expression.Assign.class)) {
            if (assign.operator() != null) {
                operands(assign, assign.target(), assign.operator(), assign.value());
            }
        }
        file.all(Expression.Unary.class).forEach(this::sign);
        file.all(Expression.Member.class).forEach(this::member);
    }

    /**
     * An expression's type if these rules know all that it can do, or else null. A variable that holds null mostly
     * waits for a value, and is tested before it is used.
     */
    static String plainType(SourceFile file, Expression expression, Values values) {
        String type = values.type(file, expression);
        return type != null && (PLAIN_TYPES.contains(type) || expression instanceof Expression.NullLiteral)
                ? type
                : null;
    }

    static String described(String type) {
        return type.equals("Null") ? "null" : Messages.withArticle(type);
    }

    private void operands(Expression whole, Expression left, Operator operator, Expression right) {
        String first = plainType(file, left, values);
        String second = plainType(file, right, values);
        for (String one : first == null ? PLAIN_TYPES : List.of(first)) {
            for (String other : second == null ? PLAIN_TYPES : List.of(second)) {
                if (takes(operator, one, other)) {
                    return;
                }
            }
        }
        List<String> known = Stream.of(first, second).filter(Objects::nonNull).toList();
        String operands = known.stream().map(TypeRules::described).collect(Collectors.joining(" and "));
        findings.failure(
                whole, "Cannot apply '" + operator.spelling() + "' to " + operands + ".", operandHint(operator, known));
    }

    private static boolean takes(Operator operator, String left, String right) {
        Set<String> types = new HashSet<>(List.of(left, right));
        boolean numbers = types.equals(Set.of("Number"));
        return switch (operator) {
            case ADD ->
                numbers || types.contains("String") || types.equals(Set.of("List")) || types.equals(Set.of("Bytes"));
            case MULTIPLY ->
                numbers || types.equals(Set.of("Number", "String")) || types.equals(Set.of("Number", "List"));
            case LESS, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL -> numbers || types.equals(Set.of("String"));
            case SUBTRACT, DIVIDE, FLOOR_DIVIDE, REMAINDER, POWER, BIT_AND, BIT_OR, BIT_XOR, SHIFT_LEFT, SHIFT_RIGHT ->
                numbers;
            case OR, AND, COALESCE, EQUAL, NOT_EQUAL -> true;
        };
    }

    private static String operandHint(Operator operator, List<String> types) {
        if (operator == Operator.REMAINDER && types.get(0).equals("String")) {
            return "To fill in a text, use 'Format(text, values...)'.";
        } else if (types.get(0).equals("Boolean") && operator.isComparison()) {
            return "Comparisons do not chain: write 'a < b And b < c'.";
        } else if ((operator == Operator.BIT_AND || operator == Operator.BIT_OR) && types.contains("Boolean")) {
            return "To join conditions, write 'And' or 'Or'.";
        } else if (operator == Operator.ADD && types.get(0).equals("List")) {
            return "To add an item, use 'Append(list, item)'.";
        }
        return types.contains("String") ? "To read a number from a string, use 'ToNumber(text)'." : null;
    }

    private void sign(Expression.Unary unary) {
        String type = plainType(file, unary.operand(), values);
        if (unary.operator() != TokenKind.NOT && type != null && !type.equals("Number")) {
            findings.failure(
                    unary, "Cannot apply '" + unary.operator().spelling() + "' to " + described(type) + ".", null);
        }
    }

    private void member(Expression.Member member) {
        Tree parent = file.parent(member);
        String type = plainType(file, member.receiver(), values);
        if (file.isAssigned(member)) {
            return;
        }
        boolean called =
                parent instanceof Expression.Call call && call.callee().span().equals(member.span());
        if (type != null) {
            ofBuiltinType(member.name(), type, called);
        } else if (called && values.of(file, member.receiver()) instanceof Value.Instance instance) {
            ofInstance(member.name(), instance.type(), true);
        } else if (called && member.receiver() instanceof Expression.Self) {
            ofInstance(
                    member.name(),
                    new Value.UserClass(file, file.enclosing(member, Statement.DefineClass.class)),
                    false);
        }
    }

    private void ofBuiltinType(Expression.Name name, String type, boolean called) {
        String text = name.text();
        if (type.equals("Map")) {
            // A map may get any key, so only the habit of calling keys() or get() is safe to point out.
            Builtins.globals().keySet().stream()
                    .filter(global -> called
                            && global.equalsIgnoreCase(text)
                            && !values.symbols().mayAnyoneChangeMember(file, text))
                    .findFirst()
                    .ifPresent(global -> findings.failure(
                            name, "A Map has no method '" + text + "'.", "Write '" + global + "(map, ...)'."));
        } else if (Builtins.methods(type).isEmpty()) {
            findings.failure(name, "Cannot read '" + text + "' of " + described(type) + ".", null);
        } else if (text.equals("length")) {
            if (called) {
                findings.failure(name, "'length' is a number, not a method.", "Leave out the '()'.");
            }
        } else if (!Builtins.methods(type).containsKey(text)) {
            findings.failure(
                    name,
                    "A " + (type.equals("Bytes") ? "Bytes value" : type) + " has no method '" + text + "'.",
                    Builtins.hintForMethod(text, type));
        }
    }

    /** {@code Self} may be of a subclass that is written later, so there only a near miss counts. */
    private void ofInstance(Expression.Name name, Value.UserClass type, boolean isExactClass) {
        List<Definition> members = values.classes().members(type);
        List<String> names =
                members.stream().map(member -> member.name().text()).toList();
        String text = name.text();
        if (names.contains(text)
                || !values.classes().isWhollyKnown(type)
                || values.symbols().mayAnyoneChangeMember(file, text)
                || members.stream().anyMatch(member -> member.file().mayChangeMember(text))
                || setsComputedFields(type)) {
            return;
        }
        String hint = Suggestions.didYouMean(text, names);
        if (isExactClass || (hint != null && !isAnyonesMethod(text))) {
            findings.failure(
                    name, "The class '" + type.definition().name().text() + "' has no method '" + text + "'.", hint);
        }
    }

    /** {@code Self[key] = value} can make a field of any name. */
    private boolean setsComputedFields(Value.UserClass type) {
        return values.classes().lineage(type).stream()
                .flatMap(owner -> Walk.all(owner.definition()).stream())
                .anyMatch(
                        tree -> tree instanceof Expression.Index index && index.receiver() instanceof Expression.Self);
    }

    private boolean isAnyonesMethod(String name) {
        return values.symbols()
                .companions(file)
                .flatMap(other -> other.all(Statement.DefineClass.class).stream())
                .flatMap(type -> type.methods().stream())
                .anyMatch(method -> method.name().text().equals(name));
    }
}
