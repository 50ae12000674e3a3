package org.aleng.runtime.interop;

import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.nodes.Node;
import java.util.List;
import java.util.Map;
import org.aleng.nodes.ScriptRootNode;
import org.aleng.runtime.Null;
import org.aleng.runtime.ScriptLanguage;
import org.aleng.runtime.storage.FrameVariable;

/** The local variables that are visible at one place of a function, with their values in one of its frames. */
public final class FrameScope extends ScopeObject {
    private final ScriptRootNode root;
    private final Map<String, FrameVariable> variables;
    private final Frame frame;

    /** Without a frame, every variable shows as null. */
    public FrameScope(ScriptRootNode root, Node place, Frame frame) {
        this.root = root;
        this.variables = root.variablesAt(place);
        this.frame = frame;
    }

    @Override
    public ScriptLanguage language() {
        return root.language();
    }

    @Override
    protected String display() {
        return root.getName();
    }

    @Override
    public List<String> memberNames() {
        return variables.keySet().stream().filter(name -> member(name) != null).toList();
    }

    @Override
    public Object member(String name) {
        FrameVariable variable = variables.get(name);
        if (variable == null) {
            return null;
        }
        return frame == null ? Null.VALUE : variable.get(frame);
    }

    @Override
    protected boolean canSet(String name) {
        return frame != null && member(name) != null && variables.get(name).isWritable();
    }

    @Override
    protected void setMember(String name, Object value) {
        variables.get(name).set(frame, value);
    }
}
