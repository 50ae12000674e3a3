package org.aleng.tools.format;

/** What a token is for, where its kind alone does not tell. One token may have several roles. */
enum Role {
    /** A variable or member, even if it is spelled as a keyword. */
    NAME,
    STARTS_STATEMENT,
    STARTS_BODY,
    /** Must begin a line, because the block that it belongs to takes several. */
    STARTS_LINE,
    OPENS_BLOCK,
    /** {@code Else}, {@code Catch} or {@code Finally}. */
    DIVIDES_BLOCK,
    CLOSES_BLOCK,
    /** A bracket that opens a list or a group, and so not a call, an index or parameters. */
    OPENS_VALUE,
    /** A {@code -}, {@code +} or {@code ~} before its only operand. */
    SIGN,
    /** The colon of {@code c ? a : b}. */
    DIVIDES_CHOICE
}
