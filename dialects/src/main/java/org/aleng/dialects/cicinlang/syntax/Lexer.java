package org.aleng.dialects.cicinlang.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.aleng.dialects.common.Token;
import org.aleng.dialects.common.Tokenizer;
import org.aleng.shared.source.Diagnostics;

/** Splits Cicinlang text into tokens. */
public final class Lexer extends Tokenizer {
    public static final Set<String> KEYWORDS = Set.of("var", "if", "elif", "else", "for", "return", "and", "or", "not");

    private static final List<String> MARKS =
            List.of("==", "!=", "<=", ">=", "=>", "=", "<", ">", "+", "-", "*", "/", "^", "(", ")", "{", "}", ",", ";");

    private static final String SPELL_OUT = "Write it out, as in 'x = x + 1'.";

    private static final Map<String, String> FOREIGN = Map.ofEntries(
            Map.entry("&&", "Write 'and'."),
            Map.entry("||", "Write 'or'."),
            Map.entry("!", "Write 'not'."),
            Map.entry("===", "Write '=='."),
            Map.entry("!==", "Write '!='."),
            Map.entry("<>", "Write '!='."),
            Map.entry("**", "Write '^'."),
            Map.entry("%", "There is no remainder. Subtract in a loop."),
            Map.entry("+=", SPELL_OUT),
            Map.entry("-=", SPELL_OUT),
            Map.entry("*=", SPELL_OUT),
            Map.entry("/=", SPELL_OUT));

    Lexer(String text, Diagnostics diagnostics) {
        super(text, diagnostics);
    }

    @Override
    protected boolean skipComment() {
        return skipLineComment("#");
    }

    @Override
    protected Token token(int c) {
        if (isNameStart(c)) {
            return word(KEYWORDS);
        } else if (isDigit(c) || (c == '.' && isDigit(peek(1)))) {
            skipDecimal();
            if (!scanned().contains(".") && !isDigit(peek(1))) {
                match(".");
            }
            return endOfNumber();
        } else if (c == '"' || c == '\'') {
            return string("");
        } else if (match("//") || match("/*")) {
            return foreignComment();
        }
        return mark(MARKS, FOREIGN);
    }

    private Token foreignComment() {
        Token opener = invalid("'" + scanned() + "' is not an operator.", "A comment starts with '#'.");
        int closer = opener.text().equals("/*") ? text.indexOf("*/", position) : -1;
        if (closer < 0) {
            skipToLineEnd();
        } else {
            position = closer + 2;
        }
        return opener;
    }

    /** Advice on a word from another language, or null. */
    public static String hintFor(String word) {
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
