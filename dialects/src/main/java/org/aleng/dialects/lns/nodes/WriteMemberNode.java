package org.aleng.dialects.lns.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.dialects.lns.values.Foreign;
import org.aleng.dialects.lns.values.LnsContext;
import org.aleng.shared.nodes.ExpressionNode;

/** {@code context.name = value}. */
@NodeChild(value = "context", type = ExpressionNode.class)
@NodeChild(value = "value", type = ExpressionNode.class)
public abstract class WriteMemberNode extends ExpressionNode {
    final String name;

    WriteMemberNode(String name) {
        this.name = name;
    }

    @Specialization(
            guards = {"context.layout == layout", "member != null"},
            limit = "3")
    final Object known(
            LnsContext context,
            Object value,
            @Cached("context.layout") @SuppressWarnings("unused") LnsContext.Layout layout,
            @Cached("layout.find(name)") LnsContext.Member member) {
        if (member.isFinal()) {
            throw RefusalNode.Reason.FINAL.error(name, this);
        }
        context.cell(member).set(value);
        return value;
    }

    @Specialization
    @TruffleBoundary
    final Object any(Object context, Object value) {
        if (!(context instanceof LnsContext own)) {
            Foreign.setMember(context, name, value, this);
            return value;
        } else if (own.layout.find(name) == null) {
            throw own.lacks(name, this);
        }
        return known(own, value, own.layout, own.layout.find(name));
    }
}
