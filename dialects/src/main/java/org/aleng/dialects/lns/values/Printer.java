package org.aleng.dialects.lns.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.HashSet;
import java.util.Set;
import org.aleng.dialects.common.ForeignValues;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.storage.Namespace;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** The printed forms of lns's values, which are also what they mean as keys. The node may be null throughout. */
public final class Printer {
    private final ScriptLanguage language;
    private final LocatedNode at;
    private final StringBuilder out = new StringBuilder();
    private final Set<LnsMap> unfinished = new HashSet<>();

    private Printer(ScriptLanguage language, LocatedNode at) {
        this.language = language;
        this.at = at;
    }

    public static TruffleString text(ScriptLanguage language, Object value, LocatedNode at) {
        return value instanceof TruffleString text ? text : Strings.of(print(language, value, at));
    }

    @TruffleBoundary
    public static String print(ScriptLanguage language, Object value, LocatedNode at) {
        if (value instanceof Double number) {
            return Numbers.print(number);
        } else if (value instanceof Integer || value instanceof Boolean || value instanceof TruffleString) {
            return value.toString();
        } else if (value instanceof LnsMap map) {
            return new Printer(language, at).append(map).toString();
        } else if (value instanceof LnsContext context) {
            return "<context '" + context.name() + "'>";
        } else if (value instanceof Callable function && function.language() == language) {
            return "<function '" + function.name() + "'>";
        } else if (value instanceof Namespace module && module.language() == language) {
            return "<context '" + module.name() + "'>";
        }
        return ForeignValues.display(value);
    }

    private StringBuilder append(LnsMap map) {
        if (!unfinished.add(map)) {
            return out.append("{...}");
        }
        String separator = "";
        out.append('{');
        for (TruffleString key : map.keys()) {
            out.append(separator).append('"').append(Strings.toJava(key)).append("\" : ");
            Object value = map.get(key, at);
            if (value instanceof LnsMap inner) {
                append(inner);
            } else {
                String quote = value instanceof TruffleString ? "\"" : "";
                out.append(quote).append(print(language, value, at)).append(quote);
            }
            separator = ", ";
            language.limits().checkString(out.length(), at);
            TruffleSafepoint.poll(at);
        }
        unfinished.remove(map);
        return out.append('}');
    }
}
