package org.aleng.dialects.alang.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.NodeChild;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.dialects.alang.values.AlangArray;
import org.aleng.dialects.common.ForeignValues;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.Messages;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.nodes.ExpressionNode;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** Reads a cell of an array, or a character of a string. */
@NodeChild(value = "array", type = ExpressionNode.class)
@NodeChild(value = "index", type = ExpressionNode.class)
public abstract class ReadItemNode extends ItemNode {
    @Specialization(guards = {"isInside(array, index)", "array.isInteger(cell(index))"})
    static long integer(AlangArray array, long index) {
        return array.getInteger(cell(index));
    }

    @Specialization(guards = {"isInside(array, index)", "array.isFloat(cell(index))"})
    static double real(AlangArray array, long index) {
        return array.getFloat(cell(index));
    }

    @Specialization(
            guards = "isInside(array, index)",
            replaces = {"integer", "real"})
    static Object any(AlangArray array, long index) {
        return array.get(cell(index));
    }

    /** Alang has no length, so programs find a string's end by the null that follows it. */
    @Specialization
    final Object character(TruffleString text, long index, @Cached TruffleString.CodePointAtIndexNode codeAt) {
        int length = Strings.length(text);
        if (index < 1 || index > length + 1L) {
            expectFailure();
            throw outside(index, length);
        } else if (index > length) {
            return Null.VALUE;
        }
        int code = codeAt.execute(text, cell(index), Strings.ENCODING);
        return Strings.isCommon(code) ? Strings.common(code) : Strings.character(code);
    }

    @TruffleBoundary
    private ScriptError outside(long index, int length) {
        return fail(ErrorKind.INDEX, "Index {} is outside a string of {}.", index, Messages.count(length, "character"))
                .hint("The first character has index 1, and the index after the last gives Null.");
    }

    @Fallback
    final Object other(Object array, Object index) {
        return ForeignValues.item(language(), array, foreignCell(array, index), this);
    }
}
