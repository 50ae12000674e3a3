package org.aleng.shared.nodes;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.List;
import org.aleng.shared.ScriptRootNode;
import org.aleng.shared.modules.SourceUnit;

/**
 * Runs a source whose meaning depends on which globals are set, as a REPL's input does. Truffle caches code by source
 * alone, and would hand one context's reading to the next, so this translates it anew when the globals differ.
 */
public final class InteractiveRootNode extends ScriptRootNode {
    private record Reading(List<String> globals, CallTarget code) {}

    private final SourceUnit unit;
    private volatile Reading latest;

    public InteractiveRootNode(SourceUnit unit) {
        super(unit.language(), null, "input", null);
        this.unit = unit;
        // A syntax error belongs to parsing.
        code();
    }

    @Override
    public Object execute(VirtualFrame frame) {
        return code().call(this, frame.getArguments());
    }

    @TruffleBoundary
    private CallTarget code() {
        List<String> globals = unit.earlierGlobals();
        Reading reading = latest;
        if (reading == null || !reading.globals().equals(globals)) {
            SourceUnit fresh = new SourceUnit(language(), unit.source(), unit.namespace(), unit.inputs(), false);
            reading = new Reading(globals, language().compile(fresh));
            latest = reading;
        }
        return reading.code();
    }
}
