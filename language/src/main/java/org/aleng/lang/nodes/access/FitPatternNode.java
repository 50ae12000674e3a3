package org.aleng.lang.nodes.access;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Foreign;
import org.aleng.lang.values.Lists;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.nodes.ExpressionNode;

/** Gives a list with exactly one item for each target of a pattern, or says why the value does not fit. */
public final class FitPatternNode extends ExpressionNode {
    @Child
    private ExpressionNode value;

    private final int targets;
    private final int restIndex;

    @CompilationFinal
    private boolean sawOther;

    /** The rest's index is -1 if no target takes it. */
    public FitPatternNode(ExpressionNode value, int targets, int restIndex) {
        this.value = value;
        this.targets = targets;
        this.restIndex = restIndex;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object given = value.execute(frame);
        if (restIndex < 0 && given instanceof AlengList list && list.size == targets) {
            return list;
        }
        if (!sawOther) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            sawOther = true;
        }
        return fit(given);
    }

    @TruffleBoundary
    private AlengList fit(Object given) {
        if (!(given instanceof AlengList || Foreign.isList(given))) {
            throw fail(ErrorKind.TYPE, "Only a List can be unpacked, but this is {type}.", given)
                    .hint(
                            given instanceof TruffleString
                                    ? "To go through a map's keys and values, write 'For key, value in map'. To take a string apart, call 'Split'."
                                    : null);
        }
        AlengList list = given instanceof AlengList own ? own : Foreign.toList(given, this);
        int needed = restIndex < 0 ? targets : targets - 1;
        if (list.size < needed || (restIndex < 0 && list.size > needed)) {
            throw fail(
                            ErrorKind.VALUE,
                            "This pattern needs {}{}, but the list has {}.",
                            restIndex < 0 ? "" : "at least ",
                            Messages.count(needed, "item"),
                            list.size)
                    .hint(list.size > needed ? "To take the others too, end the pattern with '$rest'." : null);
        }
        if (restIndex < 0) {
            return list;
        }
        Object[] items = new Object[targets];
        int spare = list.size - needed;
        for (int i = 0; i < targets; i++) {
            items[i] = i == restIndex ? Lists.slice(list, i, i + spare) : list.get(i < restIndex ? i : i + spare - 1);
        }
        return new AlengList(items, targets);
    }
}
