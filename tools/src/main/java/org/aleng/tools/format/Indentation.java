package org.aleng.tools.format;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.aleng.lang.syntax.Token;
import org.aleng.lang.syntax.TokenKind;

/**
 * Decides how deep each line stands. What is inside a block or bracket goes one level deeper than the line that opened
 * it, however many opened there, and a line that continues a statement or an item goes one deeper than its first.
 */
final class Indentation {
    /** An open block or bracket. */
    private static final class Level {
        final int base;

        /** Whether this is a pair of parentheses around one expression, whose lines all stand alike. */
        final boolean group;

        /** The depth of the line on which the current statement or item began. */
        int item;

        Level(int base, boolean group) {
            this.base = base;
            this.group = group;
            // A header that runs on stands deeper than its body, so that the two can be told apart.
            this.item = base + 1;
        }
    }

    private final Roles roles;
    private final Deque<Level> open = new ArrayDeque<>(List.of(new Level(-1, false)));
    private boolean awaitsItem;

    Indentation(Roles roles) {
        this.roles = roles;
    }

    /** The depth of a line that starts with this token. */
    int of(Token token) {
        Level level = open.element();
        if (closes(token) || roles.has(token, Role.DIVIDES_BLOCK)) {
            return level.base;
        }
        return startsItem(token) || level.group ? inside() : level.item + 1;
    }

    /** The depth of the innermost block's statements, or of the innermost bracket's items. */
    int inside() {
        return open.element().base + 1;
    }

    /** Takes note of a token that was printed on a line of the given depth. */
    void passed(Token token, int depth) {
        if (closes(token)) {
            open.pop();
        } else if (roles.has(token, Role.DIVIDES_BLOCK)) {
            open.element().item = inside();
        } else if (startsItem(token)) {
            open.element().item = depth;
        }
        if (roles.has(token, Role.OPENS_BLOCK) || opensBracket(token)) {
            open.push(new Level(depth, token.kind() == TokenKind.LEFT_PAREN && roles.has(token, Role.OPENS_VALUE)));
        }
        awaitsItem = opensBracket(token) || token.kind() == TokenKind.COMMA;
    }

    boolean closes(Token token) {
        return roles.has(token, Role.CLOSES_BLOCK)
                || token.kind() == TokenKind.RIGHT_PAREN
                || token.kind() == TokenKind.RIGHT_BRACKET
                || token.kind() == TokenKind.RIGHT_BRACE;
    }

    private boolean startsItem(Token token) {
        return awaitsItem || roles.has(token, Role.STARTS_STATEMENT);
    }

    static boolean opensBracket(Token token) {
        return token.kind() == TokenKind.LEFT_PAREN
                || token.kind() == TokenKind.LEFT_BRACKET
                || token.kind() == TokenKind.LEFT_BRACE;
    }
}
