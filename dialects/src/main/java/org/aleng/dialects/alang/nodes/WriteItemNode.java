package org.aleng.dialects.alang.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.interop.InteropException;
import com.oracle.truffle.api.interop.InteropLibrary;
import org.aleng.dialects.alang.values.AlangArray;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.nodes.ExpressionNode;

/** Writes a cell of an array. */
@NodeChild(value = "array", type = ExpressionNode.class)
@NodeChild(value = "index", type = ExpressionNode.class)
@NodeChild(value = "value", type = ExpressionNode.class)
public abstract class WriteItemNode extends ItemNode {
    @Specialization(guards = "isInside(array, index)")
    static long integer(AlangArray array, long index, long value) {
        array.setInteger(cell(index), value);
        return value;
    }

    @Specialization(guards = "isInside(array, index)")
    static double real(AlangArray array, long index, double value) {
        array.setFloat(cell(index), value);
        return value;
    }

    @Specialization(
            guards = "isInside(array, index)",
            replaces = {"integer", "real"})
    static Object any(AlangArray array, long index, Object value) {
        array.set(cell(index), value);
        return value;
    }

    @Fallback
    @TruffleBoundary
    final Object other(Object array, Object index, Object value) {
        try {
            InteropLibrary.getUncached().writeArrayElement(array, foreignCell(array, index), value);
            return value;
        } catch (InteropException e) {
            throw fail(ErrorKind.TYPE, "This array does not take {type}.", value);
        }
    }
}
