package org.aleng.dialects.alang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.InvalidArrayIndexException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import java.util.Arrays;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.Limits;
import org.aleng.shared.interop.Adoption;
import org.aleng.shared.interop.ScriptObject;

/**
 * An array. Its cells count from 0 here and for other languages, and from 1 in Alang.
 *
 * <p>A new cell holds the integer 0, so every array starts as a {@code long[]}. The first value of another type adds a
 * second array beside it. Floats keep their bits in the first, so no number is ever boxed.
 */
@ExportLibrary(InteropLibrary.class)
public final class AlangArray extends ScriptObject {
    private static final Object FLOAT = new Object();

    private final ScriptLanguage language;
    private long[] numbers = new long[0];

    /** For each cell: null for an integer, {@link #FLOAT} for a float, or else its value. Null while all are integers. */
    private Object[] others;

    private int size;

    public AlangArray(ScriptLanguage language) {
        this.language = language;
    }

    @Override
    public ScriptLanguage language() {
        return language;
    }

    public int size() {
        return size;
    }

    @TruffleBoundary
    public void resize(int wanted) {
        if (wanted > numbers.length || wanted < numbers.length / 4) {
            // Programs grow an array one cell at a time, which must not copy it each time.
            int capacity = wanted > size ? Math.max(wanted, Math.min(size + size / 2, Limits.CEILING)) : wanted;
            numbers = Arrays.copyOf(numbers, capacity);
            others = others == null ? null : Arrays.copyOf(others, capacity);
        }
        for (int i = wanted; i < Math.min(size, numbers.length); i++) {
            setInteger(i, 0);
        }
        size = wanted;
    }

    public boolean isInteger(int cell) {
        return others == null || others[cell] == null;
    }

    public boolean isFloat(int cell) {
        return others != null && others[cell] == FLOAT;
    }

    public long getInteger(int cell) {
        return numbers[cell];
    }

    public double getFloat(int cell) {
        return Double.longBitsToDouble(numbers[cell]);
    }

    public Object get(int cell) {
        if (isInteger(cell)) {
            return getInteger(cell);
        }
        return isFloat(cell) ? (Object) getFloat(cell) : others[cell];
    }

    public void setInteger(int cell, long value) {
        numbers[cell] = value;
        if (others != null) {
            others[cell] = null;
        }
    }

    public void setFloat(int cell, double value) {
        numbers[cell] = Double.doubleToRawLongBits(value);
        if (!isFloat(cell)) {
            setOther(cell, FLOAT);
        }
    }

    public void set(int cell, Object value) {
        if (value instanceof Long whole) {
            setInteger(cell, whole);
        } else if (value instanceof Double real) {
            setFloat(cell, real);
        } else {
            setOther(cell, value);
        }
    }

    private void setOther(int cell, Object value) {
        if (others == null) {
            others = new Object[numbers.length];
        }
        others[cell] = value;
    }

    @ExportMessage
    boolean hasArrayElements() {
        return true;
    }

    @ExportMessage
    long getArraySize() {
        return size;
    }

    @ExportMessage(name = "isArrayElementReadable")
    @ExportMessage(name = "isArrayElementModifiable")
    boolean holds(long cell) {
        return cell >= 0 && cell < size;
    }

    @ExportMessage
    boolean isArrayElementInsertable(@SuppressWarnings("unused") long cell) {
        return false;
    }

    @ExportMessage
    Object readArrayElement(long cell) throws InvalidArrayIndexException {
        return get(checked(cell));
    }

    @ExportMessage
    @TruffleBoundary
    void writeArrayElement(long cell, Object value) throws InvalidArrayIndexException {
        set(checked(cell), Adoption.adopt(language, value));
    }

    private int checked(long cell) throws InvalidArrayIndexException {
        if (!holds(cell)) {
            throw InvalidArrayIndexException.create(cell);
        }
        return (int) cell;
    }
}
