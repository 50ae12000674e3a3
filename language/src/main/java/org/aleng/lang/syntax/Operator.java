package org.aleng.lang.syntax;

/** The binary operators. A higher level binds tighter. */
public enum Operator {
    OR(TokenKind.OR, null, 1),
    AND(TokenKind.AND, null, 2),
    EQUAL(TokenKind.EQUAL_EQUAL, null, 3),
    NOT_EQUAL(TokenKind.NOT_EQUAL, null, 3),
    LESS(TokenKind.LESS, null, 3),
    LESS_OR_EQUAL(TokenKind.LESS_EQUAL, null, 3),
    GREATER(TokenKind.GREATER, null, 3),
    GREATER_OR_EQUAL(TokenKind.GREATER_EQUAL, null, 3),
    ADD(TokenKind.PLUS, TokenKind.PLUS_EQUAL, 4),
    SUBTRACT(TokenKind.MINUS, TokenKind.MINUS_EQUAL, 4),
    MULTIPLY(TokenKind.STAR, TokenKind.STAR_EQUAL, 5),
    DIVIDE(TokenKind.SLASH, TokenKind.SLASH_EQUAL, 5),
    REMAINDER(TokenKind.PERCENT, TokenKind.PERCENT_EQUAL, 5),
    POWER(TokenKind.CARET, null, 6);

    private static final Operator[] ALL = values();

    private final TokenKind token;
    private final TokenKind assigningToken;
    private final int level;

    Operator(TokenKind token, TokenKind assigningToken, int level) {
        this.token = token;
        this.assigningToken = assigningToken;
        this.level = level;
    }

    public String spelling() {
        return token.spelling();
    }

    public boolean isComparison() {
        return level == EQUAL.level;
    }

    int level() {
        return level;
    }

    /** The operator that a token spells, or null. */
    static Operator of(TokenKind kind) {
        for (Operator operator : ALL) {
            if (operator.token == kind) {
                return operator;
            }
        }
        return null;
    }

    /** The operator of a token such as {@code +=}, or null. */
    static Operator assignedBy(TokenKind kind) {
        for (Operator operator : ALL) {
            if (operator.assigningToken == kind) {
                return operator;
            }
        }
        return null;
    }
}
