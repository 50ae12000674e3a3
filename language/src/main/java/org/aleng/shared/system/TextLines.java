package org.aleng.shared.system;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.io.IOException;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.source.LineReader;
import org.aleng.shared.values.Strings;

/** A stream's lines as a script gets them: within the limit on strings, and with one warning if they are not UTF-8. */
public final class TextLines {
    private final LineReader reader;
    private final String name;
    private final String advice;
    private boolean warned;

    /** The node that is reading now. */
    private LocatedNode asker;

    /** The name and the advice, which may be empty, are for the warning. */
    public TextLines(LineReader reader, String name, String advice) {
        this.reader = reader;
        this.name = name;
        this.advice = advice;
        reader.checkGrowthWith(size -> {
            TruffleSafepoint.poll(asker);
            asker.limits().reserve(size, asker);
        });
    }

    /** Null when there are no more. */
    public TruffleString next(LocatedNode at) throws IOException {
        if (!advance(at)) {
            return null;
        }
        TruffleString line = reader.isAscii()
                ? Strings.ofLatin1(reader.buffer(), reader.start(), reader.end() - reader.start())
                : Strings.of(decode(at));
        at.limits().checkString(Strings.length(line), at);
        return line;
    }

    public boolean advance(LocatedNode at) throws IOException {
        asker = at;
        return reader.advance();
    }

    /** For a caller that takes ASCII lines from the buffer itself, and asks {@link #decode} for the others. */
    public LineReader reader() {
        return reader;
    }

    public String decode(LocatedNode at) {
        String line = reader.text();
        if (!warned && reader.guessed()) {
            warned = true;
            at.context().console().warnOnce(name, reader.warning(name) + advice, at);
        }
        return line;
    }
}
