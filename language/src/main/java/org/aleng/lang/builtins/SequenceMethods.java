package org.aleng.lang.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import java.util.List;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Lists;
import org.aleng.lang.values.Sequence;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;

/** The methods of sequences. */
final class SequenceMethods {
    static final Library LIBRARY = new Library(
            "Sequence methods",
            "Called on what `Lines`, `Chunks`, `Walk` and `Rows` give. A sequence holds no items: each loop over it reads them afresh.",
            List.of(List.of(SequenceMethodsFactory.ToListFactory.getInstance())));

    private SequenceMethods() {}

    @Builtin(signature = "Sequence.ToList()", returns = "List", help = "Gives a list of all that a loop would walk.")
    abstract static class ToList extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        AlengList list(Sequence sequence) {
            return Lists.ofWalkable(sequence, this);
        }
    }
}
