package org.aleng.lang.nodes.access;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.profiles.InlinedConditionProfile;
import org.aleng.lang.values.MapKeys;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.storage.Cell;
import org.aleng.shared.storage.Consensus;
import org.aleng.shared.storage.Global;
import org.aleng.shared.storage.GlobalSlot;
import org.aleng.shared.storage.Namespace;
import org.aleng.shared.values.Strings;

/** Reads one top-level variable of one module. Like any global, it is a constant until it is rewritten. */
public abstract class ModuleMemberNode extends LocatedNode {
    private final Namespace module;
    protected final GlobalSlot slot;

    protected ModuleMemberNode(Namespace module, String name) {
        this.module = module;
        this.slot = module.slot(name);
    }

    abstract Object execute();

    @Specialization(guards = "snapshot != null", assumptions = "snapshot.unchanged()")
    final Object constant(@Cached("slot.snapshot()") Global.Snapshot snapshot) {
        return orMissing(snapshot.value());
    }

    @Specialization(guards = "agreed != null", assumptions = "agreed.holds()")
    final Object agreed(@Cached("slot.agreed()") Consensus.Agreed agreed) {
        return slot.isDefined(this) ? orMissing(agreed.value()) : orMissing(null);
    }

    @Specialization
    final Object changing(
            @Cached InlinedConditionProfile holdsInt,
            @Cached InlinedConditionProfile holdsExact,
            @Cached InlinedConditionProfile isBoxed) {
        Global global = slot.find(this);
        if (global == null) {
            return orMissing(null);
        }
        Cell cell = global.cell();
        if (isBoxed.profile(this, cell.isBoxed())) {
            return orMissing(cell.getObject());
        }
        if (holdsInt.profile(this, cell.isInt())) {
            return cell.getInt();
        }
        return holdsExact.profile(this, cell.isLong()) ? (Object) cell.getLong() : (Object) cell.getDouble();
    }

    private Object orMissing(Object value) {
        if (value != null) {
            return value;
        }
        expectFailure();
        return missing();
    }

    @TruffleBoundary
    private Object missing() {
        if (slot.name().equals("length")) {
            return module.memberNames().size();
        }
        throw MapKeys.missing(module, Strings.of(slot.name()), this);
    }
}
