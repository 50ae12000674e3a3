package org.aleng.shared.storage;

/**
 * A variable on the heap: a global, or a local that closures share. It holds numbers unboxed, so a loop over globals
 * allocates as little as a loop over locals.
 */
public final class Cell {
    private static final byte OBJECT = 0;
    private static final byte GUARDED = 1;
    private static final byte INT = 2;
    private static final byte DOUBLE = 3;
    private static final byte LONG = 4;

    private byte kind;
    private Object object;
    private long whole;
    private double real;

    public boolean isInt() {
        return kind == INT;
    }

    public boolean isLong() {
        return kind == LONG;
    }

    public boolean isDouble() {
        return kind == DOUBLE;
    }

    /** One test and not two, which the compiler could move apart. */
    public boolean isIntOrDouble() {
        return (kind | 1) == DOUBLE;
    }

    /** Whether {@link #getObject} has the value. */
    public boolean isBoxed() {
        return kind <= GUARDED;
    }

    /** Whether {@link #replaceObject} may be used. */
    public boolean isPlainObject() {
        return kind == OBJECT;
    }

    public boolean isSet() {
        return !isBoxed() || object != null;
    }

    public int getInt() {
        return (int) whole;
    }

    public long getLong() {
        return whole;
    }

    public double getDouble() {
        return real;
    }

    public Object getObject() {
        return object;
    }

    /** The value whatever its kind, or null if there is none yet. */
    public Object get() {
        return switch (kind) {
            case INT -> (Object) getInt();
            case LONG -> (Object) whole;
            case DOUBLE -> (Object) real;
            default -> object;
        };
    }

    /** For a cell that already holds an int or a long. A loop that leaves the kind alone need check it only once. */
    public void replaceWhole(long value) {
        whole = value;
    }

    public void replaceDouble(double value) {
        real = value;
    }

    public void replaceObject(Object value) {
        object = value;
    }

    public void setInt(int value) {
        become(INT, null);
        whole = value;
    }

    public void setLong(long value) {
        become(LONG, null);
        whole = value;
    }

    public void setDouble(double value) {
        become(DOUBLE, null);
        real = value;
    }

    public void setObject(Object value) {
        become(OBJECT, value);
    }

    public void set(Object value) {
        if (value instanceof Integer number) {
            setInt(number);
        } else if (value instanceof Long number) {
            setLong(number);
        } else if (value instanceof Double number) {
            setDouble(number);
        } else {
            setObject(value);
        }
    }

    /** Holds a value in a kind that no writer's fast path accepts, so that its {@link Global} sees the next write. */
    void setGuarded(Object value) {
        become(GUARDED, value);
    }

    private void become(byte newKind, Object value) {
        kind = newKind;
        object = value;
    }

    public Cell copy() {
        Cell copy = new Cell();
        copy.become(kind, object);
        copy.whole = whole;
        copy.real = real;
        return copy;
    }
}
