package org.aleng.lang.builtins.system;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.source.SourceDecoder;
import org.aleng.shared.values.Strings;

/** Gathers the bytes of a stream that may never end, for as long as they could still make a string within the limit. */
final class TextCollector {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final byte[] chunk = new byte[16 * 1024];
    private final LocatedNode at;

    TextCollector(LocatedNode at) {
        this.at = at;
    }

    /** Refuses a size that is too long in any encoding: a character takes at most four bytes, and a mark three. */
    void checkRoomFor(long size) {
        at.limits().checkString((size - 3) / 4, at);
    }

    /** Reads once, and tells whether there may be more. */
    boolean readFrom(InputStream in) throws IOException {
        TruffleSafepoint.poll(at);
        int count = in.read(chunk);
        if (count > 0) {
            checkRoomFor((long) bytes.size() + count);
            bytes.write(chunk, 0, count);
        }
        return count >= 0;
    }

    /** Decodes as source is decoded. A guessed encoding gets a warning about the named file, if there is one. */
    TruffleString text(String fileName) {
        SourceDecoder.Decoded decoded = SourceDecoder.decode(bytes.toByteArray());
        if (decoded.guessed() && fileName != null) {
            at.context().console().warnOfGuess(fileName, at);
        }
        return checked(decoded.text(), at);
    }

    static TruffleString checked(String text, LocatedNode at) {
        at.limits().checkString(text.codePointCount(0, text.length()), at);
        return Strings.of(text);
    }
}
