package org.aleng.lang.builtins.json;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Foreign;
import org.aleng.lang.values.Printer;
import org.aleng.lang.values.ShapedObject;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.text.TextBuilder;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** Writes values as JSON, laid out as JavaScript does, with a stack of its own so that no depth is too great. */
final class JsonWriter {
    /** Another language may wrap one object anew on each read, so a cycle of those shows only by its depth. */
    private static final int DEEPEST_FOREIGN = 10_000;

    private static final int LONGEST_PATH = 8;
    private static final int PIECE = 1 << 16;

    /** A list or a map that is being written. A list has no keys. */
    private static final class Level {
        final Object source;
        final List<Object> keys;
        final AlengList values;
        int written;

        Level(Object source, List<Object> keys, AlengList values) {
            this.source = source;
            this.keys = keys;
            this.values = values;
        }
    }

    private final TextBuilder out;
    private final List<Level> levels = new ArrayList<>();
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());
    private final int indent;
    private final LocatedNode at;

    private JsonWriter(int indent, LocatedNode at) {
        this.out = new TextBuilder(at);
        this.indent = indent;
        this.at = at;
    }

    static TruffleString write(Object value, int indent, LocatedNode at) {
        JsonWriter writer = new JsonWriter(indent, at);
        writer.begin(value);
        while (!writer.levels.isEmpty()) {
            writer.advance(writer.levels.get(writer.levels.size() - 1));
        }
        return writer.out.toText();
    }

    /** Writes a plain value, or the start of a list or a map. */
    private void begin(Object value) {
        if (value instanceof TruffleString text) {
            quote(Strings.toJava(text));
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            throw unwritable(ErrorKind.VALUE, Numbers.print(number));
        } else if (Numbers.isNumber(value) || value instanceof Boolean || value == Null.VALUE) {
            out.append(value == Null.VALUE ? "null" : Printer.print(value, at));
        } else {
            if (!open.add(value) || (levels.size() > DEEPEST_FOREIGN && Foreign.is(value))) {
                throw unwritable(ErrorKind.VALUE, "a cycle");
            }
            Level level = levelOf(value);
            levels.add(level);
            out.append(level.keys == null ? "[" : "{");
        }
    }

    private Level levelOf(Object value) {
        if (value instanceof AlengList || Foreign.isList(value)) {
            return new Level(value, null, value instanceof AlengList own ? own : Foreign.toList(value, at));
        } else if (!(value instanceof ShapedObject || Foreign.isPlainMap(value))) {
            throw unwritable(ErrorKind.TYPE, Messages.fill(at.language(), "{type}", value));
        }
        ShapedObject map = value instanceof ShapedObject own ? own : Foreign.toMap(value, at);
        List<Object> keys = map.keys();
        AlengList values = new AlengList(new Object[keys.size()], keys.size());
        for (int i = 0; i < keys.size(); i++) {
            TruffleSafepoint.poll(at);
            Object key = keys.get(i);
            if (!(key instanceof TruffleString) && map.get(Strings.of(Printer.print(key, at))) != null) {
                throw unwritable(
                        ErrorKind.VALUE, "a map whose key " + Printer.print(key, at) + " is also there as a string");
            }
            values.set(i, map.get(key));
        }
        return new Level(value, keys, values);
    }

    /** Writes the next item of the innermost level, or its end. */
    private void advance(Level level) {
        if (level.written >= level.values.size) {
            levels.remove(levels.size() - 1);
            open.remove(level.source);
            if (level.written > 0) {
                breakLine();
            }
            out.append(level.keys == null ? "]" : "}");
            return;
        }
        int index = level.written++;
        out.append(index == 0 ? "" : ",");
        breakLine();
        if (level.keys != null) {
            quote(Printer.print(level.keys.get(index), at));
            out.append(indent == 0 ? ":" : ": ");
        }
        begin(level.values.get(index));
    }

    private void breakLine() {
        if (indent > 0) {
            out.append("\n" + " ".repeat(indent * levels.size()));
        }
    }

    private void quote(String text) {
        out.append("\"");
        int done = 0;
        for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
            // Half a pair, which only JSON can spell, has no form in UTF-8.
            boolean isHalf = Character.getType(text.codePointAt(i)) == Character.SURROGATE;
            // In pieces, as escapes can make the text six times as long.
            if (isHalf || i - done >= PIECE) {
                out.append(
                        escaped(text.substring(done, i)) + (isHalf ? "\\u" + Integer.toHexString(text.charAt(i)) : ""));
                done = isHalf ? i + 1 : i;
            }
        }
        out.append(escaped(text.substring(done)) + "\"");
    }

    private static String escaped(String text) {
        StringBuilder escaped = new StringBuilder(text.length());
        JsonStringEncoder.getInstance().quoteAsString(text, escaped);
        return escaped.toString();
    }

    private ScriptError unwritable(ErrorKind kind, String what) {
        StringBuilder path = new StringBuilder();
        for (Level level : levels.subList(0, Math.min(levels.size(), LONGEST_PATH))) {
            Object key = level.keys == null ? (Object) (level.written - 1) : level.keys.get(level.written - 1);
            path.append(Messages.fill(at.language(), "[{value}]", key));
        }
        String place = levels.isEmpty() ? "" : " at " + path + (levels.size() > LONGEST_PATH ? "..." : "");
        return at.fail(kind, "JSON cannot hold {}{}.", what, place);
    }
}
