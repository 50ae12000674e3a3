package org.aleng.shared.errors;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/**
 * Fills in the templates of error messages. Nodes pass a template and raw values, so that no string is built in
 * compiled code. {@code {}} takes its argument as text, {@code {type}} names the argument's type with its article, and
 * {@code {value}} shows the argument as a script would write it.
 */
public final class Messages {
    /** For built-ins and scripts' functions alike. It takes the function, the wanted type, the parameter and the value. */
    public static final String WRONG_ARGUMENT = "'{}' needs {} for '{}', but got {type}.";

    private static final int LONGEST_VALUE = 60;

    private Messages() {}

    @TruffleBoundary
    public static String fill(ScriptLanguage language, String template, Object... arguments) {
        StringBuilder out = new StringBuilder();
        int position = 0;
        for (Object argument : arguments) {
            int open = template.indexOf('{', position);
            int close = template.indexOf('}', open);
            out.append(template, position, open);
            out.append(
                    switch (template.substring(open + 1, close)) {
                        case "type" ->
                            argument == Null.VALUE ? language.nullName() : withArticle(language.typeName(argument));
                        case "value" -> shown(language, argument);
                        default -> argument instanceof Double number ? Numbers.print(number) : String.valueOf(argument);
                    });
            position = close + 1;
        }
        return out.append(template, position, template.length()).toString();
    }

    public static String withArticle(String noun) {
        return noun.equals("Bytes") ? noun : ("aeiouAEIOU".indexOf(noun.charAt(0)) >= 0 ? "an " : "a ") + noun;
    }

    /** As in "1 item" and "2 items". */
    @TruffleBoundary
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static String shown(ScriptLanguage language, Object value) {
        String text = language.display(value, null);
        if (text.length() > LONGEST_VALUE && text.codePointCount(0, text.length()) > LONGEST_VALUE) {
            text = text.substring(0, text.offsetByCodePoints(0, LONGEST_VALUE)) + "...";
        }
        return value instanceof TruffleString ? Strings.quote(text) : text;
    }
}
