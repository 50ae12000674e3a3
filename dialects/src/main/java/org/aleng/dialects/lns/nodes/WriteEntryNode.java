package org.aleng.dialects.lns.nodes;

import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.dialects.lns.values.Foreign;
import org.aleng.dialects.lns.values.LnsMap;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Numbers;

/** {@code map[key] = value}. */
@NodeChild(value = "map", type = ExpressionNode.class)
@NodeChild(value = "key", type = ExpressionNode.class)
@NodeChild(value = "value", type = ExpressionNode.class)
@ImportStatic({Numbers.class, ReadEntryNode.class})
public abstract class WriteEntryNode extends ExpressionNode {
    @Specialization(guards = "map.isDense(key)")
    final Object atInt(LnsMap map, int key, Object value) {
        map.putDense(key, value, this);
        return value;
    }

    @Specialization(guards = {"isInt(key)", "map.isDense(whole(key))"})
    final Object atDouble(LnsMap map, double key, Object value) {
        return atInt(map, (int) key, value);
    }

    @Fallback
    final Object other(Object map, Object key, Object value) {
        if (map instanceof LnsMap own) {
            own.put(key, value, this);
        } else {
            Foreign.setEntry(map, key, value, this);
        }
        return value;
    }
}
