package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Numbers;

/** A loop's position in anything but a list or a string, which need only an index. */
public abstract class Cursor {
    private final boolean walksKeys;
    private Object key;
    private Object value;

    /** A loop with one variable gets the keys if {@code walksKeys}, else the values. */
    protected Cursor(boolean walksKeys) {
        this.walksKeys = walksKeys;
    }

    /** Calls {@link #arriveAt} and gives true, unless the walk is over. */
    protected abstract boolean step(LocatedNode at);

    protected void release() {}

    /** The key is null where the loop's own count will do. */
    protected final void arriveAt(Object nextKey, Object nextValue) {
        key = nextKey;
        value = nextValue;
    }

    @TruffleBoundary
    public final boolean advance(LocatedNode at) {
        return step(at);
    }

    @TruffleBoundary
    public final void close() {
        release();
    }

    public final Object key(int count) {
        return key == null ? (Object) count : key;
    }

    public final Object value() {
        return value;
    }

    public final Object item() {
        return walksKeys ? key : value;
    }

    @TruffleBoundary
    public static Cursor over(Object collection, LocatedNode at) {
        if (collection instanceof AlengMap map) {
            return new MapCursor(map);
        } else if (collection instanceof Sequence sequence) {
            return sequence.open(at);
        }
        Cursor foreign = collection instanceof BuiltinObject object ? object.open(at) : Foreign.cursor(collection, at);
        if (foreign == null) {
            throw at.fail(ErrorKind.TYPE, "'For' needs a List, a String or a Map to walk, but got {type}.", collection)
                    .hint(
                            Numbers.isNumber(collection)
                                    ? "To count, write 'For i = 0 until n'."
                                    : Foreign.accessHint(collection));
        }
        return foreign;
    }

    private static final class MapCursor extends Cursor {
        private final AlengMap map;
        private final int version;
        private int position;

        MapCursor(AlengMap map) {
            super(true);
            this.map = map;
            this.version = map.version();
        }

        @Override
        protected boolean step(LocatedNode at) {
            if (map.version() != version) {
                throw at.fail(ErrorKind.VALUE, "A key was added to or removed from the map while the loop walked it.")
                        .hint("Walk a copy of its keys: 'For key in Keys(map)'.");
            }
            for (; position < map.end(); position++) {
                Object found = map.keyAt(position);
                if (found != null) {
                    arriveAt(found, map.valueAt(position++));
                    return true;
                }
            }
            return false;
        }
    }
}
