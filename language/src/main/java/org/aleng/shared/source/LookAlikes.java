package org.aleng.shared.source;

import java.text.Normalizer;
import java.util.Locale;

/** Explains a character that has no place in code, and names the plain one that it resembles. */
final class LookAlikes {
    private static final String QUOTES = "\"'`\u2018\u2019\u201A\u201C\u201D\u201E\u00AB\u00BB\u2033\uFF02";
    private static final String DASHES = "\u2010\u2011\u2012\u2013\u2014\u2212";

    private LookAlikes() {}

    static boolean isQuote(int c) {
        return QUOTES.indexOf(c) >= 0;
    }

    static Diagnostic explain(int c, Span span) {
        if (c == 0) {
            return new Diagnostic(
                    span,
                    "The file holds a NUL character, so it is binary or UTF-16 without a byte-order mark.",
                    "Save it as UTF-8.");
        }
        String plain = plainForm(c);
        String hint = null;
        if (isQuote(c)) {
            hint = "Strings go between straight double quotes: \"text\".";
        } else if (plain != null) {
            hint = "Write '" + plain + "' instead.";
        } else if (isInvisible(c)) {
            hint = "It is invisible; delete it.";
        }
        return new Diagnostic(span, "Unexpected character " + describe(c) + ".", hint);
    }

    private static String describe(int c) {
        if (c > ' ' && c < 127) {
            return c == '\'' ? "\"'\"" : "'" + (char) c + "'";
        }
        String name = Character.getName(c);
        String code = String.format(Locale.ROOT, "U+%04X", c) + (name == null ? "" : " " + name);
        return isInvisible(c) ? code : "'" + Character.toString(c) + "' (" + code + ")";
    }

    private static boolean isInvisible(int c) {
        int type = Character.getType(c);
        return type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE;
    }

    private static String plainForm(int c) {
        if (DASHES.indexOf(c) >= 0) {
            return "-";
        }
        return switch (c) {
            case '\u00D7', '\u2217' -> "*";
            case '\u00F7', '\u2215' -> "/";
            case '\u2260' -> "!=";
            case '\u2264' -> "<=";
            case '\u2265' -> ">=";
            default -> compatibleForm(c);
        };
    }

    private static String compatibleForm(int c) {
        String plain = Normalizer.normalize(Character.toString(c), Normalizer.Form.NFKC);
        return c > 127 && plain.length() == 1 && plain.charAt(0) < 127 ? plain : null;
    }
}
