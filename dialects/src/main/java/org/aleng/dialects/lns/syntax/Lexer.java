package org.aleng.dialects.lns.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.aleng.dialects.common.Token;
import org.aleng.dialects.common.Tokenizer;
import org.aleng.shared.source.Diagnostics;

/** Splits lns text into tokens. */
public final class Lexer extends Tokenizer {
    public static final Set<String> KEYWORDS = Set.of(
            "var",
            "global",
            "final",
            "function",
            "context",
            "use",
            "if",
            "then",
            "else",
            "while",
            "for",
            "do",
            "begin",
            "end",
            "break",
            "continue",
            "return",
            "and",
            "nand",
            "or",
            "nor",
            "xor",
            "xnor",
            "not",
            "mod",
            "true",
            "false",
            "null");

    private static final List<String> MARKS = List.of(
            "==", "!=", "<=", ">=", "+=", "-=", "*=", "/=", "++", "--", "<", ">", "=", "+", "-", "*", "/", "%", "^",
            "!", "(", ")", "[", "]", ",", ".", ";");

    private static final Map<String, String> FOREIGN_MARKS = Map.of(
            "&&", "Write 'and'.",
            "||", "Write 'or'.",
            "===", "To compare two values, write '=='.",
            "~=", "Write '!='.",
            "<>", "Write '!='.",
            "**", "For a power, write '^'.",
            "%=", "Write it out, as in 'x = x % 2'.",
            "^=", "Write it out, as in 'x = x ^ 2'.",
            "..", "To join strings, write '+'.");

    Lexer(String text, Diagnostics diagnostics) {
        super(text, diagnostics);
    }

    @Override
    protected boolean skipComment() {
        return skipLineComment("//") || skipLineComment("#") || skipBlockComment("/*", "*/");
    }

    @Override
    protected Token token(int c) {
        if (isNameStart(c)) {
            return word(KEYWORDS);
        } else if (isDigit(c)) {
            return number();
        } else if (c == '"') {
            return string("nt\"\\");
        } else if (match("{") || match("}")) {
            // They are marks so that the parser, which knows what was meant, can explain them.
            return finish(Token.Kind.MARK);
        }
        return mark(MARKS, FOREIGN_MARKS);
    }

    /** A hint for a name that was probably meant as a keyword, or null. */
    public static String hintFor(String name) {
        String lowerCase = name.toLowerCase(Locale.ROOT);
        if (KEYWORDS.contains(lowerCase)) {
            return "Keywords are in lower case: write '" + lowerCase + "'.";
        }
        return switch (lowerCase) {
            case "def", "fn", "func", "fun" -> "Write 'function'.";
            case "elif", "elsif", "elseif" -> "Write 'else if'.";
            case "endif", "endfor", "endwhile" -> "Every block closes with a plain 'end'.";
            case "let", "local" -> "Write 'var'.";
            case "const" -> "Write 'final var'.";
            case "nil", "none" -> "The empty value is 'null'.";
            case "import", "include", "require" -> "Write 'use'.";
            default -> null;
        };
    }
}
