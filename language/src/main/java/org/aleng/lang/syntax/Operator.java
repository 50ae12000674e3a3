package org.aleng.lang.syntax;

/** The binary operators. A higher level binds tighter. */
public enum Operator {
    COALESCE(TokenKind.QUESTION_QUESTION, null, 1),
    OR(TokenKind.OR, null, 2),
    AND(TokenKind.AND, null, 3),
    EQUAL(TokenKind.EQUAL_EQUAL, null, 4),
    NOT_EQUAL(TokenKind.NOT_EQUAL, null, 4),
    LESS(TokenKind.LESS, null, 4),
    LESS_OR_EQUAL(TokenKind.LESS_EQUAL, null, 4),
    GREATER(TokenKind.GREATER, null, 4),
    GREATER_OR_EQUAL(TokenKind.GREATER_EQUAL, null, 4),
    BIT_OR(TokenKind.BAR, TokenKind.BAR_EQUAL, 5),
    BIT_XOR(TokenKind.TILDE, null, 6),
    BIT_AND(TokenKind.AMPERSAND, TokenKind.AMPERSAND_EQUAL, 7),
    SHIFT_LEFT(TokenKind.SHIFT_LEFT, TokenKind.SHIFT_LEFT_EQUAL, 8),
    SHIFT_RIGHT(TokenKind.SHIFT_RIGHT, TokenKind.SHIFT_RIGHT_EQUAL, 8),
    ADD(TokenKind.PLUS, TokenKind.PLUS_EQUAL, 9),
    SUBTRACT(TokenKind.MINUS, TokenKind.MINUS_EQUAL, 9),
    MULTIPLY(TokenKind.STAR, TokenKind.STAR_EQUAL, 10),
    DIVIDE(TokenKind.SLASH, TokenKind.SLASH_EQUAL, 10),
    FLOOR_DIVIDE(TokenKind.SLASH_SLASH, TokenKind.SLASH_SLASH_EQUAL, 10),
    REMAINDER(TokenKind.PERCENT, TokenKind.PERCENT_EQUAL, 10),
    POWER(TokenKind.CARET, null, 11);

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

    /** Whether its mark is a prefix too, and so can start a statement. */
    public boolean isAlsoPrefix() {
        return this == ADD || this == SUBTRACT || this == BIT_XOR;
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
