package org.aleng.lang.syntax;

import java.util.ArrayList;
import java.util.List;

/** What can be assigned: a name, a member, an index, or a pattern, which is a list of targets with one rest at most. */
public final class Targets {
    private Targets() {}

    /** The names, members and indexes in a target, in text order. The target may be null. */
    public static List<Expression> leaves(Expression target) {
        List<Expression> leaves = new ArrayList<>();
        if (target instanceof Expression.ListLiteral pattern) {
            for (Expression item : pattern.items()) {
                leaves.addAll(leaves(item));
            }
        } else if (target instanceof Expression.Rest rest) {
            leaves.addAll(leaves(rest.target()));
        } else if (target != null) {
            leaves.add(target);
        }
        return leaves;
    }

    /** Where a pattern has its first rest, or -1. */
    public static int restIndex(Expression.ListLiteral pattern) {
        for (int i = 0; i < pattern.items().size(); i++) {
            if (pattern.items().get(i) instanceof Expression.Rest) {
                return i;
            }
        }
        return -1;
    }

    /** Whether the bracket at the cursor opens a pattern, as in {@code If a > b [a, b] = [b, a] End}. No index has a comma. */
    static boolean startsUnpacking(Tokens tokens) {
        if (tokens.openBrackets > 0
                || tokens.previous().span().end() == tokens.current().span().start()) {
            return false;
        }
        boolean several = false;
        int depth = 1;
        int ahead = 1;
        for (; depth > 0 && tokens.peek(ahead).kind() != TokenKind.END_OF_FILE; ahead++) {
            switch (tokens.peek(ahead).kind()) {
                case LEFT_PAREN, LEFT_BRACKET, LEFT_BRACE -> depth++;
                case RIGHT_PAREN, RIGHT_BRACKET, RIGHT_BRACE -> depth--;
                case COMMA -> several |= depth == 1;
                case FN -> {
                    return false;
                }
                default -> {}
            }
        }
        return several && tokens.peek(ahead).kind() == TokenKind.EQUAL;
    }

    static boolean isSingle(Expression target) {
        return target instanceof Expression.Name
                || target instanceof Expression.Member
                || target instanceof Expression.Index;
    }

    /** Reports each part of a pattern that cannot take a value. */
    static void check(Expression target, boolean namesOnly, Tokens tokens) {
        if (target instanceof Expression.ListLiteral pattern) {
            boolean hasRest = false;
            for (Expression item : pattern.items()) {
                if (hasRest && item instanceof Expression.Rest) {
                    tokens.report(item.span(), "Only one item of a pattern can take the rest.", null);
                }
                hasRest |= item instanceof Expression.Rest;
                check(item instanceof Expression.Rest rest ? rest.target() : item, namesOnly, tokens);
            }
        } else if (namesOnly && !(target instanceof Expression.Name)) {
            tokens.report(target.span(), "Only a variable can be declared.", null);
        } else if (!isSingle(target)) {
            tokens.report(target.span(), "Only a variable, an index or a member can be assigned.", null);
        }
    }
}
