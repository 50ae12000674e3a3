package org.aleng.lang.nodes.access;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.List;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.nodes.calls.CallSiteNode;
import org.aleng.shared.source.Span;

/** {@code receiver.name(arguments)}. */
public final class InvokeNode extends CallSiteNode {
    @Child
    private ExpressionNode receiver;

    @Child
    private MemberNode member;

    /** A missing member is reported at {@code nameSpan}. */
    public InvokeNode(ExpressionNode receiver, String name, Span nameSpan, List<ExpressionNode> arguments) {
        super(arguments);
        this.receiver = receiver;
        this.member = at(nameSpan, MemberNodeGen.create(name, true));
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object self = receiver.execute(frame);
        return call(frame, member.execute(self), self);
    }
}
