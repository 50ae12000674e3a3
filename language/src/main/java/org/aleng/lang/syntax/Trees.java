package org.aleng.lang.syntax;

import java.util.ArrayList;
import java.util.List;

/** Walks the tree for those who care about only a few kinds of part. */
public final class Trees {
    private Trees() {}

    /** The direct parts of a tree, in text order. Names count, be they variables, members or types. */
    public static List<Tree> children(Tree tree) {
        List<Tree> parts = new ArrayList<>();
        if (tree instanceof Expression expression) {
            addParts(expression, parts);
        } else if (tree instanceof Statement statement) {
            addParts(statement, parts);
        } else if (tree instanceof Block block) {
            parts.addAll(block.statements());
        } else if (tree instanceof Parameter parameter) {
            add(parts, parameter.name(), parameter.type(), parameter.defaultValue());
        }
        return parts;
    }

    private static void addParts(Expression expression, List<Tree> parts) {
        if (expression instanceof Expression.ListLiteral list) {
            parts.addAll(list.items());
        } else if (expression instanceof Expression.MapLiteral map) {
            for (Expression.Entry entry : map.entries()) {
                add(parts, entry.key(), entry.value());
            }
        } else if (expression instanceof Expression.FunctionLiteral function) {
            parts.addAll(function.parameters());
            parts.add(function.body());
        } else if (expression instanceof Expression.SuperMember member) {
            parts.add(member.name());
        } else if (expression instanceof Expression.Import request) {
            parts.add(request.name());
        } else if (expression instanceof Expression.Group group) {
            parts.add(group.inner());
        } else if (expression instanceof Expression.Unary unary) {
            parts.add(unary.operand());
        } else if (expression instanceof Expression.Binary binary) {
            add(parts, binary.left(), binary.right());
        } else if (expression instanceof Expression.Assign assign) {
            add(parts, assign.target(), assign.value());
        } else if (expression instanceof Expression.Call call) {
            parts.add(call.callee());
            parts.addAll(call.arguments());
        } else if (expression instanceof Expression.Member member) {
            add(parts, member.receiver(), member.name());
        } else if (expression instanceof Expression.Index index) {
            add(parts, index.receiver(), index.index());
        }
    }

    private static void addParts(Statement statement, List<Tree> parts) {
        if (statement instanceof Statement.Evaluate evaluate) {
            parts.add(evaluate.expression());
        } else if (statement instanceof Statement.Declare declare) {
            add(parts, declare.name(), declare.value());
        } else if (statement instanceof Statement.DefineFunction definition) {
            add(parts, definition.name(), definition.function());
        } else if (statement instanceof Statement.DefineClass definition) {
            add(parts, definition.name(), definition.parent());
            parts.addAll(definition.methods());
        } else if (statement instanceof Statement.If choice) {
            for (Statement.Branch branch : choice.branches()) {
                add(parts, branch.condition(), branch.body());
            }
            add(parts, choice.otherwise());
        } else if (statement instanceof Statement.While loop) {
            add(parts, loop.condition(), loop.body());
        } else if (statement instanceof Statement.ForRange loop) {
            add(parts, loop.variable(), loop.start(), loop.end(), loop.step(), loop.body());
        } else if (statement instanceof Statement.ForEach loop) {
            add(parts, loop.first(), loop.second(), loop.collection(), loop.body());
        } else if (statement instanceof Statement.Return exit) {
            add(parts, exit.value());
        } else if (statement instanceof Statement.Try attempt) {
            add(parts, attempt.body(), attempt.error(), attempt.handler(), attempt.cleanup());
        } else if (statement instanceof Statement.Throw raise) {
            parts.add(raise.value());
        } else if (statement instanceof Statement.Include include) {
            parts.add(include.name());
        }
    }

    private static void add(List<Tree> parts, Tree... optionalParts) {
        for (Tree part : optionalParts) {
            if (part != null) {
                parts.add(part);
            }
        }
    }
}
