package org.aleng.dialects.lns.values;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownKeyException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.interop.Adoption;
import org.aleng.shared.interop.MemberObject;
import org.aleng.shared.values.NameList;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/**
 * A map. Every key is a string, so {@code 1} and {@code "1"} are one key.
 *
 * <p>Maps are the only arrays that lns has. So a key that spells a small whole number is held as that number, and such
 * keys that lie close together index an array and are never printed or hashed.
 */
@ExportLibrary(InteropLibrary.class)
public final class LnsMap extends MemberObject {
    private static final Object[] EMPTY = {};

    /** How far beyond twice its size a map's array may reach. */
    private static final int SLACK = 16;

    private final ScriptLanguage language;

    /** The values of the keys from 0 up, with null for an absent one. */
    private Object[] dense = EMPTY;

    /** The other entries, by an {@code Integer} beyond the array or by a {@code TruffleString}. Null until there is one. */
    private Map<Object, Object> hashed;

    private int size;

    public LnsMap(ScriptLanguage language) {
        this.language = language;
    }

    @Override
    public ScriptLanguage language() {
        return language;
    }

    public int size() {
        return size;
    }

    public boolean isDense(int key) {
        return key >= 0 && key < dense.length;
    }

    /** Null if it is absent. */
    public Object getDense(int key) {
        return dense[key];
    }

    public void putDense(int key, Object value, LocatedNode at) {
        if (dense[key] == null) {
            size = at.limits().checkList(size + 1L, at);
        }
        CompilerDirectives.castExact(dense, Object[].class)[key] = value;
    }

    /** Null if it is absent. The key is any value, and the node may be null. */
    @TruffleBoundary
    public Object get(Object key, LocatedNode at) {
        Object own = ownKey(key, at);
        if (own instanceof Integer index && isDense(index)) {
            return dense[index];
        }
        return hashed == null ? null : hashed.get(own);
    }

    @TruffleBoundary
    public void put(Object key, Object value, LocatedNode at) {
        Object own = ownKey(key, at);
        if (get(own, at) == null) {
            size = language.limits().checkList(size + 1L, at);
        }
        if (own instanceof Integer index && (isDense(index) || index < 2L * size + SLACK)) {
            reach(index);
            dense[index] = value;
        } else {
            hashed = hashed == null ? new HashMap<>() : hashed;
            hashed.put(own, value);
        }
    }

    private void reach(int index) {
        if (isDense(index)) {
            return;
        }
        int before = dense.length;
        dense = Arrays.copyOf(dense, Math.max(index + 1, Math.max(4, before + before / 2)));
        for (int i = before; hashed != null && i < dense.length; i++) {
            dense[i] = hashed.remove(i);
        }
    }

    private Object ownKey(Object key, LocatedNode at) {
        if (Numbers.isPlain(key) && Numbers.plainToDouble(key) >= 0 && Numbers.isInt(Numbers.plainToDouble(key))) {
            return (int) Numbers.plainToDouble(key);
        }
        TruffleString text = Printer.text(language, key, at);
        int length = Strings.length(text);
        long number = 0;
        for (int i = 0; i < length; i++) {
            int digit = text.codePointAtIndexUncached(i, Strings.ENCODING) - '0';
            number = number * 10 + digit;
            if (digit < 0 || digit > 9 || number > Integer.MAX_VALUE || (number == 0 && length > 1)) {
                return text;
            }
        }
        return length == 0 ? text : (Object) (int) number;
    }

    /** Sorted as strings. */
    @TruffleBoundary
    List<TruffleString> keys() {
        List<TruffleString> keys = new ArrayList<>();
        for (int i = 0; i < dense.length; i++) {
            if (dense[i] != null) {
                keys.add(Printer.text(language, i, null));
                TruffleSafepoint.poll(null);
            }
        }
        for (Object key : hashed == null ? Set.of() : hashed.keySet()) {
            keys.add(Printer.text(language, key, null));
        }
        keys.sort((a, b) -> {
            TruffleSafepoint.poll(null);
            return Strings.compare(a, b);
        });
        return keys;
    }

    @Override
    public List<String> memberNames() {
        return keys().stream().map(Strings::toJava).toList();
    }

    @Override
    public Object member(String name) {
        return get(Strings.of(name), null);
    }

    @Override
    protected boolean canSet(String name) {
        return true;
    }

    @Override
    protected void setMember(String name, Object value) {
        put(Strings.of(name), value, null);
    }

    @ExportMessage
    boolean hasHashEntries() {
        return true;
    }

    @ExportMessage
    long getHashSize() {
        return size;
    }

    @ExportMessage(name = "isHashEntryReadable")
    @ExportMessage(name = "isHashEntryModifiable")
    boolean has(Object key) {
        return get(Adoption.adopt(language, key), null) != null;
    }

    @ExportMessage
    boolean isHashEntryInsertable(Object key) {
        return !has(key);
    }

    @ExportMessage
    @TruffleBoundary
    Object readHashValue(Object key) throws UnknownKeyException {
        Object value = get(Adoption.adopt(language, key), null);
        if (value == null) {
            throw UnknownKeyException.create(key);
        }
        return language.export(value);
    }

    @ExportMessage
    @TruffleBoundary
    void writeHashEntry(Object key, Object value) {
        put(Adoption.adopt(language, key), Adoption.adopt(language, value), null);
    }

    @ExportMessage
    @TruffleBoundary
    Object getHashEntriesIterator() throws UnsupportedMessageException {
        List<NameList> entries = new ArrayList<>();
        for (TruffleString key : keys()) {
            entries.add(new NameList(List.of(key, language.export(get(key, null)))));
        }
        return InteropLibrary.getUncached().getIterator(new NameList(entries));
    }
}
