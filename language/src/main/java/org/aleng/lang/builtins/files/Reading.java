package org.aleng.lang.builtins.files;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.strings.TruffleString;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import org.aleng.lang.builtins.options.Options;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.source.LineReader;
import org.aleng.shared.source.SourceDecoder;
import org.aleng.shared.source.Transcoding;
import org.aleng.shared.system.TextLines;
import org.aleng.shared.values.Strings;

/**
 * How bytes are to be read as text.
 *
 * @param encoding null to find it out
 */
public record Reading(Charset encoding, boolean keepsLineEnds) {
    private static final String ADVICE = " The option 'encoding' can name another.";
    private static final byte[] GZIP_MARK = {0x1F, (byte) 0x8B, 8};

    public static Reading of(Options options) {
        return new Reading(encoding(options), options.flag("keepLineEnds", false));
    }

    /** Null if the option is left out. */
    public static Charset encoding(Options options) {
        try {
            return options.has("encoding") ? Charset.forName(options.text("encoding", null)) : null;
        } catch (IllegalArgumentException e) {
            throw options.wrongValue("encoding", "the name of an encoding")
                    .hint("Some are \"UTF-8\", \"UTF-16LE\", \"windows-1252\", \"ISO-8859-2\" and \"Shift_JIS\".");
        }
    }

    /** A file's bytes, unpacked if they start as gzip's do, which no text does. The caller closes the stream. */
    public static InputStream open(TruffleFile file) throws IOException {
        PushbackInputStream in = new PushbackInputStream(file.newInputStream(), GZIP_MARK.length) {
            /** Gzip asks this before it looks for another part, and a file's own answer fails on a pipe. */
            @Override
            public int available() {
                return 1;
            }
        };
        try {
            int first = in.read();
            // A terminal or a pipe may have no more yet.
            byte[] rest = in.readNBytes(first == GZIP_MARK[0] ? 2 : 0);
            in.unread(rest);
            if (first >= 0) {
                in.unread(first);
            }
            return Arrays.equals(rest, 0, rest.length, GZIP_MARK, 1, 3) ? new GZIPInputStream(in, 64 * 1024) : in;
        } catch (IOException e) {
            in.close();
            throw e;
        }
    }

    public TextLines lines(InputStream in, String name, LocatedNode at) throws IOException {
        return new TextLines(new LineReader(declared(in), at.limits().stringLength(), keepsLineEnds), name, ADVICE);
    }

    private InputStream declared(InputStream in) throws IOException {
        return encoding == null ? in : Transcoding.from(encoding, in);
    }

    public TruffleString text(byte[] saved, String name, LocatedNode at) throws IOException {
        byte[] bytes = encoding == null
                ? saved
                : declared(new ByteArrayInputStream(saved)).readAllBytes();
        TruffleString text = isPlain(bytes) ? Strings.adoptLatin1(bytes) : decode(bytes, name, at);
        at.limits().checkString(Strings.length(text), at);
        return text;
    }

    private boolean isPlain(byte[] bytes) {
        byte changed = keepsLineEnds ? (byte) -1 : (byte) '\r';
        for (byte code : bytes) {
            if (code < 0 || code == changed) {
                return false;
            }
        }
        return true;
    }

    private TruffleString decode(byte[] bytes, String name, LocatedNode at) {
        SourceDecoder.Decoded decoded =
                keepsLineEnds ? SourceDecoder.decodeKeepingLineEnds(bytes) : SourceDecoder.decode(bytes);
        if (decoded.guessed()) {
            at.context().console().warnOnce(name, decoded.warning(name) + ADVICE, at);
        }
        return Strings.of(decoded.text());
    }
}
