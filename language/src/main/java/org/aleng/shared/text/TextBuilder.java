package org.aleng.shared.text;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import org.aleng.shared.errors.Limits;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Strings;

/** Builds a string of any length in a built-in. It keeps to the limit on strings, and lets the host interrupt. */
public final class TextBuilder {
    private final StringBuilder text = new StringBuilder();
    private final LocatedNode at;
    private final Limits limits;
    private long length;

    public TextBuilder(LocatedNode at) {
        this.at = at;
        this.limits = at.limits();
    }

    public void append(String piece) {
        TruffleSafepoint.poll(at);
        length = limits.checkString(length + piece.codePointCount(0, piece.length()), at);
        text.append(piece);
    }

    public TruffleString toText() {
        return Strings.of(text.toString());
    }
}
