package org.aleng.dialects.lns.nodes;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.dialects.lns.values.Foreign;
import org.aleng.dialects.lns.values.LnsMap;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Null;

/** {@code map[key]}, which is null for an absent key. */
@NodeChild(value = "map", type = ExpressionNode.class)
@NodeChild(value = "key", type = ExpressionNode.class)
public abstract class ReadEntryNode extends ExpressionNode {
    @Specialization(guards = "map.isDense(key)")
    static Object atInt(LnsMap map, int key) {
        return orNull(map.getDense(key));
    }

    @Specialization(guards = {"isInt(key)", "map.isDense(whole(key))"})
    static Object atDouble(LnsMap map, double key) {
        return atInt(map, whole(key));
    }

    @Fallback
    final Object other(Object map, Object key) {
        return orNull(map instanceof LnsMap own ? own.get(key, this) : Foreign.entry(map, key, this));
    }

    static int whole(double key) {
        return (int) key;
    }

    private static Object orNull(Object value) {
        return value == null ? Null.VALUE : value;
    }
}
