package org.aleng.dialects.cicinlang;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.aleng.shared.library.Library;

/** The words that Cicinlang has before a program declares any, and advice on those that it lacks. */
public final class CicinlangWords {
    public static final Set<String> KEYWORDS = Set.of("var", "if", "elif", "else", "for", "return", "and", "or", "not");

    public static final Library BUILTINS =
            new Library("cicinlang", "Cicinlang's built-in functions.", List.of(BuiltinsFactory.getFactories()));

    private CicinlangWords() {}

    /** Advice on a word from another language, or null. */
    static String hintFor(String word) {
        return switch (word) {
            case "while", "do" -> "The only loop is 'for', as in 'for (; x < 10; x = x + 1) { ... }'.";
            case "break", "continue" -> "Only its condition or a 'return' ends a loop.";
            case "let", "const", "int", "float" -> "A variable is declared with 'var'.";
            case "def", "fn", "func", "function" -> "A function is written 'var name = (a, b) { ... }'.";
            case "elseif", "elsif" -> "Write 'elif'.";
            case "true", "false", "True", "False" -> "There are no booleans. Write 1 or 0.";
            case "None", "null", "nil" -> "None cannot be written. A function that returns nothing gives it.";
            case "input" -> "Write 'input_str' or 'input_num'.";
            default -> {
                String lower = word.toLowerCase(Locale.ROOT);
                yield !lower.equals(word) && KEYWORDS.contains(lower) ? "Write '" + lower + "'." : null;
            }
        };
    }
}
