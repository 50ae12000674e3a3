package org.aleng.shared.nodes.variables;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.aleng.shared.interop.Adoption;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.storage.Cell;
import org.aleng.shared.values.Null;

/** Moves a program's arguments, which are the values or cells of its inputs, into the first slots of its frame. */
public final class TakeInputsNode extends ExpressionNode {
    private final int count;

    public TakeInputsNode(int count) {
        this.count = count;
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        for (int i = 0; i < count; i++) {
            frame.setObject(i, input(frame.getArguments(), i));
        }
        return Null.VALUE;
    }

    private Cell input(Object[] arguments, int index) {
        Object given = index < arguments.length ? arguments[index] : Null.VALUE;
        if (given instanceof Cell shared) {
            return shared;
        }
        Cell cell = new Cell();
        cell.set(Adoption.adopt(language(), given));
        return cell;
    }
}
