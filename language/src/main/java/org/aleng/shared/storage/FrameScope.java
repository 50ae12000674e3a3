package org.aleng.shared.storage;

import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.nodes.Node;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.ScriptRootNode;
import org.aleng.shared.interop.ScopeObject;
import org.aleng.shared.values.Null;

/**
 * The local variables that are visible at one place of a function, with their values in one of its frames.
 *
 * <p>Tools find the shared globals by themselves. A module's own top level they can reach only from here, so it is this
 * scope's parent, and Truffle wants a parent's members listed after the scope's own.
 */
@ExportLibrary(InteropLibrary.class)
public final class FrameScope extends ScopeObject {
    private final ScriptRootNode root;
    private final Map<String, FrameVariable> variables;
    private final Frame frame;

    /** Null outside a module that has a top level of its own. */
    private final Namespace module;

    /** Without a frame, every variable shows as null. */
    public FrameScope(ScriptRootNode root, Node place, Frame frame) {
        this.root = root;
        this.variables = root.variablesAt(place);
        this.frame = frame;
        this.module = root.namespace() == root.language().globals() ? null : root.namespace();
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
        Stream<String> own = variables.keySet().stream().filter(name -> local(name) != null);
        return (module == null ? own : Stream.concat(own, module.memberNames().stream())).toList();
    }

    @Override
    public Object member(String name) {
        Object value = local(name);
        return value != null || module == null ? value : module.member(name);
    }

    private Object local(String name) {
        FrameVariable variable = variables.get(name);
        if (variable == null) {
            return null;
        }
        return frame == null ? Null.VALUE : variable.get(frame);
    }

    @Override
    protected boolean canSet(String name) {
        if (local(name) != null) {
            return frame != null && variables.get(name).isWritable();
        }
        return member(name) != null && module.canSet(name);
    }

    @Override
    protected void setMember(String name, Object value) {
        if (local(name) != null) {
            variables.get(name).set(frame, value);
        } else {
            module.setMember(name, value);
        }
    }

    @ExportMessage
    boolean hasScopeParent() {
        return module != null;
    }

    @ExportMessage
    Object getScopeParent() throws UnsupportedMessageException {
        if (module == null) {
            throw UnsupportedMessageException.create();
        }
        return module.asScope();
    }
}
