package org.aleng.lang.values;

import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.shared.values.Numbers;

/** One key of a {@link Shape}. The index counts the object's numeric fields if this is one, else its other fields. */
public record Field(TruffleString key, int hash, Storage storage, int index) {
    public Object read(ShapedObject object) {
        if (storage == Storage.INT) {
            return readInt(object);
        } else if (storage == Storage.LONG) {
            return object.bits(index);
        }
        return storage == Storage.DOUBLE ? (Object) readDouble(object) : object.reference(index);
    }

    public int readInt(ShapedObject object) {
        return (int) object.bits(index);
    }

    public double readDouble(ShapedObject object) {
        return Double.longBitsToDouble(object.bits(index));
    }

    public boolean accepts(Object value) {
        return storage.accepts(value);
    }

    /** Writes a value that this {@link #accepts}. */
    public void write(ShapedObject object, Object value) {
        if (storage == Storage.INT) {
            object.setBits(index, (Integer) value);
        } else if (storage == Storage.LONG) {
            object.setBits(index, (Long) value);
        } else if (storage == Storage.DOUBLE) {
            object.setBits(index, Double.doubleToRawLongBits(Numbers.plainToDouble(value)));
        } else {
            object.setReference(index, value);
        }
    }
}
