package org.aleng.lang.nodes.access;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.values.Foreign;
import org.aleng.lang.values.ForeignChanges;
import org.aleng.lang.values.Shape;
import org.aleng.lang.values.ShapedObject;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Strings;

/** {@code receiver.name = value}. It caches by {@link Shape}, both the writing of a field and the adding of one. */
@NodeChild(value = "receiver", type = ExpressionNode.class)
@NodeChild(value = "value", type = ExpressionNode.class)
@ImportStatic(FieldWrite.class)
public abstract class WriteMemberNode extends ExpressionNode {
    protected final TruffleString key;

    protected WriteMemberNode(String name) {
        this.key = Strings.of(name);
    }

    @Specialization(guards = "write.fits(object, value)", assumptions = "write.holds()", limit = "8")
    static Object known(ShapedObject object, Object value, @Cached("plan(object, key, value)") FieldWrite write) {
        write.apply(object, value);
        return value;
    }

    @Specialization(guards = "object.shape.isIrregular()")
    final Object irregular(ShapedObject object, Object value) {
        return unknown(object, value);
    }

    @Specialization
    final Object unknown(ShapedObject object, Object value) {
        object.putField(key, value);
        return value;
    }

    @Fallback
    @TruffleBoundary
    final Object other(Object receiver, Object value) {
        if (!Foreign.is(receiver)) {
            throw fail(ErrorKind.TYPE, "Cannot set '{}' of {type}.", key, receiver);
        }
        ForeignChanges.put(receiver, key, value, this);
        return value;
    }
}
