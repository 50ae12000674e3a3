package org.aleng.lang.nodes.access;

import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.profiles.InlinedConditionProfile;
import com.oracle.truffle.api.profiles.InlinedCountingConditionProfile;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.values.Field;
import org.aleng.lang.values.MapKeys;
import org.aleng.lang.values.Shape;
import org.aleng.lang.values.ShapedObject;
import org.aleng.lang.values.Table;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Strings;

/** Reads the value of a computed key, or gives {@code otherwise}, which may be null, if it is missing. */
@ImportStatic(MemberNode.class)
public abstract class ReadEntryNode extends LocatedNode {
    private static final int LONGEST_CACHED_KEY = 64;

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

    /** A record is mostly read with a literal, which is the same object each time. */
    @Specialization(
            guards = {"map.shape == shape", "key == known"},
            assumptions = "currentness(shape)",
            limit = "4")
    static Object fromField(
            ShapedObject map,
            @SuppressWarnings("unused") TruffleString key,
            Object otherwise,
            @SuppressWarnings("unused") @Cached("regularShape(map)") Shape shape,
            @SuppressWarnings("unused") @Cached("ifShort(key)") TruffleString known,
            @Cached("map.shape.find(key)") Field field) {
        return field == null ? otherwise : field.read(map);
    }

    /** Apart from the next case, so that meeting one obsolete shape does not end the caching. */
    @Specialization(guards = {"!map.hasTable()", "map.shape.isIrregular()"})
    final Object fromObsoleteFields(ShapedObject map, Object key, Object otherwise) {
        return fromFields(map, key, otherwise);
    }

    @Specialization(guards = "!map.hasTable()")
    final Object fromFields(ShapedObject map, Object key, Object otherwise) {
        Object value = map.get(MapKeys.key(key, this));
        return value == null ? otherwise : value;
    }

    /** A cache outlives the context that filled it, so it must not keep much. */
    static TruffleString ifShort(TruffleString key) {
        return Strings.length(key) <= LONGEST_CACHED_KEY ? key : null;
    }
}
