package org.aleng.lang.builtins.json;

import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Bytes;
import org.aleng.lang.values.Foreign;
import org.aleng.lang.values.ItemCollection;
import org.aleng.lang.values.Printer;
import org.aleng.lang.values.ShapedObject;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.text.Characters;
import org.aleng.shared.text.TextBuilder;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** Writes values as JSON, laid out as JavaScript does, with a stack of its own so that no depth is too great. */
public final class JsonWriter {
    /** Another language may wrap one object anew on each read, so a cycle of those shows only by its depth. */
    private static final int DEEPEST_FOREIGN = 10_000;

    private static final int LONGEST_PATH = 8;

    /** A list or a map that is being written. One of the two is null. */
    private static final class Level {
        final Object source;
        final AlengList list;
        final ShapedObject map;
        int position;
        Object key;

        Level(Object source, AlengList list, ShapedObject map) {
            this.source = source;
            this.list = list;
            this.map = map;
        }
    }

    private final TextBuilder out;
    private final List<Level> levels = new ArrayList<>();
    private final int indent;
    private final LocatedNode at;

    /** The sources of the levels past {@link #LONGEST_PATH}, which would take too long to search. */
    private Set<Object> deep;

    private JsonWriter(int indent, LocatedNode at) {
        this.out = new TextBuilder(at, 256);
        this.indent = indent;
        this.at = at;
    }

    public static TruffleString write(Object value, int indent, LocatedNode at) {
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
            quote(text);
        } else if (value instanceof Double number && !Double.isFinite(number)) {
            throw unwritable(ErrorKind.VALUE, Numbers.print(number));
        } else if (value == Null.VALUE) {
            out.append("null");
        } else if (Numbers.isNumber(value) || value instanceof Boolean) {
            Printer.append(out, value, at);
        } else if (isOpen(value) || (levels.size() > DEEPEST_FOREIGN && Foreign.is(value))) {
            throw unwritable(ErrorKind.VALUE, "a cycle");
        } else {
            Level level = levelOf(value);
            levels.add(level);
            out.appendCode(level.list != null ? '[' : '{');
        }
    }

    private boolean isOpen(Object value) {
        for (int i = 0; i < Math.min(levels.size(), LONGEST_PATH); i++) {
            if (levels.get(i).source == value) {
                return true;
            }
        }
        if (deep == null && levels.size() >= LONGEST_PATH) {
            deep = Collections.newSetFromMap(new IdentityHashMap<>());
        }
        return levels.size() >= LONGEST_PATH && !deep.add(value);
    }

    private Level levelOf(Object value) {
        if (value instanceof AlengList list) {
            return new Level(value, list, null);
        } else if (value instanceof ShapedObject map) {
            return new Level(value, null, map);
        } else if (value instanceof ItemCollection collection) {
            return new Level(value, collection.items(at), null);
        } else if (Foreign.isList(value)) {
            return new Level(value, Foreign.toList(value, at), null);
        } else if (Foreign.isPlainMap(value)) {
            return new Level(value, null, Foreign.toMap(value, at));
        }
        throw unwritable(ErrorKind.TYPE, Messages.fill(at.language(), "{type}", value));
    }

    /** Writes the next item of the innermost level, or its end. */
    private void advance(Level level) {
        Object key = null;
        while (key == null && level.position < (level.list != null ? level.list.size : level.map.end())) {
            key = level.list != null ? (Object) level.position : level.map.keyAt(level.position);
            level.position++;
        }
        if (key == null) {
            end(level);
            return;
        } else if (level.key != null) {
            out.appendCode(',');
        }
        level.key = key;
        breakLine();
        if (level.list != null) {
            begin(level.list.get(level.position - 1));
            return;
        }
        quote(key instanceof TruffleString name ? name : spell(key, level.map));
        out.append(indent == 0 ? ":" : ": ");
        begin(level.map.valueAt(level.position - 1));
    }

    private void end(Level level) {
        levels.remove(levels.size() - 1);
        if (levels.size() >= LONGEST_PATH) {
            deep.remove(level.source);
        }
        if (level.key != null) {
            breakLine();
        }
        out.appendCode(level.list != null ? ']' : '}');
    }

    private TruffleString spell(Object key, ShapedObject map) {
        TruffleString name = Strings.of(Printer.print(key, at));
        if (key instanceof Bytes || map.get(name) != null) {
            levels.remove(levels.size() - 1);
            throw unwritable(
                    ErrorKind.VALUE,
                    key instanceof Bytes
                            ? "a map with Bytes for a key"
                            : "a map whose key " + name + " is also there as a string");
        }
        return name;
    }

    private void breakLine() {
        if (indent > 0) {
            out.appendCode('\n');
            out.repeat(' ', indent * levels.size());
        }
    }

    private void quote(TruffleString string) {
        Characters text = Characters.of(string);
        out.appendCode('"');
        int done = 0;
        for (int i = 0; i < text.length(); i++) {
            int c = text.at(i);
            // Half a pair, which only JSON can spell, has no form in UTF-8.
            if (c < ' ' || c == '"' || c == '\\' || (c >= Character.MIN_SURROGATE && c <= Character.MAX_SURROGATE)) {
                out.append(text, done, i);
                escape(c);
                done = i + 1;
            }
        }
        out.append(text, done, text.length());
        out.appendCode('"');
    }

    private void escape(int c) {
        int index = "\"\\\b\f\n\r\t".indexOf(c);
        out.appendCode('\\');
        if (index >= 0) {
            out.appendCode("\"\\bfnrt".charAt(index));
        } else {
            out.appendCode('u');
            out.append((c < ' ' ? HexFormat.of().withUpperCase() : HexFormat.of()).toHexDigits((char) c));
        }
    }

    private ScriptError unwritable(ErrorKind kind, String what) {
        StringBuilder path = new StringBuilder();
        for (Level level : levels.subList(0, Math.min(levels.size(), LONGEST_PATH))) {
            path.append(Messages.fill(at.language(), "[{value}]", level.key));
        }
        String place = levels.isEmpty() ? "" : " at " + path + (levels.size() > LONGEST_PATH ? "..." : "");
        return at.fail(kind, "JSON cannot hold {}{}.", what, place);
    }
}
