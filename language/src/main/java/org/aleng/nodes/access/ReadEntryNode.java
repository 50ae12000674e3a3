package org.aleng.nodes.access;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.profiles.InlinedConditionProfile;
import com.oracle.truffle.api.profiles.InlinedCountingConditionProfile;
import org.aleng.nodes.LocatedNode;
import org.aleng.values.MapKeys;
import org.aleng.values.ShapedObject;
import org.aleng.values.Table;

/** Reads the value of a computed key, or gives {@code otherwise}, which may be null, if it is missing. */
public abstract class ReadEntryNode extends LocatedNode {
    public abstract Object execute(ShapedObject map, Object key, Object otherwise);

    @Specialization(guards = "map.hasTable()")
    final Object fromTable(
            ShapedObject map,
            Object key,
            Object otherwise,
            @Cached FindEntryNode find,
            @Cached InlinedCountingConditionProfile missing,
            @Cached InlinedConditionProfile holdsInt) {
        Table table = map.table();
        int entry = find.execute(table, key);
        if (missing.profile(this, entry < 0)) {
            return otherwise;
        }
        return holdsInt.profile(this, table.holdsInt(entry))
                ? (Object) table.intValue(entry)
                : table.objectValue(entry);
    }

    @Specialization(guards = {"!map.hasTable()", "map.shape.size() == 0"})
    final Object fromEmpty(@SuppressWarnings("unused") ShapedObject map, Object key, Object otherwise) {
        MapKeys.key(key, this);
        return otherwise;
    }

    @Specialization(guards = "!map.hasTable()", replaces = "fromEmpty")
    final Object fromFields(ShapedObject map, Object key, Object otherwise) {
        Object value = map.get(MapKeys.key(key, this));
        return value == null ? otherwise : value;
    }
}
