package org.aleng.shared.calls;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.source.SourceSection;
import java.util.List;
import org.aleng.shared.ScriptRootNode;

/** A function as it is written in a script. Running its definition makes a {@link Closure} of it. */
public final class FunctionTemplate extends Code {
    private final ScriptRootNode root;
    private final List<String> parameters;

    /** The parameters are as a reader should see them. */
    public FunctionTemplate(ScriptRootNode root, String name, List<String> parameters, int fewest, int most) {
        super(root.language(), name, fewest, most);
        this.root = root;
        this.parameters = parameters;
        // A debugger places breakpoints only in functions that have a call target.
        target();
    }

    public List<String> parameters() {
        return parameters;
    }

    public ScriptRootNode root() {
        return root;
    }

    public SourceSection section() {
        return root.getSourceSection();
    }

    @Override
    public String signature() {
        return name() == null ? null : name() + "(" + String.join(", ", parameters) + ")";
    }

    @Override
    protected CallTarget createTarget() {
        return root.getCallTarget();
    }

    @Override
    public CallerNode createCaller() {
        throw CompilerDirectives.shouldNotReachHere("call sites call a closure's target directly");
    }
}
