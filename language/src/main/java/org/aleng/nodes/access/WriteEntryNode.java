package org.aleng.nodes.access;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.profiles.InlinedCountingConditionProfile;
import org.aleng.nodes.LocatedNode;
import org.aleng.values.AlengMap;
import org.aleng.values.MapKeys;
import org.aleng.values.Table;

/** Writes the value of a computed key. */
public abstract class WriteEntryNode extends LocatedNode {
    public abstract void execute(AlengMap map, Object key, Object value);

    @Specialization(guards = "map.hasTable()")
    final void toTable(
            AlengMap map,
            Object key,
            Object value,
            @Cached FindEntryNode find,
            @Cached InlinedCountingConditionProfile missing) {
        Table table = map.table();
        int entry = find.execute(table, key);
        if (missing.profile(this, entry < 0)) {
            entry = key instanceof Integer whole ? table.addInt(whole) : table.addKey(key);
        }
        table.setValue(entry, value);
    }

    @Specialization(guards = "!map.hasTable()")
    final void toFields(AlengMap map, Object key, Object value) {
        map.put(MapKeys.key(key, this), value);
    }
}
