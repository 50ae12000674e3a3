package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.aleng.lang.AlengLanguage;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Library;

/** A set, a queue or a heap, as printing, copying, comparing and hosts need it. Hosts see an array that they cannot change. */
@ExportLibrary(InteropLibrary.class)
public abstract class ItemCollection extends BuiltinObject {
    /** Changes with every item that is added or removed. */
    protected int version;

    private AlengList shownToHost;
    private int shownVersion;

    protected ItemCollection(String typeName) {
        super(typeName);
    }

    /** A new list of the items, in the order in which a loop walks them. The node may be null. */
    public abstract AlengList items(LocatedNode at);

    /** A copy that has the same items. */
    public abstract ItemCollection copy();

    /** Puts a copy in the place of each value in it that could be changed or holds code, always in the same order. */
    public abstract void replaceParts(UnaryOperator<Object> copier);

    /** A list or a map that is equal for two collections of this type just when they are. */
    protected Object content(LocatedNode at) {
        return items(at);
    }

    @Override
    public final Library methods() {
        return AlengLanguage.get(null).methodsOf(typeName());
    }

    /** A walk of what the function gives, up to the first null. */
    protected final Cursor walk(Supplier<Object> next) {
        int startVersion = version;
        return new Cursor(false) {
            @Override
            protected boolean step(LocatedNode at) {
                if (version != startVersion) {
                    throw at.fail(ErrorKind.VALUE, "The {} was changed while the loop walked it.", typeName())
                            .hint("Walk a copy of its items: 'For item in collection.ToList()'.");
                }
                arriveAt(null, next.get());
                return value() != null;
            }
        };
    }

    @ExportMessage
    public final boolean hasArrayElements() {
        return true;
    }

    @ExportMessage
    public final long getArraySize() {
        return length();
    }

    @ExportMessage
    public final boolean isArrayElementReadable(long index) {
        return index >= 0 && index < length();
    }

    @ExportMessage
    @TruffleBoundary
    public final Object readArrayElement(long index) throws InvalidArrayIndexException {
        if (shownToHost == null || shownVersion != version) {
            shownToHost = items(null);
            shownVersion = version;
        }
        return shownToHost.readArrayElement(index);
    }
}
