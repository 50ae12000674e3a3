package org.aleng.lang.syntax;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;

/** Looks up keywords, and recognises their wrong spellings and the keywords of other languages. */
public final class Keywords {
    private static final Map<String, TokenKind> BY_SPELLING = new HashMap<>();

    static {
        for (TokenKind kind : TokenKind.values()) {
            if (kind.isKeyword()) {
                BY_SPELLING.put(kind.spelling(), kind);
                if (kind.otherSpelling() != null) {
                    BY_SPELLING.put(kind.otherSpelling(), kind);
                }
            }
        }
    }

    private Keywords() {}

    static TokenKind kindOf(String word) {
        return BY_SPELLING.getOrDefault(word, TokenKind.NAME);
    }

    public static boolean isKeyword(String word) {
        return BY_SPELLING.containsKey(word);
    }

    /** The keyword that a name spells in the wrong letter case, or null. */
    static TokenKind miscased(String name) {
        for (TokenKind kind : TokenKind.values()) {
            if (kind.isKeyword() && kind.spelling().equalsIgnoreCase(name)) {
                return kind;
            }
        }
        return null;
    }

    /** Whether a name, standing alone as a statement, reads as a keyword of control. */
    public static boolean readsAsControl(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "else", "break", "continue", "return", "try", "catch", "finally", "then", "do" -> true;
            default -> false;
        };
    }

    /** A hint for a name that was probably meant as a keyword, or null. */
    public static String hint(String name) {
        TokenKind meant = miscased(name);
        if (meant != null) {
            return "Keywords are case-sensitive: write '" + meant.spelling() + "'.";
        }
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "def", "func", "function" -> "A function starts with 'Fn'.";
            case "elif", "elsif", "elseif" -> "Write 'Else If'.";
            case "endif", "endfor", "endwhile" -> "Every block closes with a plain 'End'.";
            case "then", "do" -> "A block starts right after its condition, with no '" + name + "'.";
            case "var", "let" -> "Assigning a variable declares it: write 'name = value'.";
            case "nil", "none", "undefined" -> "The empty value is 'Null'.";
            case "this" -> "A method's instance is 'Self'.";
            case "new" -> "Call the class to make an instance, with no '" + name + "'.";
            default -> null;
        };
    }
}
