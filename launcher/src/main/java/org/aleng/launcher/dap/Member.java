package org.aleng.launcher.dap;

import com.oracle.truffle.api.debug.DebugScope;
import com.oracle.truffle.api.debug.DebugValue;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.aleng.launcher.breakpoints.Values;

/** A row of the editor's tree of variables: a variable, an item, an entry or a field. The setter is null if it is read-only. */
record Member(String name, DebugValue value, Consumer<DebugValue> setter) {
    /** Only lists come in pages, so other collections are cut here. */
    private static final int MOST_LISTED = 10_000;

    private static Member of(DebugValue value) {
        return new Member(value.getName(), value, value.isWritable() ? value::set : null);
    }

    /** Those of the scope itself. Truffle leaves out its parent's. */
    static List<Member> variablesOf(DebugScope scope) {
        List<Member> members = new ArrayList<>();
        scope.getDeclaredValues().forEach(variable -> members.add(of(variable)));
        return members;
    }

    static boolean hasParts(DebugValue value) {
        return !value.isString() && !partsOf(value, 0, 1).isEmpty();
    }

    /** The count is 0 for all of them. */
    static List<Member> partsOf(DebugValue value, int start, int count) {
        int most = count > 0 ? count : value.isArray() ? Integer.MAX_VALUE : MOST_LISTED;
        List<Member> members = new ArrayList<>();
        if (value.isArray()) {
            List<DebugValue> items = value.getArray();
            for (int i = start; i < items.size() && members.size() < most; i++) {
                members.add(of(items.get(i)));
            }
        } else if (value.hasHashEntries()) {
            for (DebugValue entries = value.getHashEntriesIterator();
                    members.size() < most && entries.hasIteratorNextElement(); ) {
                List<DebugValue> entry = entries.getIteratorNextElement().getArray();
                DebugValue key = entry.get(0);
                members.add(new Member(nameOf(key), entry.get(1), changed -> value.putHashEntry(key, changed)));
            }
        } else if (value.hasIterator() && !value.isIterator()) {
            for (DebugValue items = value.getIterator(); members.size() < most && items.hasIteratorNextElement(); ) {
                members.add(new Member(String.valueOf(members.size()), items.getIteratorNextElement(), null));
            }
        } else if (value.getProperties() != null) {
            // Methods would only bury the fields.
            value.getProperties().stream()
                    .filter(field -> field.isReadable() && (field.isWritable() || !field.canExecute()))
                    .limit(most)
                    .forEach(field -> members.add(of(field)));
        }
        return members;
    }

    /** A key that looks like a name goes without quotes. The others keep theirs, so that {@code "1"} is not {@code 1}. */
    private static String nameOf(DebugValue key) {
        return key.isString() && key.asString().matches("[\\p{L}_][\\p{L}\\p{N}_]*")
                ? key.asString()
                : Values.briefly(key);
    }
}
