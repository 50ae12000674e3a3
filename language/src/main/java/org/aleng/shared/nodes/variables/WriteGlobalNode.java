package org.aleng.shared.nodes.variables;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.storage.Cell;
import org.aleng.shared.storage.Global;
import org.aleng.shared.storage.GlobalSlot;

/** Writes a top-level variable. While the value keeps its type, that is one test and one store. */
@NodeChild(value = "value", type = ExpressionNode.class)
public abstract class WriteGlobalNode extends WriteNode {
    /** Every global changes its kind on its first two writes. Those should not leave a call in a compiled loop. */
    private static final int EXPECTED_CHANGES = 3;

    private final GlobalSlot global;

    @CompilationFinal
    private int changes;

    protected WriteGlobalNode(GlobalSlot global) {
        super(global);
        this.global = global;
    }

    private Cell cell() {
        return global.global(this).cell();
    }

    @Override
    protected final void storeInt(VirtualFrame frame, int value) {
        Cell cell = cell();
        if (cell.isInt()) {
            cell.replaceWhole(value);
        } else {
            change(value);
        }
    }

    @Override
    protected final void storeLong(VirtualFrame frame, long value) {
        Cell cell = cell();
        if (cell.isLong()) {
            cell.replaceWhole(value);
        } else {
            change(value);
        }
    }

    @Override
    protected final void storeDouble(VirtualFrame frame, double value) {
        Cell cell = cell();
        if (cell.isDouble()) {
            cell.replaceDouble(value);
        } else {
            change(value);
        }
    }

    @Override
    protected final void storeObject(VirtualFrame frame, Object value) {
        Cell cell = cell();
        if (cell.isPlainObject()) {
            cell.replaceObject(value);
        } else {
            change(value);
        }
    }

    private void change(Object value) {
        if (changes < EXPECTED_CHANGES) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            changes++;
        }
        Global variable = global.global(this);
        if (variable.isReadOnly()) {
            throw fail(ErrorKind.TYPE, "'{}' is a constant, so it cannot be assigned.", global.name());
        }
        variable.define(value, false);
    }
}
