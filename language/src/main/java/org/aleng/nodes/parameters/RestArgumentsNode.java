package org.aleng.nodes.parameters;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Arrays;
import org.aleng.nodes.ExpressionNode;
import org.aleng.runtime.functions.Arguments;
import org.aleng.values.AlengList;

/** The list that a variadic parameter collects. */
public final class RestArgumentsNode extends ExpressionNode {
    private final int from;

    /** From the argument at this position, counted from 0. */
    public RestArgumentsNode(int position) {
        this.from = Arguments.FIRST + position;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return collect(frame.getArguments());
    }

    @TruffleBoundary
    private AlengList collect(Object[] arguments) {
        return AlengList.of(Arrays.asList(arguments).subList(Math.min(from, arguments.length), arguments.length));
    }
}
