package org.aleng.dialects.cicinlang;

import java.util.List;
import java.util.Map;
import org.aleng.dialects.common.Token;
import org.aleng.dialects.common.Tokenizer;
import org.aleng.shared.source.Diagnostics;

/** Splits Cicinlang text into tokens. */
final class Lexer extends Tokenizer {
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
            return word(CicinlangWords.KEYWORDS);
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
}
