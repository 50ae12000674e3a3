package org.aleng.dialects.axe;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleng.dialects.common.Decimals;
import org.aleng.dialects.common.Token;
import org.aleng.dialects.common.Tokenizer;
import org.aleng.shared.source.Diagnostics;

/** Splits Axe text into brackets, strings and words. Only a space, a bracket or the like ends a word. */
final class Lexer extends Tokenizer {
    private static final String WORD_MARKS = "+-*/<>=!?%&|^.";
    private static final List<String> BRACKETS = List.of("(", ")");
    private static final Set<String> OPERATORS =
            Set.of("+", "-", "*", "/", "<", "<=", ">", ">=", "==", "!=", "++", "--");

    Lexer(String text, Diagnostics diagnostics) {
        super(text, diagnostics);
    }

    @Override
    protected boolean skipComment() {
        return skipLineComment(";");
    }

    @Override
    protected Token token(int c) {
        if (c == '"') {
            return string("ntr\"\\");
        } else if (match("#") || match("//")) {
            Token opener = invalid("'" + scanned() + "' does not start a comment.", "A comment starts with ';'.");
            skipToLineEnd();
            return opener;
        } else if (match(",")) {
            return invalid("Unexpected character ','.", "Spaces alone separate the parts of a form.");
        } else if (match("[")) {
            while (peek() != END && !isLineBreak(peek()) && peek() != ')' && !match("]")) {
                advance();
            }
            return invalid("Axe has no square brackets.", "A list is written (list 1 2), and read with (get items 0).");
        }
        while (isNamePart(peek()) || WORD_MARKS.indexOf(peek()) >= 0) {
            advance();
        }
        return scanned().isEmpty() ? mark(BRACKETS, Map.of()) : classify(scanned());
    }

    private Token classify(String word) {
        if (OPERATORS.contains(word)) {
            return finish(Token.Kind.MARK);
        } else if (isName(word)) {
            return finish(AxeWords.LITERALS.contains(word) ? Token.Kind.KEYWORD : Token.Kind.NAME);
        } else if (Decimals.isNumber(word)) {
            return finish(Token.Kind.NUMBER);
        }
        String hint =
                switch (word) {
                    case "=" -> "To compare, write (== a b). To assign, write (let name value).";
                    case "%" -> AxeWords.hintForUnknown("mod");
                    case "&&", "||", "!" -> AxeWords.hintForUnknown("and");
                    default -> "An operator comes first, with spaces after it, as in (+ a 1) or (++ a).";
                };
        return invalid(finish(Token.Kind.INVALID).describe() + " is not a name, a number or an operator.", hint);
    }

    private static boolean isName(String word) {
        for (int i = 0; i < word.length(); i += Character.charCount(word.codePointAt(i))) {
            int c = word.codePointAt(i);
            if (i == 0 ? !isNameStart(c) : !isNamePart(c) && "-?!".indexOf(c) < 0) {
                return false;
            }
        }
        return !word.endsWith("-");
    }
}
