package org.aleng.lang.nodes.literals;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import java.util.List;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.MapKeys;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.nodes.ExpressionNode;

/** A map literal that is not a record: its keys are computed, repeated, many, or not strings. */
public final class MapNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] keys;

    @Children
    private final ExpressionNode[] values;

    public MapNode(List<ExpressionNode> keys, List<ExpressionNode> values) {
        this.keys = keys.toArray(new ExpressionNode[0]);
        this.values = values.toArray(new ExpressionNode[0]);
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        AlengMap map = AlengMap.empty(this);
        for (int i = 0; i < keys.length; i++) {
            Object key = keys[i].execute(frame);
            put(map, key, values[i].execute(frame), keys[i]);
        }
        return map;
    }

    @TruffleBoundary
    private static void put(AlengMap map, Object key, Object value, LocatedNode at) {
        map.put(MapKeys.key(key, at), value);
    }
}
