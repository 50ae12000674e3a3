package org.aleng.shared.text;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.Locale;
import org.aleng.shared.errors.LocatedNode;

/** Capital and small letters by Unicode's rules. The JDK takes quadratic time for a text full of ß, İ or Σ. */
public final class CaseChange {
    private static final int SIGMA = 'Σ';
    private static final int DOTTED_I = 'İ';

    /** The punctuation that may stand inside a word. */
    private static final String INSIDE_WORDS =
            "'.:\u00B7\u0387\u055F\u05F4\u2018\u2019\u2024\u2027\uFE13\uFE52\uFE55\uFF07\uFF0E\uFF1A";

    private CaseChange() {}

    @TruffleBoundary
    public static TruffleString upper(TruffleString text, LocatedNode at) {
        Characters source = Characters.of(text);
        TextBuilder out = new TextBuilder(at, source.length());
        for (int i = 0; i < source.length(); i++) {
            int code = source.at(i);
            if (code < 0x80) {
                out.appendCode(code >= 'a' && code <= 'z' ? code - 32 : code);
            } else {
                // One letter can become several.
                out.append(Character.toString(code).toUpperCase(Locale.ROOT));
            }
        }
        return out.toText();
    }

    @TruffleBoundary
    public static TruffleString lower(TruffleString text, LocatedNode at) {
        Characters source = Characters.of(text);
        TextBuilder out = new TextBuilder(at, source.length());
        for (int i = 0; i < source.length(); i++) {
            int code = source.at(i);
            if (code < 0x80) {
                out.appendCode(code >= 'A' && code <= 'Z' ? code + 32 : code);
            } else if (code == DOTTED_I) {
                out.append("i\u0307");
            } else {
                boolean endsWord = code == SIGMA && hasLetterBeside(source, i, -1) && !hasLetterBeside(source, i, 1);
                out.appendCode(endsWord ? 'ς' : Character.toLowerCase(code));
            }
        }
        return out.toText();
    }

    private static boolean hasLetterBeside(Characters source, int index, int direction) {
        for (int i = index + direction; i >= 0 && i < source.length(); i += direction) {
            int code = source.at(i);
            if (!isIgnorable(code)) {
                return Character.isLowerCase(code) || Character.isUpperCase(code) || Character.isTitleCase(code);
            }
        }
        return false;
    }

    private static boolean isIgnorable(int code) {
        int type = Character.getType(code);
        return type == Character.NON_SPACING_MARK
                || type == Character.ENCLOSING_MARK
                || type == Character.FORMAT
                || type == Character.MODIFIER_LETTER
                || type == Character.MODIFIER_SYMBOL
                || INSIDE_WORDS.indexOf(code) >= 0;
    }
}
