package org.aleng.shared.storage;

import com.oracle.truffle.api.nodes.Node;
import org.aleng.shared.ScriptContext;
import org.aleng.shared.ScriptLanguage;

/** A top-level name. Code refers to this, and finds through it the {@link Global} of whichever context runs. */
public final class GlobalSlot extends Slot {
    private final ScriptLanguage language;
    private final int index;

    /** The variable itself, if the language serves one context only. */
    private final Global only;

    GlobalSlot(ScriptLanguage language, String name) {
        super(name, language.valueWhenUnset(name));
        this.language = language;
        this.index = language.isShared() ? language.globalIndexes().take(this) : -1;
        this.only = language.isShared() ? null : new Global(true);
    }

    /** For code of a program, which creates all the globals that it names before it starts. */
    public Global global(Node node) {
        return only != null ? only : language.context(node).global(index);
    }

    /** Null if the current context has never used the name. */
    public Global find(Node node) {
        return only != null ? only : language.context(node).findGlobal(index);
    }

    public Global create(ScriptContext context) {
        return only != null ? only : context.createGlobal(this, index);
    }

    /** Null unless readers may take the value as a constant. */
    public Global.Snapshot snapshot() {
        return only == null ? null : only.snapshot();
    }
}
