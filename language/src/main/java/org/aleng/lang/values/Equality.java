package org.aleng.lang.values;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** The two kinds of sameness: that of {@code ==}, and the deep one of {@code Equals}. */
public final class Equality {
    private Equality() {}

    @TruffleBoundary
    public static boolean same(Object a, Object b) {
        if (Numbers.isNumber(a) && Numbers.isNumber(b)) {
            return Numbers.compare(a, b) == 0;
        } else if (a instanceof TruffleString first && b instanceof TruffleString second) {
            return Strings.equal(first, second);
        } else if (a instanceof Boolean || a instanceof Bytes) {
            return a.equals(b);
        }
        return a == b || (Foreign.is(a) && Foreign.is(b) && Foreign.areIdentical(a, b));
    }

    /** Two containers that are being compared. Meeting them again adds nothing, which is what ends cycles. */
    private record Pair(Identity a, Identity b) {}

    /** Lists by their items, maps by their entries in any order, and instances of one class by their fields. */
    @TruffleBoundary
    public static boolean deep(Object a, Object b, LocatedNode at) {
        // A work list and not recursion, so that no depth is too great.
        Deque<Pair> pending = new ArrayDeque<>();
        Set<Pair> seen = new HashSet<>();
        boolean equal = visit(a, b, pending, seen);
        while (equal && !pending.isEmpty()) {
            Pair pair = pending.pop();
            equal = (pair.a.value() instanceof ItemCollection first && pair.b.value() instanceof ItemCollection second)
                    ? (first.typeName().equals(second.typeName())
                            && compareParts(first.content(at), second.content(at), pending, seen, at))
                    : compareParts(own(pair.a.value(), at), own(pair.b.value(), at), pending, seen, at);
        }
        return equal;
    }

    private static boolean visit(Object a, Object b, Deque<Pair> pending, Set<Pair> seen) {
        if (same(a, b)) {
            return true;
        } else if (!(a instanceof TruffleObject && b instanceof TruffleObject)) {
            return false;
        }
        Pair pair = new Pair(new Identity(a), new Identity(b));
        if (seen.add(pair)) {
            pending.push(pair);
        }
        return true;
    }

    private static Object own(Object value, LocatedNode at) {
        if (Foreign.isList(value)) {
            return Foreign.toList(value, at);
        }
        return Foreign.isPlainMap(value) ? Foreign.toMap(value, at) : value;
    }

    private static boolean compareParts(Object a, Object b, Deque<Pair> pending, Set<Pair> seen, LocatedNode at) {
        if (a instanceof AlengList first && b instanceof AlengList second && first.size == second.size) {
            for (int i = 0; i < first.size; i++) {
                TruffleSafepoint.poll(at);
                if (!visit(first.get(i), second.get(i), pending, seen)) {
                    return false;
                }
            }
            return true;
        } else if (a instanceof ShapedObject first && b instanceof ShapedObject second && areAlike(first, second)) {
            for (Object key : first.keys()) {
                TruffleSafepoint.poll(at);
                if (second.get(key) == null || !visit(first.get(key), second.get(key), pending, seen)) {
                    return false;
                }
            }
            return true;
        }
        return false;
    }

    private static boolean areAlike(ShapedObject a, ShapedObject b) {
        boolean sameType = a instanceof Instance first
                ? b instanceof Instance second && first.type == second.type
                : b instanceof AlengMap;
        return sameType && a.size() == b.size();
    }
}
