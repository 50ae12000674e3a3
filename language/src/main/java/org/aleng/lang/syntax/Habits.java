package org.aleng.lang.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.aleng.shared.source.Diagnostic;
import org.aleng.shared.source.Scanner;
import org.aleng.shared.source.Span;

/** Recognises the forms of other languages around a fault, and says how Aleng writes them. */
public final class Habits {
    static final String COMMENT = "A comment starts with '#'.";
    static final String BACKTICKS =
            "Strings go between straight double quotes. To put values in one, write $\"Hi, {name}\".";

    /** How far along a line to look. */
    private static final int REACH = 60;

    private Habits() {}

    /** A hint for a name that turns out to be undefined, from the text around it, or null. */
    public static String forUnknownName(CharSequence text, Span name) {
        int before = name.start();
        while (before > 0 && text.charAt(before - 1) == ' ') {
            before--;
        }
        if (before >= 2 && text.charAt(before - 1) == '/' && text.charAt(before - 2) == '/') {
            return "After a value, '//' divides. " + COMMENT;
        }
        boolean quoted = name.end() < text.length() && "\"'".indexOf(text.charAt(name.end())) >= 0;
        return quoted ? forPrefix(text.subSequence(name.start(), name.end()).toString()) : null;
    }

    private static String forPrefix(String name) {
        return switch (name) {
            case "f", "F" -> "To put values in a string, start it with '$', as in $\"Hi, {name}\".";
            case "r", "R" -> "A raw string starts with '@', as in @\"\\d+\".";
            case "b", "B" -> "For a string's bytes, write \"text\".Bytes().";
            default -> null;
        };
    }

    /** A hint for a fault at the current token, or null. */
    static String forFault(Tokens tokens) {
        Token found = tokens.current();
        if (found.kind() == TokenKind.DOT_DOT && (isText(tokens.previous()) || isText(tokens.following()))) {
            return "To join text, write '+', or put the values in the string: $\"{a}{b}\".";
        } else if (found.kind() == TokenKind.COMMA && tokens.openBrackets == 0 && assignsSeveral(tokens)) {
            return "Several values go in a list: [a, b] = [1, 2].";
        } else if (isSlashes(found)) {
            return COMMENT;
        } else if (choosesAsPython(tokens)) {
            return "To choose between two values, write 'condition ? a : b'.";
        }
        String hint = forPrefix(tokens.previous(), found);
        return hint != null ? hint : forPrefix(found, tokens.following());
    }

    /** A hint for a token that stands where a value should, or null. */
    static String forMissingValue(Tokens tokens) {
        Token found = tokens.current();
        return switch (found.kind()) {
            case IF, TRY, FOR, WHILE ->
                found.startsLine()
                        ? null
                        : found.describe() + " starts a statement; assign inside its body instead."
                                + (found.kind() == TokenKind.IF
                                        ? " To choose between two values, write 'condition ? a : b'."
                                        : "");
            case DOT -> tokens.following().kind() == TokenKind.NUMBER ? "Write a zero before the point." : null;
            case COMMA -> tokens.startsStatement(found) ? "Several values go in a list: [1, 2]." : null;
            case COLON -> "A block starts right after its header, with no ':'.";
            case DOT_DOT -> "A range stands only in a 'For' header; 'Range(start, end)' makes a list.";
            case TEXT_MIDDLE, TEXT_END, FIELD ->
                "Put a value between the braces, or write '{{' and '}}' for the braces themselves.";
            case IN -> "To test for an item, use 'Contains' or 'Has'.";
            case DOLLAR -> "'$' marks a variadic parameter only where it is declared.";
            default -> null;
        };
    }

    private static String forPrefix(Token name, Token string) {
        boolean touches = name.span().end() == string.span().start();
        return touches && name.kind() == TokenKind.NAME && isText(string) ? forPrefix(name.text()) : null;
    }

    private static boolean isText(Token token) {
        return token.kind() == TokenKind.STRING
                || token.kind() == TokenKind.TEXT_START
                || token.kind() == TokenKind.TEXT_END;
    }

    private static boolean assignsSeveral(Tokens tokens) {
        int equal = findOnLine(tokens, 1, 1, "=");
        return equal != 0 && findOnLine(tokens, 0, -1, "=") == 0;
    }

    /** {@code x if c else y}, at either of its words. */
    private static boolean choosesAsPython(Tokens tokens) {
        Token found = tokens.current();
        if (found.startsLine() || isText(found)) {
            return false;
        } else if (found.text().equalsIgnoreCase("if")) {
            boolean followsValue = tokens.previous().kind() != TokenKind.SEMICOLON
                    && tokens.previous().kind() != TokenKind.ELSE;
            return followsValue && findOnLine(tokens, 1, 1, "else") != 0;
        }
        int condition = found.text().equals("else") ? findOnLine(tokens, -1, -1, "if") : 0;
        return condition != 0 && !tokens.peek(condition).startsLine();
    }

    /** How far from the cursor a word stands, searching in one direction along its line, or 0. */
    private static int findOnLine(Tokens tokens, int from, int direction, String word) {
        int line = tokens.line(tokens.current());
        for (int at = from; Math.abs(at) < REACH && tokens.line(tokens.peek(at)) == line; at += direction) {
            if (!isText(tokens.peek(at)) && tokens.peek(at).text().equalsIgnoreCase(word)) {
                return at;
            }
        }
        return 0;
    }

    private static boolean isSlashes(Token token) {
        return token.kind() == TokenKind.SLASH_SLASH || token.kind() == TokenKind.SLASH_SLASH_EQUAL;
    }

    /** The offsets of each {@code //} that is at fault itself, or that has a fault in the words after it on its line. */
    static Set<Integer> slashComments(String text, Program program) {
        Set<Integer> found = new HashSet<>();
        for (Token token : program.tokens()) {
            if (isSlashes(token) && startsComment(text, token.span(), program.diagnostics())) {
                found.add(token.span().start());
            }
        }
        return found;
    }

    private static boolean startsComment(String text, Span slashes, List<Diagnostic> faults) {
        int end = slashes.end();
        while (end < text.length() && end < slashes.end() + 4 * REACH && !Scanner.isLineBreak(text.charAt(end))) {
            end++;
        }
        // An apostrophe in the words opens a string, and so moves their fault to a later line.
        boolean runsOn =
                Prose.APOSTROPHE.matcher(text).region(slashes.end(), end).find();
        for (Diagnostic fault : faults) {
            int at = fault.span().start();
            if (at >= slashes.start() && (at <= end || runsOn)) {
                return at == slashes.start()
                        || Prose.PATTERN
                                .matcher(text)
                                .region(slashes.end(), end)
                                .matches();
            }
        }
        return false;
    }

    /** Apart, so that a script without faults compiles no pattern. */
    private static final class Prose {
        static final Pattern APOSTROPHE = Pattern.compile("^[^\"'#]*\\p{L}'\\p{L}");
        static final Pattern PATTERN = Pattern.compile("[\\s/=*-]*+(\\S*[\\p{L}\\d][,.:!?]?(\\s+\\p{L}.*)?)?\\s*");
    }
}
