package org.aleng.lang.nodes.access;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import org.aleng.lang.values.AlengList;
import org.aleng.shared.errors.LocatedNode;

/** Adds an item to the end of a list. Only growing or widening the list leaves compiled code. */
public abstract class AppendNode extends LocatedNode {
    public abstract void execute(AlengList list, Object value);

    @Specialization(guards = "list.ints != null")
    final void toInts(AlengList list, int value) {
        if (hasRoom(list.size, list.ints.length)) {
            list.ints[list.size++] = value;
        } else {
            list.add(value, this);
        }
    }

    @Specialization(guards = "list.doubles != null")
    final void toDoubles(AlengList list, double value) {
        if (hasRoom(list.size, list.doubles.length)) {
            list.doubles[list.size++] = value;
        } else {
            list.add(value, this);
        }
    }

    @Specialization(guards = "list.booleans != null")
    final void toBooleans(AlengList list, boolean value) {
        if (hasRoom(list.size, list.booleans.length)) {
            list.booleans[list.size++] = value;
        } else {
            list.add(value, this);
        }
    }

    @Specialization(guards = "list.objects != null")
    final void toObjects(AlengList list, Object value) {
        if (hasRoom(list.size, list.objects.length)) {
            list.exactObjects()[list.size++] = value;
        } else {
            list.add(value, this);
        }
    }

    @Fallback
    final void widening(AlengList list, Object value) {
        list.add(value, this);
    }

    private static boolean hasRoom(int size, int capacity) {
        return CompilerDirectives.injectBranchProbability(CompilerDirectives.LIKELY_PROBABILITY, size < capacity);
    }
}
