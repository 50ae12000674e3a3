package org.aleng.lang.nodes.access;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Exclusive;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.Bytes;
import org.aleng.lang.values.Foreign;
import org.aleng.lang.values.ForeignChanges;
import org.aleng.lang.values.Indexes;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.nodes.ConstantNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Numbers;

/** {@code receiver[index] = value}. It gives the value. */
@NodeChild(value = "receiver", type = ExpressionNode.class)
@NodeChild(value = "index", type = ExpressionNode.class)
@NodeChild(value = "value", type = ExpressionNode.class)
public abstract class WriteIndexNode extends ExpressionNode {
    abstract Object executeWith(AlengList list, int index, Object value);

    abstract ExpressionNode getIndex();

    @NeverDefault
    final WriteEntryNode createEntryWriter() {
        return WriteEntryNodeGen.create(getIndex() instanceof ConstantNode);
    }

    @NeverDefault
    static WriteIndexNode create() {
        return WriteIndexNodeGen.create(null, null, null);
    }

    @Specialization(guards = {"list.ints != null", "list.holds(index)"})
    static int toInts(AlengList list, int index, int value) {
        list.ints[index] = value;
        return value;
    }

    @Specialization(guards = {"list.doubles != null", "list.holds(index)"})
    static double toDoubles(AlengList list, int index, double value) {
        list.doubles[index] = value;
        return value;
    }

    @Specialization(guards = {"list.ints != null", "list.holds(index)", "isInt(value)"})
    static double wholeToInts(AlengList list, int index, double value) {
        list.ints[index] = (int) value;
        return value;
    }

    @Specialization(guards = {"list.booleans != null", "list.holds(index)"})
    static boolean toBooleans(AlengList list, int index, boolean value) {
        list.booleans[index] = value;
        return value;
    }

    @Specialization(guards = {"list.objects != null", "list.holds(index)"})
    static Object toObjects(AlengList list, int index, Object value) {
        list.exactObjects()[index] = value;
        return value;
    }

    /** Its guard turns away what the cases above could learn, as they would never be tried once this matched. */
    @Specialization(guards = {"list.holds(index)", "!list.takesAsItIs(value)"})
    static Object widening(AlengList list, int index, Object value) {
        list.set(index, value);
        return value;
    }

    @Specialization(guards = "!list.holds(index)")
    final Object outside(AlengList list, int index, @SuppressWarnings("unused") Object value) {
        throw Indexes.outside(index, list.size, list, this);
    }

    @Specialization
    final Object rounded(AlengList list, double index, Object value, @Exclusive @Cached WriteIndexNode exact) {
        return exact.executeWith(list, Indexes.item(index, list.size, list, this), value);
    }

    @Specialization(guards = "isExact(index)")
    final Object exact(AlengList list, Object index, Object value, @Exclusive @Cached WriteIndexNode plain) {
        return plain.executeWith(list, Indexes.item(Numbers.toDouble(index), list.size, list, this), value);
    }

    @Specialization
    static Object entry(AlengMap map, Object key, Object value, @Cached("createEntryWriter()") WriteEntryNode write) {
        write.execute(map, key, value);
        return value;
    }

    @Fallback
    @TruffleBoundary
    final Object other(Object receiver, Object index, Object value) {
        if (Foreign.isList(receiver) && Numbers.isNumber(index)) {
            int item = Indexes.item(Numbers.toDouble(index), Foreign.length(receiver, this), receiver, this);
            ForeignChanges.setItem(receiver, item, value, this);
        } else if (Foreign.isMap(receiver)) {
            ForeignChanges.put(receiver, language().export(index), value, this);
        } else if (receiver instanceof TruffleString) {
            throw fail(ErrorKind.TYPE, "A string cannot be changed.")
                    .hint("Build a new one, with 'Slice' or 'Replace'.");
        } else if (receiver instanceof Bytes) {
            throw fail(ErrorKind.TYPE, "Bytes cannot be changed.")
                    .hint("Build new ones, with 'Slice' and '+', or with 'FromList'.");
        } else {
            throw ReadIndexNode.refuse(receiver, index, this);
        }
        return value;
    }
}
