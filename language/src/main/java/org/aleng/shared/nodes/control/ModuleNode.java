package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.aleng.shared.ScriptRootNode;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Null;

/** Loads a module: into this code's own top level, or into one of its own, which it then gives. */
public final class ModuleNode extends ExpressionNode {
    private final String name;
    private final boolean separate;

    /** What an earlier run gave, if the language serves only one context. An import inside a function then costs nothing. */
    @CompilationFinal
    private Object loaded;

    public ModuleNode(String name, boolean separate) {
        this.name = name;
        this.separate = separate;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        if (language().isShared()) {
            return load();
        }
        if (loaded == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            loaded = load();
        }
        return loaded;
    }

    private Object load() {
        if (separate) {
            return context().modules().importModule(name, this);
        }
        context().modules().include(name, ((ScriptRootNode) getRootNode()).namespace(), this);
        return Null.VALUE;
    }
}
