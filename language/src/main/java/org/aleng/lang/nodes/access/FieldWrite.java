package org.aleng.lang.nodes.access;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.values.Field;
import org.aleng.lang.values.Shape;
import org.aleng.lang.values.ShapedObject;

/** How writing or adding one field goes for objects of one shape. All three parts are null if it cannot be cached. */
record FieldWrite(Shape before, Shape after, Field field) {
    static FieldWrite plan(ShapedObject object, TruffleString key, Object value) {
        Shape after = object.shape.isIrregular() ? null : object.prepare(key, value);
        return after == null ? new FieldWrite(null, null, null) : new FieldWrite(object.shape, after, after.find(key));
    }

    Assumption holds() {
        return MemberNode.currentness(after);
    }

    boolean fits(ShapedObject object, Object value) {
        return object.shape == before && field.accepts(value);
    }

    void apply(ShapedObject object, Object value) {
        if (before != after) {
            object.advance(before, after);
        }
        field.write(object, value);
    }
}
