package org.aleng.dialects.alang.nodes;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.dialects.alang.values.AlangArray;
import org.aleng.dialects.common.ForeignValues;
import org.aleng.shared.nodes.ExpressionNode;

/** Reads a cell of an array. */
@NodeChild(value = "array", type = ExpressionNode.class)
@NodeChild(value = "index", type = ExpressionNode.class)
public abstract class ReadItemNode extends ItemNode {
    @Specialization(guards = {"isInside(array, index)", "array.isInteger(cell(index))"})
    static long integer(AlangArray array, long index) {
        return array.getInteger(cell(index));
    }

    @Specialization(guards = {"isInside(array, index)", "array.isFloat(cell(index))"})
    static double real(AlangArray array, long index) {
        return array.getFloat(cell(index));
    }

    @Specialization(
            guards = "isInside(array, index)",
            replaces = {"integer", "real"})
    static Object any(AlangArray array, long index) {
        return array.get(cell(index));
    }

    @Fallback
    final Object other(Object array, Object index) {
        return ForeignValues.item(language(), array, foreignCell(array, index), this);
    }
}
