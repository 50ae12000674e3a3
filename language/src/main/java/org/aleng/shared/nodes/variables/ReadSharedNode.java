package org.aleng.shared.nodes.variables;

import com.oracle.truffle.api.dsl.TypeSystemReference;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.storage.Cell;
import org.aleng.shared.storage.FrameVariable;
import org.aleng.shared.values.Types;

/** Reads a local variable that closures share and that may change. */
@TypeSystemReference(Types.class) // The DSL overlooks a class that has none of its annotations.
public abstract class ReadSharedNode extends ReadCellNode {
    private final FrameVariable variable;

    protected ReadSharedNode(FrameVariable variable) {
        super(variable.slot(), true);
        this.variable = variable;
    }

    @Override
    protected final Cell cell(VirtualFrame frame) {
        return (Cell) variable.content(frame);
    }
}
