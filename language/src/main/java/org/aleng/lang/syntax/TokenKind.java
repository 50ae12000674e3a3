package org.aleng.lang.syntax;

/** The kinds of token, with their fixed spellings. */
public enum TokenKind {
    NAME,
    NUMBER,
    STRING,
    /** The text of an interpolation up to its first brace. Its other texts run from a closing brace on. */
    TEXT_START,
    TEXT_MIDDLE,
    TEXT_END,
    /** In an interpolation, a colon and what follows it. */
    FIELD,
    /** Text that the lexer has already reported. */
    INVALID,
    END_OF_FILE,

    // A spelling stands before any shorter one that it starts with, so that the first match is the longest.
    SLASH_SLASH_EQUAL("//="),
    SHIFT_LEFT_EQUAL("<<="),
    SHIFT_RIGHT_EQUAL(">>="),
    SLASH_SLASH("//"),
    SHIFT_LEFT("<<"),
    SHIFT_RIGHT(">>"),
    QUESTION_QUESTION("??"),
    AMPERSAND_EQUAL("&="),
    BAR_EQUAL("|="),
    DOT_DOT(".."),
    EQUAL_EQUAL("=="),
    NOT_EQUAL("!="),
    LESS_EQUAL("<="),
    GREATER_EQUAL(">="),
    PLUS_EQUAL("+="),
    MINUS_EQUAL("-="),
    STAR_EQUAL("*="),
    SLASH_EQUAL("/="),
    PERCENT_EQUAL("%="),
    LEFT_PAREN("("),
    RIGHT_PAREN(")"),
    LEFT_BRACKET("["),
    RIGHT_BRACKET("]"),
    LEFT_BRACE("{"),
    RIGHT_BRACE("}"),
    COMMA(","),
    DOT("."),
    COLON(":"),
    SEMICOLON(";"),
    DOLLAR("$"),
    EQUAL("="),
    LESS("<"),
    GREATER(">"),
    PLUS("+"),
    MINUS("-"),
    STAR("*"),
    SLASH("/"),
    PERCENT("%"),
    CARET("^"),
    AMPERSAND("&"),
    BAR("|"),
    TILDE("~"),
    QUESTION("?"),

    TRUE("True", "true"),
    FALSE("False", "false"),
    NULL("Null", "null"),
    AND("And", "and"),
    OR("Or", "or"),
    NOT("Not", "not"),
    IF("If"),
    ELSE("Else"),
    END("End"),
    FOR("For"),
    IN("in"),
    WHILE("While"),
    BREAK("Break"),
    CONTINUE("Continue"),
    RETURN("Return"),
    FN("Fn"),
    CLASS("Class"),
    EXTENDS("Extends"),
    SELF("Self"),
    SUPER("Super"),
    TRY("Try"),
    CATCH("Catch"),
    FINALLY("Finally"),
    THROW("Throw"),
    LOCAL("Local"),
    CONST("Const"),
    GLOBAL("Global"),
    MODULE("Module"),
    IMPORT("Import");

    private final String spelling;
    private final String otherSpelling;

    TokenKind() {
        this(null, null);
    }

    TokenKind(String spelling) {
        this(spelling, null);
    }

    TokenKind(String spelling, String otherSpelling) {
        this.spelling = spelling;
        this.otherSpelling = otherSpelling;
    }

    /** The usual spelling, or null for a kind whose text varies. */
    public String spelling() {
        return spelling;
    }

    /** The lower-case spelling of a keyword that has two, or null. */
    public String otherSpelling() {
        return otherSpelling;
    }

    public boolean isKeyword() {
        return spelling != null && Character.isLetter(spelling.charAt(0));
    }

    boolean closesBlock() {
        return this == END || this == ELSE || this == CATCH || this == FINALLY || this == END_OF_FILE;
    }

    boolean closesBracket() {
        return this == RIGHT_PAREN || this == RIGHT_BRACKET || this == RIGHT_BRACE;
    }
}
