package org.aleng.tools.lsp;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleng.lang.syntax.Token;
import org.aleng.lang.syntax.TokenKind;
import org.aleng.tools.analysis.SourceFile;

/** Tells the text of strings from code, which an interpolation mixes. */
final class Quotes {
    private static final Pattern OPENER = Pattern.compile("[$@]?[\"']");

    /** What a half-typed interpolation most often lacks before its brace. */
    private static final List<String> BRACKETS = List.of("", ")", "]", "))", "])", ")]");

    private Quotes() {}

    static boolean isText(Token token) {
        return switch (token.kind()) {
            case STRING, TEXT_START, TEXT_MIDDLE, TEXT_END, FIELD -> true;
            default -> false;
        };
    }

    /** The quote and prefix that start a token, or nothing if it starts no string, sound or not. */
    static String opener(SourceFile file, Token token) {
        Matcher opener = OPENER.matcher(file.text(token.span()));
        return opener.lookingAt() ? opener.group() : "";
    }

    /** Whether the cursor is in a string or just after it, and not in the code between its braces. */
    static boolean isInText(Cursor cursor) {
        int index = cursor.tokenIndex();
        Token token = cursor.token(index);
        boolean opensCode = token.kind() == TokenKind.TEXT_START || token.kind() == TokenKind.TEXT_MIDDLE;
        return index >= 0
                && (isText(token) || !opener(cursor.file(), token).isEmpty())
                && cursor.offset() <= token.span().end() - (opensCode ? 1 : 0);
    }

    /** The lexer gives up on an interpolation that is not closed, so this closes it at the cursor, in a copy of the file. */
    static Cursor closed(Cursor cursor) {
        SourceFile file = cursor.file();
        Token token = cursor.token(cursor.tokenIndex());
        String opener = opener(file, token);
        if (token.kind() != TokenKind.INVALID || !opener.startsWith("$") || !isInText(cursor)) {
            return cursor;
        }
        for (String brackets : BRACKETS) {
            String text = file.text().substring(0, cursor.offset()) + brackets + "}" + opener.charAt(1)
                    + file.text().substring(token.span().end());
            SourceFile mended = new SourceFile(file.path(), text);
            if (mended.tokenFrom(token.span().start()).kind() == TokenKind.TEXT_START) {
                return new Cursor(mended, cursor.offset(), cursor.meanings());
            }
        }
        return cursor;
    }
}
