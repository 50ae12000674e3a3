package org.aleng.shared.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.ScriptContext;
import org.aleng.shared.ScriptRootNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.memory.MemoryMeter;
import org.aleng.shared.modules.SourceUnit;
import org.aleng.shared.storage.GlobalSlot;
import org.aleng.shared.system.ScriptOptions;
import org.aleng.shared.values.Null;

/** Runs the top level of one source. Its arguments are the values or cells of the unit's inputs. */
public final class ProgramRootNode extends ScriptRootNode {
    @Child
    private ExpressionNode body;

    private final GlobalSlot[] globals;
    private final String mainPath;
    private final boolean givesValue;
    private final boolean keepsValue;
    private final boolean isModule;

    /** The globals are all those that the source names. */
    public ProgramRootNode(
            SourceUnit unit, FrameDescriptor frame, Origin origin, ExpressionNode body, GlobalSlot[] globals) {
        super(unit.language(), frame, "top level", origin);
        this.body = body;
        this.globals = globals;
        this.isModule = unit.isModule();
        this.mainPath = unit.isModule() ? null : unit.source().getPath();
        this.givesValue = ScriptOptions.givesValue(unit.source(), unit.language());
        this.keepsValue = ScriptOptions.keepsValue(unit.source(), unit.language());
    }

    @Override
    public Object execute(VirtualFrame frame) {
        if (language().isShared() || mainPath != null) {
            prepare(language().context(this));
        }
        MemoryMeter meter = language().memoryMeter(this);
        boolean outermost = meter != null && !meter.isInside();
        try {
            if (outermost) {
                meter.enter(this);
            }
            Object result = run(frame);
            if (outermost) {
                meter.checkResult(result, this);
            }
            return result;
        } finally {
            if (outermost) {
                meter.leave();
            }
        }
    }

    private Object run(VirtualFrame frame) {
        try {
            if (givesValue) {
                Object value = body.execute(frame);
                // A REPL could not do this from outside, where a small exact number looks like a plain one.
                if (keepsValue && value != Null.VALUE && language().globals().canSet("_")) {
                    language().globals().setMember("_", value);
                }
                return language().export(value);
            }
            body.executeVoid(frame);
            // A primitive, as the first object to reach a host makes Truffle build a hundred nodes for it.
            return true;
        } catch (ScriptError e) {
            throw isModule ? e : e.leaving();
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
}
