package org.aleng.lang.builtins.time;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.List;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Strings;

/** A pattern in strftime's notation, taken apart. Fields that stand for several others, such as {@code %F}, are spelled out. */
final class DatePattern {
    static final String[] MONTHS =
            "January February March April May June July August September October November December".split(" ", -1);
    static final String[] WEEKDAYS = "Monday Tuesday Wednesday Thursday Friday Saturday Sunday".split(" ", -1);

    private static final String LETTERS = "aAbBCdfgGHIjmMpPsSuUVwWyYzZ";

    /** Stands for the letter of a part that is plain text. */
    static final char TEXT = ' ';

    /** The flag is what stood before the letter, out of {@code -_0:}, or a space. */
    record Part(char letter, char flag, String text) {}

    final List<Part> parts = new ArrayList<>();

    /** The last pattern of a context, which in a loop is the next one too. */
    private static final class Recent {
        TruffleString source;
        DatePattern pattern;
    }

    private DatePattern() {}

    static DatePattern of(TruffleString source, LocatedNode at) {
        Recent recent = at.context().state(Recent.class, Recent::new);
        if (recent.source == null || !Strings.equal(recent.source, source)) {
            DatePattern pattern = new DatePattern();
            pattern.add(Strings.toJava(source), at);
            recent.source = source;
            recent.pattern = pattern;
        }
        return recent.pattern;
    }

    private void add(String source, LocatedNode at) {
        int done = 0;
        for (int sign = source.indexOf('%'); sign >= 0; sign = source.indexOf('%', done)) {
            TruffleSafepoint.poll(at);
            addText(source.substring(done, sign));
            boolean flagged = sign + 1 < source.length() && "-_0:".indexOf(source.charAt(sign + 1)) >= 0;
            done = Math.min(sign + (flagged ? 3 : 2), source.length());
            char letter = source.charAt(done - 1);
            char flag = flagged ? source.charAt(sign + 1) : ' ';
            if (letter == '%' && done > sign + 1) {
                addText("%");
            } else if (LETTERS.indexOf(letter) >= 0) {
                parts.add(new Part(letter, flag, null));
            } else if ("ekl".indexOf(letter) >= 0) {
                parts.add(new Part("dHI".charAt("ekl".indexOf(letter)), flagged ? flag : '_', null));
            } else if (spelledOut(letter) != null) {
                add(spelledOut(letter), at);
            } else {
                throw at.fail(ErrorKind.VALUE, "A date's pattern has no field '{}'.", source.substring(sign, done))
                        .hint("The commonest are in \"%Y-%m-%d %H:%M:%S %z\". Write %% for a percent sign.");
            }
        }
        addText(source.substring(done));
    }

    private void addText(String text) {
        if (!text.isEmpty()) {
            parts.add(new Part(TEXT, ' ', text));
        }
    }

    private static String spelledOut(char letter) {
        return switch (letter) {
            case 'c' -> "%a %b %e %T %Y";
            case 'D', 'x' -> "%m/%d/%y";
            case 'F' -> "%Y-%m-%d";
            case 'h' -> "%b";
            case 'n' -> "\n";
            case 'r' -> "%I:%M:%S %p";
            case 'R' -> "%H:%M";
            case 't' -> "\t";
            case 'T', 'X' -> "%H:%M:%S";
            default -> null;
        };
    }

    /** How many digits a numeric field takes. */
    static int width(char letter) {
        return switch (letter) {
            case 's', 'u', 'w' -> 1;
            case 'j' -> 3;
            case 'G', 'Y' -> 4;
            case 'f' -> 6;
            default -> 2;
        };
    }
}
