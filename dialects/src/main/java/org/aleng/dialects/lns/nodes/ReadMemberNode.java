package org.aleng.dialects.lns.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.profiles.ConditionProfile;
import org.aleng.dialects.lns.values.Foreign;
import org.aleng.dialects.lns.values.LnsContext;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.storage.Cell;
import org.aleng.shared.values.Null;

/** {@code context.name}. */
@NodeChild(value = "context", type = ExpressionNode.class)
public abstract class ReadMemberNode extends ExpressionNode {
    final String name;
    private final boolean permissive;

    ReadMemberNode(String name, boolean permissive) {
        this.name = name;
        this.permissive = permissive;
    }

    @Specialization(
            guards = {"context.layout == layout", "member != null"},
            limit = "3")
    final Object known(
            LnsContext context,
            @Cached("context.layout") @SuppressWarnings("unused") LnsContext.Layout layout,
            @Cached("layout.find(name)") LnsContext.Member member,
            @Cached ConditionProfile isBoxed,
            @Cached ConditionProfile isInt) {
        Cell cell = context.cell(member);
        if (isBoxed.profile(cell.isBoxed())) {
            return orMissing(context, cell.getObject());
        }
        return isInt.profile(cell.isInt()) ? (Object) cell.getInt() : (Object) cell.getDouble();
    }

    @Specialization
    @TruffleBoundary
    final Object any(Object context) {
        return context instanceof LnsContext own
                ? orMissing(own, own.member(name))
                : Foreign.member(context, name, this);
    }

    private Object orMissing(LnsContext context, Object value) {
        if (value == null && !permissive) {
            expectFailure();
            throw context.lacks(name, this);
        }
        return value == null ? Null.VALUE : value;
    }
}
