package org.aleng.dialects.alang.syntax;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleng.dialects.common.Token;
import org.aleng.dialects.common.Tokenizer;
import org.aleng.shared.source.Diagnostics;
import org.aleng.shared.source.Span;

/** Splits Alang text into tokens. {@code Then}, {@code Begin}, {@code Int} and {@code Float} count only in their places, so they are names. */
public final class Lexer extends Tokenizer {
    public static final Set<String> KEYWORDS = Set.of(
            "Routine",
            "EndRoutine",
            "Set",
            "Array",
            "Input",
            "Print",
            "If",
            "Else",
            "EndIf",
            "While",
            "EndWhile",
            "Break",
            "End",
            "Return",
            "Call",
            "And",
            "Or",
            "True",
            "False",
            "Null");

    private static final List<String> MARKS =
            List.of("==", "!=", "<=", ">=", "<", ">", "=", "+", "-", "*", "/", "%", "^", "(", ")", "[", "]", ",", ":");

    private static final Map<String, String> FOREIGN_MARKS = Map.of(
            "&&", "Write 'And'.",
            "||", "Write 'Or'.",
            "!", "For the opposite of a condition, compare it with 'False'.",
            "<>", "Write '!='.",
            ":=", "To assign, write 'Set x = 1'.",
            "**", "For a power, write '^'.",
            "+=", "Write it out, as in 'Set x = x + 1'.",
            "-=", "Write it out, as in 'Set x = x - 1'.",
            "++", "Write it out, as in 'Set x = x + 1'.",
            ";", "A statement ends with its line.");

    /** The rest of a line that needs no escaped quote: all its strings close, and no backslash stands outside them. */
    private static final Pattern PLAIN_LINE =
            Pattern.compile("(?s)(?:\"[^\"]*+\"|/\\*.*?\\*/|[^\"\\\\\r\n/]++|/(?!/))*+(?=//|[\r\n]|\\z)");

    private static final Pattern ESCAPING_STRING = Pattern.compile("\"((?:\\\\\"|[^\"])*+)\"");

    /** The stretch of text that was last tried against {@link #PLAIN_LINE}, so that a long line is read only once. */
    private Span tried = new Span(0, 0);

    private boolean isPlain;

    Lexer(String text, Diagnostics diagnostics) {
        super(text, diagnostics);
    }

    @Override
    protected boolean skipComment() {
        return skipLineComment("//") || skipBlockComment("/*", "*/");
    }

    @Override
    protected Token token(int c) {
        if (isNameStart(c)) {
            return word(KEYWORDS);
        } else if (isDigit(c)) {
            return number();
        } else if (c == '"') {
            // Any other backslash is text.
            Token raw = escapingString();
            raw = raw != null ? raw : string("");
            String value = raw.text().replace("\\n", "\n").replace("\\t", "\t");
            return new Token(raw.kind(), raw.span(), value, raw.startsLine());
        } else if (c == '#') {
            skipToLineEnd();
            return invalid("'#' cannot be part of a name, and starts no comment.", "A comment starts with '//'.");
        }
        return mark(MARKS, FOREIGN_MARKS);
    }

    /** Scans a string in which {@code \"} is a quote. Null if it has none, or if the backslash can be its last character, as in {@code "C:\"}. */
    private Token escapingString() {
        int quote = text.indexOf('"', position + 1);
        if (quote < 0 || text.charAt(quote - 1) != '\\') {
            return null;
        } else if (position < tried.start() || position >= tried.end()) {
            Matcher line = PLAIN_LINE.matcher(text).region(position, text.length());
            isPlain = line.lookingAt();
            int lineEnd = position;
            while (lineEnd < text.length() && !isLineBreak(text.charAt(lineEnd))) {
                lineEnd++;
            }
            tried = new Span(position, isPlain ? line.end() : lineEnd);
        }
        Matcher string = ESCAPING_STRING.matcher(text).region(position, text.length());
        if (isPlain || !string.lookingAt()) {
            return null;
        }
        position = string.end();
        String value = string.group(1).replace("\\\"", "\"").replaceAll("\r\n?", "\n");
        return new Token(
                Token.Kind.STRING,
                spanFrom(string.start()),
                value,
                finish(Token.Kind.STRING).startsLine());
    }

    /** The keyword that a name spells in the wrong letter case, or null. */
    static String miscased(String name) {
        for (String keyword : KEYWORDS) {
            if (keyword.equalsIgnoreCase(name)) {
                return keyword;
            }
        }
        return null;
    }

    /** A hint for a name that was probably meant as a keyword, or null. */
    public static String hintFor(String name) {
        if (miscased(name) != null) {
            return "Keywords are case-sensitive: write '" + miscased(name) + "'.";
        }
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "elseif", "elif", "elsif" -> "Write 'Else If'.";
            case "for", "do", "repeat" -> "The only loop is 'While'.";
            case "continue" -> "Put the rest of the loop's body in an 'If'.";
            case "not" -> "For the opposite of a condition, compare it with 'False'.";
            case "function", "procedure", "def" -> "Write 'Routine'.";
            default -> null;
        };
    }
}
