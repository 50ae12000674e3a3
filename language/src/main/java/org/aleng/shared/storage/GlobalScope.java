package org.aleng.shared.storage;

import java.util.List;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.interop.ScopeObject;

/** A top level as the host's bindings and a debugger's outermost scope. */
public final class GlobalScope extends ScopeObject {
    private final Namespace namespace;

    GlobalScope(Namespace namespace) {
        this.namespace = namespace;
    }

    @Override
    public ScriptLanguage language() {
        return namespace.language();
    }

    @Override
    protected String display() {
        return namespace.name();
    }

    @Override
    public List<String> memberNames() {
        return namespace.memberNames();
    }

    @Override
    public Object member(String name) {
        return namespace.member(name);
    }

    @Override
    protected boolean canSet(String name) {
        return namespace.canSet(name);
    }

    @Override
    protected void setMember(String name, Object value) {
        namespace.setMember(name, value);
    }

    @Override
    protected boolean canRemove(String name) {
        return namespace.canRemove(name);
    }

    @Override
    protected void deleteMember(String name) {
        namespace.deleteMember(name);
    }
}
