package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownKeyException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.interop.UnsupportedTypeException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import java.util.List;
import org.aleng.lang.AlengLanguage;
import org.aleng.shared.interop.Adoption;
import org.aleng.shared.values.Strings;

/** A map. Other languages see its entries as a hash, and those with string keys as members too. */
@ExportLibrary(InteropLibrary.class)
public final class AlengMap extends ShapedObject {
    /** The caller writes each of the shape's fields. */
    public AlengMap(Shape shape) {
        super(shape);
    }

    /** The node may be null. */
    public static AlengMap empty(Node at) {
        return new AlengMap(AlengLanguage.get(at).emptyMap());
    }

    @Override
    protected boolean canRemove(String name) {
        return true;
    }

    @Override
    protected void deleteMember(String name) {
        remove(Strings.of(name));
    }

    private Object keyFor(Object foreignKey) {
        return MapKeys.tryKey(Adoption.adopt(language(), foreignKey));
    }

    @ExportMessage
    boolean hasHashEntries() {
        return true;
    }

    @ExportMessage
    long getHashSize() {
        return size();
    }

    @ExportMessage(name = "isHashEntryReadable")
    @ExportMessage(name = "isHashEntryModifiable")
    @ExportMessage(name = "isHashEntryRemovable")
    @TruffleBoundary
    boolean hasEntry(Object key) {
        Object own = keyFor(key);
        return own != null && get(own) != null;
    }

    @ExportMessage
    @TruffleBoundary
    boolean isHashEntryInsertable(Object key) {
        return keyFor(key) != null && !hasEntry(key);
    }

    @ExportMessage
    @TruffleBoundary
    Object readHashValue(Object key) throws UnknownKeyException {
        if (!hasEntry(key)) {
            throw UnknownKeyException.create(key);
        }
        return language().export(get(keyFor(key)));
    }

    @ExportMessage
    @TruffleBoundary
    void writeHashEntry(Object key, Object value) throws UnsupportedTypeException {
        if (keyFor(key) == null) {
            throw UnsupportedTypeException.create(
                    new Object[] {key}, "A key must be a string, a number, a boolean or a list of those.");
        }
        put(keyFor(key), Adoption.adopt(language(), value));
    }

    @ExportMessage
    @TruffleBoundary
    void removeHashEntry(Object key) throws UnknownKeyException {
        if (!hasEntry(key)) {
            throw UnknownKeyException.create(key);
        }
        remove(keyFor(key));
    }

    @ExportMessage
    @TruffleBoundary
    Object getHashEntriesIterator() throws UnsupportedMessageException {
        List<AlengList> entries =
                keys().stream().map(key -> AlengList.of(List.of(key, get(key)))).toList();
        return InteropLibrary.getUncached().getIterator(AlengList.of(entries));
    }
}
