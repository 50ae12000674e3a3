package org.aleng.shared.storage;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.interop.MemberObject;

/**
 * The names of one top level: the one that the host's evaluations share, or a module's own. It is also the value that
 * an import gives. It holds no values itself, so each context on a shared engine sees its own through it.
 */
public final class Namespace extends MemberObject {
    private final ScriptLanguage language;
    private final String name;

    /** Made on first use, when it is known whether the language is shared. */
    private Map<String, GlobalSlot> slots;

    public Namespace(ScriptLanguage language, String name) {
        this.language = language;
        this.name = name;
    }

    public String name() {
        return name;
    }

    @Override
    public ScriptLanguage language() {
        return language;
    }

    /** A shared engine forgets a name that no code and no context has any more. Otherwise the slots hold the values. */
    private Map<String, GlobalSlot> slots() {
        if (slots == null) {
            slots = language.isShared() ? WeakValues.create() : new LinkedHashMap<>();
        }
        return slots;
    }

    @TruffleBoundary
    public synchronized GlobalSlot slot(String variable) {
        GlobalSlot slot = slots().get(variable);
        if (slot == null) {
            slot = new GlobalSlot(language, variable, this != language.globals());
            slots().put(variable, slot);
        }
        return slot;
    }

    private synchronized Global find(String variable) {
        GlobalSlot slot = slots().get(variable);
        return slot == null ? null : slot.find(null);
    }

    @TruffleBoundary
    public void define(String variable, Object value, boolean constant) {
        slot(variable).create(language.context(null)).define(value, constant);
    }

    /** Those that have a value in the current context. */
    @Override
    @TruffleBoundary
    public synchronized List<String> memberNames() {
        List<String> names = new ArrayList<>();
        for (String variable : slots().keySet()) {
            if (member(variable) != null) {
                names.add(variable);
            }
        }
        return names;
    }

    @Override
    @TruffleBoundary
    public Object member(String variable) {
        Global global = find(variable);
        return global == null ? null : global.cell().get();
    }

    @Override
    @TruffleBoundary
    public boolean canSet(String variable) {
        Global global = find(variable);
        return global == null || !global.isReadOnly();
    }

    @Override
    public void setMember(String variable, Object value) {
        define(variable, value, false);
    }

    @Override
    protected boolean canRemove(String variable) {
        return canSet(variable);
    }

    @Override
    protected void deleteMember(String variable) {
        define(variable, null, false);
    }

    /** Unsets all that the current context has set, constants too. */
    public void clear() {
        memberNames().forEach(this::deleteMember);
    }

    public Object asScope() {
        return new GlobalScope(this);
    }
}
