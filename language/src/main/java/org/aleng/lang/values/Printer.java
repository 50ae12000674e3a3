package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.aleng.lang.AlengLanguage;
import org.aleng.lang.numbers.Exact;
import org.aleng.shared.calls.Callable;
import org.aleng.shared.calls.Closure;
import org.aleng.shared.errors.Limits;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.storage.Namespace;
import org.aleng.shared.text.TextBuilder;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** Turns values into the text that {@code Print} writes. */
public final class Printer {
    private final StringBuilder out = new StringBuilder();
    private final LocatedNode at;
    private final Limits limits;

    /** The containers that are being printed. One that comes up again is a cycle. */
    private final Set<Object> open = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Another language may wrap one object anew on each read, so these are told apart by asking it. */
    private final List<Object> openForeign = new ArrayList<>();

    /** Whether a {@code ToString}, or any code of the host or another language, may run. */
    private final boolean runsCode;

    private Printer(LocatedNode at, boolean runsCode) {
        this.at = at;
        this.limits = AlengLanguage.get(at).limits();
        this.runsCode = runsCode;
    }

    /** For a tool that must not disturb the script. An instance shows its fields, whatever its {@code ToString} says. */
    @TruffleBoundary
    public static String inspect(Object value) {
        if (value instanceof TruffleString text) {
            return Strings.toJava(text);
        }
        Printer printer = new Printer(null, false);
        printer.value(value);
        return printer.out.toString();
    }

    /** The node may be null. */
    @TruffleBoundary
    public static String print(Object value, LocatedNode at) {
        if (value instanceof TruffleString text) {
            return Strings.toJava(text);
        } else if (value instanceof Integer || value instanceof Boolean) {
            return value.toString();
        }
        if (Numbers.isExact(value)) {
            return Exact.print(value, at);
        }
        return value instanceof Double number ? Numbers.print(number) : quote(value, at);
    }

    /** Adds what {@link #print} gives. */
    public static void append(TextBuilder out, Object value, LocatedNode at) {
        if (value instanceof TruffleString text) {
            out.append(text);
        } else if (value instanceof Integer
                || value instanceof Long
                || (value instanceof Double real && Numbers.isSafe(real))) {
            out.appendWhole(Exact.low(value));
        } else {
            out.append(print(value, at));
        }
    }

    /** As the value looks inside a list, where a string has its quotes. */
    @TruffleBoundary
    public static String quote(Object value, LocatedNode at) {
        Printer printer = new Printer(at, true);
        printer.value(value);
        return printer.out.toString();
    }

    private void value(Object value) {
        if (value instanceof TruffleString text) {
            write(Strings.quote(Strings.toJava(text)));
        } else if (Numbers.isNumber(value) || value instanceof Boolean) {
            write(print(value, at));
        } else if (value instanceof AlengList || value instanceof ShapedObject || value instanceof ItemCollection) {
            container(value, open.add(value));
        } else if (runsCode && (Foreign.isList(value) || Foreign.isPlainMap(value))) {
            foreignContainer(value);
        } else {
            write(atom(value));
        }
    }

    private String atom(Object value) {
        if (value instanceof Callable function) {
            return "<" + AlengType.nameOf(value) + ": " + Objects.requireNonNullElse(function.name(), "anonymous")
                    + ">";
        } else if (value instanceof Namespace module) {
            return "<Module: " + module.name() + ">";
        } else if (value instanceof BuiltinObject object) {
            return object.describe();
        } else if (value instanceof Sequence) {
            return "<Sequence>";
        }
        return Foreign.display(value, runsCode, at);
    }

    private void container(Object value, boolean firstVisit) {
        Closure custom = value instanceof Instance instance ? instance.type.findMethod("ToString") : null;
        if (runsCode && custom != null && custom.code.accepts(0)) {
            write(print(custom.callSlowly(at, value), at));
        } else if (value instanceof AlengList list) {
            items(list, firstVisit);
        } else if (value instanceof ItemCollection collection) {
            write(collection.typeName());
            items(collection.items(at), firstVisit);
        } else {
            write(value instanceof Instance instance ? instance.type.name() + "{" : "{");
            if (firstVisit) {
                fields((ShapedObject) value);
            }
            write(firstVisit ? "}" : "...}");
        }
        if (firstVisit) {
            open.remove(value);
        }
    }

    private void items(AlengList list, boolean firstVisit) {
        write("[");
        for (int i = 0; firstVisit && i < list.size; i++) {
            write(i == 0 ? "" : ", ");
            value(list.get(i));
        }
        write(firstVisit ? "]" : "...]");
    }

    private void fields(ShapedObject object) {
        String separator = "";
        // An item's ToString may change the object, so its positions cannot be trusted.
        for (Object key : object.keys()) {
            Object value = object.get(key);
            if (value != null) {
                entry(separator, key, value);
                separator = ", ";
            }
        }
    }

    private void entry(String separator, Object key, Object value) {
        write(separator);
        value(key);
        write(": ");
        value(value);
    }

    private void foreignContainer(Object value) {
        boolean isList = Foreign.isList(value);
        if (openForeign.stream().anyMatch(outer -> outer == value || Foreign.areIdentical(outer, value))) {
            write(isList ? "[...]" : "{...}");
            return;
        }
        openForeign.add(value);
        if (isList) {
            items(Foreign.toList(value, at), true);
        } else {
            write("{");
            Cursor entries = Foreign.entries(value, at);
            for (String separator = ""; entries.advance(at); separator = ", ") {
                entry(separator, entries.item(), entries.value());
            }
            write("}");
        }
        openForeign.remove(openForeign.size() - 1);
    }

    private void write(String text) {
        TruffleSafepoint.poll(at);
        limits.checkString((long) out.length() + text.length(), at);
        out.append(text);
    }
}
