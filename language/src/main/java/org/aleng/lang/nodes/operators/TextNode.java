package org.aleng.lang.nodes.operators;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.lang.values.Printer;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Strings;

/** The printed form of a value, as a string. */
public abstract class TextNode extends LocatedNode {
    public abstract TruffleString execute(Object value);

    @Specialization
    static TruffleString string(TruffleString value) {
        return value;
    }

    @Specialization
    static TruffleString whole(int value, @Cached TruffleString.FromLongNode fromLong) {
        return fromLong.execute(value, Strings.ENCODING, false);
    }

    @Fallback
    @TruffleBoundary
    final TruffleString other(Object value) {
        return Strings.of(Printer.print(value, this));
    }
}
