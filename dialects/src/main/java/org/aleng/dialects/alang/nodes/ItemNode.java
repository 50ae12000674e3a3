package org.aleng.dialects.alang.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.dialects.alang.values.AlangArray;
import org.aleng.dialects.common.ForeignValues;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.nodes.ExpressionNode;

/** What reading and writing a cell share: the checks of the array and the index. */
abstract class ItemNode extends ExpressionNode {
    static int cell(long index) {
        return (int) index - 1;
    }

    static boolean isInside(AlangArray array, long index) {
        return index >= 1 && index <= array.size();
    }

    /** The cell that an index means in another language's array. For anything else, it fails. */
    @TruffleBoundary
    final long foreignCell(Object array, Object index) {
        if (array instanceof TruffleString && index instanceof Long) {
            throw fail(ErrorKind.TYPE, "A string cannot be changed.").hint("Build a new one with '+'.");
        } else if (!(array instanceof TruffleString) && !ForeignValues.isList(array)) {
            throw fail(ErrorKind.TYPE, "Cannot index {type}, as it is not an array.", array)
                    .hint("Declare an array with its size, as in 'Array a[10]'.");
        }
        if (!(index instanceof Long position)) {
            throw fail(ErrorKind.TYPE, "An index must be an integer, but got {type}.", index);
        }
        long size = ForeignValues.length(array, this);
        if (position < 1 || position > size) {
            throw fail(ErrorKind.INDEX, "Index {} is outside an array of {}.", position, Messages.count(size, "cell"))
                    .hint(position < 1 ? "The first cell has index 1." : "Declaring the array again resizes it.");
        }
        return position - 1;
    }
}
