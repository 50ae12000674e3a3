package org.aleng.shared.nodes.control;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.Map;
import java.util.WeakHashMap;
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
            return loadOnce();
        }
        if (loaded == null) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            loaded = load();
        }
        return loaded;
    }

    /** What each node gave in one of many contexts. Looking for the file again would cost far more than a call. */
    private static final class Loaded {
        final Map<ModuleNode, Object> byNode = new WeakHashMap<>();
    }

    @TruffleBoundary
    private Object loadOnce() {
        Map<ModuleNode, Object> byNode = context().state(Loaded.class, Loaded::new).byNode;
        if (!byNode.containsKey(this)) {
            byNode.put(this, load());
        }
        return byNode.get(this);
    }

    private Object load() {
        if (separate) {
            return context().modules().importModule(name, this);
        }
        context().modules().include(name, ((ScriptRootNode) getRootNode()).namespace(), this);
        return Null.VALUE;
    }
}
