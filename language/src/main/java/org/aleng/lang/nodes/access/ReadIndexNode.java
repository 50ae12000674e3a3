package org.aleng.lang.nodes.access;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Cached.Exclusive;
import com.oracle.truffle.api.dsl.Cached.Shared;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.Bytes;
import org.aleng.lang.values.Foreign;
import org.aleng.lang.values.Indexes;
import org.aleng.lang.values.Instance;
import org.aleng.lang.values.MapKeys;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** {@code receiver[index]}, on a list, a string, a map, or a foreign value that is like one. */
@NodeChild(value = "receiver", type = ExpressionNode.class)
@NodeChild(value = "index", type = ExpressionNode.class)
public abstract class ReadIndexNode extends ExpressionNode {
    /** For a node that was made without children. */
    public abstract Object executeWith(AlengList list, int index);

    abstract Object executeWith(Object receiver, Object index);

    @NeverDefault
    public static ReadIndexNode create() {
        return ReadIndexNodeGen.create(null, null);
    }

    @Specialization(guards = {"list.ints != null", "list.holds(index)"})
    static int fromInts(AlengList list, int index) {
        return list.ints[index];
    }

    /**
     * A list of doubles often starts as one of ints. One type of result keeps both unboxed. Nothing here demands either
     * array, not even a null check: the compiler would move that test out of the loop, and deoptimise on the other kind.
     */
    @Specialization(
            guards = {"list.objects == null", "list.booleans == null", "list.holds(index)"},
            replaces = "fromInts")
    static double fromNumbers(AlengList list, int index) {
        if (list.doubles != null) {
            return list.doubles[index];
        }
        return list.ints != null ? list.ints[index] : Double.NaN;
    }

    @Specialization(guards = {"list.objects != null", "list.holds(index)"})
    static Object fromObjects(AlengList list, int index) {
        return list.objects[index];
    }

    @Specialization(guards = {"list.booleans != null", "list.holds(index)"})
    static boolean fromBooleans(AlengList list, int index) {
        return list.booleans[index];
    }

    @Specialization(guards = "!list.holds(index)")
    final Object outside(AlengList list, int index) {
        throw Indexes.outside(index, list.size, list, this);
    }

    @Specialization
    final Object rounded(AlengList list, double index, @Exclusive @Cached ReadIndexNode exact) {
        return exact.executeWith(list, Indexes.item(index, list.size, list, this));
    }

    @Specialization(guards = {"index >= 0", "index < length(text)"})
    static TruffleString character(TruffleString text, int index, @Shared @Cached CharacterNode character) {
        return character.execute(text, index);
    }

    @Specialization
    final TruffleString roundedCharacter(TruffleString text, double index, @Shared @Cached CharacterNode character) {
        return character.execute(text, Indexes.item(index, length(text), text, this));
    }

    @Specialization
    final int ofBytes(Bytes bytes, double index) {
        return bytes.array()[Indexes.item(index, bytes.length(), bytes, this)] & 0xFF;
    }

    @Specialization(guards = {"isExact(index)", "isSequence(receiver)"})
    static Object exact(Object receiver, Object index, @Exclusive @Cached ReadIndexNode plain) {
        return plain.executeWith(receiver, Numbers.narrow(Numbers.toDouble(index)));
    }

    static boolean isSequence(Object value) {
        return value instanceof AlengList || value instanceof TruffleString || value instanceof Bytes;
    }

    @Specialization
    final Object entry(AlengMap map, Object key, @Cached ReadEntryNode read) {
        Object value = read.execute(map, key, null);
        if (value == null) {
            expectFailure();
            throw MapKeys.missing(map, key, this);
        }
        return value;
    }

    @Fallback
    @TruffleBoundary
    final Object other(Object receiver, Object index) {
        if (Foreign.isList(receiver) && Numbers.isNumber(index)) {
            return Foreign.item(
                    receiver,
                    Indexes.item(Numbers.toDouble(index), Foreign.length(receiver, this), receiver, this),
                    this);
        } else if (!Foreign.isMap(receiver)) {
            throw refuse(receiver, index, this);
        }
        Object value = Foreign.get(receiver, language().export(index), this);
        if (value == null) {
            throw MapKeys.missing(receiver, index, this);
        }
        return value;
    }

    static ScriptError refuse(Object receiver, Object index, LocatedNode at) {
        if (isSequence(receiver) || Foreign.isList(receiver)) {
            return at.fail(
                    ErrorKind.TYPE, "The index of {type} must be a Number, but this is {type}.", receiver, index);
        }
        if (Foreign.isJavaObject(receiver)) {
            return at.fail(ErrorKind.TYPE, "Cannot index {type}.", receiver).hint(Foreign.accessHint(receiver));
        }
        return at.fail(ErrorKind.TYPE, "Cannot index {type}.", receiver)
                .hint(
                        receiver instanceof Instance
                                ? "Write a field as 'object.name'."
                                : "Lists, strings and maps can be indexed.");
    }

    static int length(TruffleString text) {
        return Strings.length(text);
    }
}
