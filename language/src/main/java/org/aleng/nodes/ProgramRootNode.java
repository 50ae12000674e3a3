package org.aleng.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import org.aleng.runtime.Null;
import org.aleng.runtime.ScriptContext;
import org.aleng.runtime.Unit;
import org.aleng.runtime.interop.Adoption;
import org.aleng.runtime.storage.Cell;
import org.aleng.runtime.storage.GlobalSlot;

/** Runs the top level of one source. Its arguments are the values or cells of the unit's inputs. */
public final class ProgramRootNode extends ScriptRootNode {
    @Child
    private ExpressionNode body;

    private final GlobalSlot[] globals;
    private final int inputCount;
    private final String mainPath;

    /** The inputs take the first slots of the frame. The globals are all those that the source names. */
    public ProgramRootNode(Unit unit, FrameDescriptor frame, Origin origin, ExpressionNode body, GlobalSlot[] globals) {
        super(unit.language(), frame, "top level", origin);
        this.body = body;
        this.globals = globals;
        this.inputCount = unit.inputs().size();
        this.mainPath = unit.isModule() ? null : unit.source().getPath();
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        if (language().isShared() || mainPath != null) {
            prepare(language().context(this));
        }
        for (int i = 0; i < inputCount; i++) {
            frame.setObject(i, input(frame.getArguments(), i));
        }
        try {
            return language().export(body.execute(frame));
        } catch (StackOverflowError e) {
            throw overflowed();
        }
    }

    @TruffleBoundary
    private void prepare(ScriptContext context) {
        for (GlobalSlot global : globals) {
            global.create(context);
        }
        if (mainPath != null) {
            context.modules().noteMainFile(mainPath);
        }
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
