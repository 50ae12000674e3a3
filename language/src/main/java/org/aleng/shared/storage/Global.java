package org.aleng.shared.storage;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.aleng.shared.memory.EngineWide;

/**
 * One top-level variable in one context.
 *
 * <p>Most globals are functions and settings that are written once, and compiled code takes those as constants. A
 * second write ends that for good, so a counter costs one deoptimisation and is then a plain typed {@link Cell}.
 */
public final class Global {
    /** A value, null for none, that holds as long as its assumption does. */
    public static final class Snapshot {
        @CompilationFinal
        private Object value;

        private final Assumption unchanged;

        private Snapshot(Object value, Assumption unchanged) {
            this.value = value;
            this.unchanged = unchanged;
        }

        public Object value() {
            return value;
        }

        public Assumption unchanged() {
            return unchanged;
        }

        /** A node that never runs again keeps its snapshot, which must not keep the old value alive. */
        private void end() {
            unchanged.invalidate();
            value = null;
        }
    }

    private final Cell cell = new Cell();
    private Snapshot snapshot;
    private boolean readOnly;

    /** The slot, for as long as this takes part in its {@link Consensus}. */
    @EngineWide
    private GlobalSlot agreeing;

    /** For a language that serves one context. */
    Global() {
        snapshot = new Snapshot(null, Assumption.create("global is unset"));
        cell.setGuarded(null);
    }

    /** For one of many contexts, whose shared code cannot take the values of just one as constants. */
    public Global(GlobalSlot slot) {
        if (slot.agreed() != null) {
            agreeing = slot;
            cell.setGuarded(null);
        }
    }

    /** Unboxes a number once another context has ended the consensus. Its readers would else expect objects for good. */
    public void catchUp() {
        if (agreeing != null && agreeing.agreed() == null) {
            define(cell.get(), readOnly);
        }
    }

    public Cell cell() {
        return cell;
    }

    /** Null once the variable has been rewritten. */
    public Snapshot snapshot() {
        return snapshot;
    }

    public boolean isReadOnly() {
        return readOnly;
    }

    /** Writes a value, or null for none, even to a constant. */
    @TruffleBoundary
    public void define(Object value, boolean constant) {
        readOnly = constant;
        if (snapshot != null) {
            boolean wasUnset = snapshot.value() == null;
            snapshot.end();
            snapshot = wasUnset ? new Snapshot(value, Assumption.create("global is unchanged")) : null;
        }
        if (agreeing != null && !agreeing.propose(value)) {
            agreeing = null;
        }
        if (snapshot != null || agreeing != null || constant) {
            cell.setGuarded(value);
        } else {
            cell.set(value);
        }
    }
}
