package org.aleng.lang.nodes.access;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.TypesGen;

/** {@code receiver.name}. */
public final class ReadMemberNode extends ExpressionNode {
    @Child
    private ExpressionNode receiver;

    @Child
    private MemberNode member;

    public ReadMemberNode(ExpressionNode receiver, String name) {
        this.receiver = receiver;
        this.member = MemberNodeGen.create(name, false);
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return member.execute(receiver.execute(frame));
    }

    @Override
    public int executeInt(VirtualFrame frame) throws UnexpectedResultException {
        return TypesGen.expectInteger(execute(frame));
    }

    @Override
    public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
        return TypesGen.expectDouble(execute(frame));
    }
}
