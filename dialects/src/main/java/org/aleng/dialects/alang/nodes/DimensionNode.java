package org.aleng.dialects.alang.nodes;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.dialects.alang.values.AlangArray;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.nodes.ExpressionNode;

/** {@code Array}: resizes the array that a variable holds, or makes a new one. */
@NodeChild(value = "size", type = ExpressionNode.class)
@NodeChild(value = "held", type = ExpressionNode.class)
public abstract class DimensionNode extends ExpressionNode {
    @Specialization
    final AlangArray resize(long size, Object held) {
        if (size < 0) {
            throw fail(ErrorKind.VALUE, "An array cannot have the size {}.", size);
        }
        AlangArray array = held instanceof AlangArray existing ? existing : new AlangArray(language());
        array.resize(limits().checkList(size, this));
        return array;
    }

    @Fallback
    final Object other(Object size, @SuppressWarnings("unused") Object held) {
        throw fail(ErrorKind.TYPE, "An array's size must be an integer, but got {type}.", size);
    }
}
