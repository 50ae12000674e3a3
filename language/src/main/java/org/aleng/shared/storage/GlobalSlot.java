package org.aleng.shared.storage;

import com.oracle.truffle.api.nodes.Node;
import org.aleng.shared.ScriptContext;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.memory.EngineWide;

/** A top-level name. Code refers to this, and finds through it the {@link Global} of whichever context runs. */
public final class GlobalSlot extends Slot {
    private final ScriptLanguage language;
    private final int index;

    /** The variable itself, if the language serves one context only. */
    private final Global only;

    /** Null unless this is a module's, in a language that serves many contexts. */
    @EngineWide
    private final Consensus consensus;

    GlobalSlot(ScriptLanguage language, String name, boolean inModule) {
        super(name, language.valueWhenUnset(name));
        this.language = language;
        this.index = language.isShared() ? language.globalIndexes().take(this) : -1;
        this.only = language.isShared() ? null : new Global();
        this.consensus = language.isShared() && inModule ? new Consensus() : null;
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

    /** Null unless readers may take the value as a constant in each context where it {@link #isDefined}. */
    public Consensus.Agreed agreed() {
        return consensus == null ? null : consensus.agreed();
    }

    public boolean isDefined(Node node) {
        return language.context(node).isDefined(index);
    }

    /** Comes before the current context writes a value. Gives whether all contexts still agree. */
    boolean propose(Object value) {
        language.context(null).noteDefined(index);
        return consensus.propose(value);
    }
}
