package org.aleng.lang.nodes.access;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.profiles.InlinedCountingConditionProfile;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.MapKeys;
import org.aleng.lang.values.Table;
import org.aleng.shared.errors.LocatedNode;

/** Writes the value of a key in brackets. */
@ImportStatic(FieldWrite.class)
public abstract class WriteEntryNode extends LocatedNode {
    /** Whether the key is a literal. {@code map["name"]} then builds a record, as {@code map.name} does. */
    protected final boolean spelled;

    protected WriteEntryNode(boolean spelled) {
        this.spelled = spelled;
    }

    public abstract void execute(AlengMap map, Object key, Object value);

    @Specialization(
            guards = {"spelled", "write.fits(map, value)"},
            assumptions = "write.holds()",
            limit = "8")
    static void toField(
            AlengMap map,
            @SuppressWarnings("unused") TruffleString key,
            Object value,
            @Cached("plan(map, key, value)") FieldWrite write) {
        write.apply(map, value);
    }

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

    /** Apart from the next case, so that meeting one obsolete shape does not end the caching. */
    @Specialization(guards = {"!map.hasTable()", "map.shape.isIrregular()"})
    final void toObsoleteFields(AlengMap map, Object key, Object value) {
        toFields(map, key, value);
    }

    @Specialization(guards = "!map.hasTable()")
    final void toFields(AlengMap map, Object key, Object value) {
        if (spelled && key instanceof TruffleString name) {
            map.putField(name, value);
        } else {
            map.put(MapKeys.key(key, this), value);
        }
    }
}
