package org.aleng.lang.nodes.parameters;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Storage;
import org.aleng.shared.calls.Arguments;
import org.aleng.shared.nodes.ExpressionNode;

/** The list that a variadic parameter collects. */
public final class RestArgumentsNode extends ExpressionNode {
    private final int from;

    /** How widely the arguments have had to be stored. */
    @CompilationFinal
    private Storage storage = Storage.INT;

    /** From the argument at this position, counted from 0. */
    public RestArgumentsNode(int position) {
        this.from = Arguments.FIRST + position;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object[] arguments = frame.getArguments();
        int count = Math.max(0, arguments.length - from);
        Storage chosen = storage;
        AlengList list = new AlengList(AlengList.newArray(chosen, count), count);
        for (int i = 0; i < count; i++) {
            if (!chosen.accepts(arguments[from + i])) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                storage = chosen.join(Storage.of(arguments[from + i]));
                return execute(frame);
            }
            list.store(chosen, i, arguments[from + i]);
        }
        return list;
    }
}
