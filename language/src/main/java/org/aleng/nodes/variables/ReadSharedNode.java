package org.aleng.nodes.variables;

import com.oracle.truffle.api.dsl.TypeSystemReference;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.nodes.Types;
import org.aleng.runtime.storage.Cell;
import org.aleng.runtime.storage.FrameVariable;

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
