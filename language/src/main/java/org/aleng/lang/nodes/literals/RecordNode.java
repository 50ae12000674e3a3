package org.aleng.lang.nodes.literals;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import org.aleng.lang.AlengLanguage;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.Field;
import org.aleng.lang.values.Shape;
import org.aleng.shared.nodes.ExpressionNode;

/** A map literal whose keys are a few different, spelled-out strings. It makes the map in its final {@link Shape} at once. */
public final class RecordNode extends ExpressionNode {
    @Children
    private final ExpressionNode[] values;

    private final TruffleString[] keys;

    @CompilationFinal
    private Layout layout;

    /** It has no shape if a context had used up its own. Another may still get one, a key at a time. */
    @SuppressWarnings("ArrayRecordComponent") // The compiler folds the reads of an array, and not those of a list.
    private record Layout(
            Shape shape, @CompilationFinal(dimensions = 1) Field[] fields) {}

    public RecordNode(List<TruffleString> keys, List<ExpressionNode> values) {
        this.keys = keys.toArray(new TruffleString[0]);
        this.values = values.toArray(new ExpressionNode[0]);
    }

    @Override
    @ExplodeLoop
    public Object execute(VirtualFrame frame) {
        Object[] results = new Object[values.length];
        for (int i = 0; i < values.length; i++) {
            results[i] = values[i].execute(frame);
        }
        Layout chosen = layout;
        if (chosen != null && chosen.shape() == null) {
            return withoutLayout(results);
        } else if (chosen == null || !fits(chosen, results)) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            chosen = layoutFor(results);
            layout = chosen;
        }
        if (chosen.shape() == null) {
            return withoutLayout(results);
        }
        AlengMap map = new AlengMap(chosen.shape());
        for (int i = 0; i < values.length; i++) {
            chosen.fields()[i].write(map, results[i]);
        }
        return map;
    }

    @ExplodeLoop
    private boolean fits(Layout known, Object[] results) {
        for (int i = 0; i < values.length; i++) {
            if (!known.fields()[i].accepts(results[i])) {
                return false;
            }
        }
        return known.shape().current().isValid();
    }

    private Layout layoutFor(Object[] results) {
        Shape shape = AlengLanguage.get(this).emptyMap().withAll(keys, results, 0);
        Field[] fields = new Field[keys.length];
        for (int i = 0; i < keys.length && shape != null; i++) {
            fields[i] = shape.field(i);
        }
        return new Layout(shape, fields);
    }

    @TruffleBoundary
    private AlengMap withoutLayout(Object[] results) {
        AlengMap map = AlengMap.empty(this);
        for (int i = 0; i < keys.length; i++) {
            map.putField(keys[i], results[i]);
        }
        return map;
    }
}
