package org.aleng.shared.nodes;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.UnexpectedResultException;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.TypesGen;

/** A value that is known before the program runs. It must not be mutable, as all contexts share it. */
public final class ConstantNode extends ExpressionNode {
    private final Object value;

    public ConstantNode(Object value) {
        this.value = value;
    }

    public static ConstantNode ofNull() {
        return new ConstantNode(Null.VALUE);
    }

    public Object value() {
        return value;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return value;
    }

    @Override
    public int executeInt(VirtualFrame frame) throws UnexpectedResultException {
        return TypesGen.expectInteger(value);
    }

    @Override
    public long executeLong(VirtualFrame frame) throws UnexpectedResultException {
        return TypesGen.expectLong(value);
    }

    @Override
    public double executeDouble(VirtualFrame frame) throws UnexpectedResultException {
        return TypesGen.expectDouble(value);
    }
}
