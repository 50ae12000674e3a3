package org.aleng.lang.builtins.files;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.aleng.lang.builtins.options.Options;
import org.aleng.shared.source.SourceDecoder;

/**
 * How text is to be written to a file.
 *
 * @param marked whether a new file starts with a byte-order mark
 * @param packed whether the bytes go through gzip
 */
public record Writing(Charset encoding, boolean marked, boolean appends, boolean packed) {
    static final Writing PLAIN = new Writing(UTF_8, false, false, false);

    public static Writing of(Options options) {
        Charset named = Objects.requireNonNullElse(Reading.encoding(options), UTF_8);
        boolean marked = options.flag("mark", named.equals(UTF_16));
        if (!named.canEncode() || (marked && !named.name().startsWith("UTF-"))) {
            throw options.wrongValue(
                    "encoding", marked ? "an encoding that has a mark" : "an encoding that can be written");
        }
        // The byte order that Windows and its spreadsheets write.
        return new Writing(named.equals(UTF_16) ? UTF_16LE : named, marked, options.flag("append", false), false);
    }

    Writing appending() {
        return new Writing(encoding, marked, true, packed);
    }

    /** Packed if the name says so. */
    public Writing forName(String path) {
        return new Writing(encoding, marked, appends, path.endsWith(".gz"));
    }

    /** Text that is added to a file keeps to the file's compression and declared encoding, since any other would spoil it. */
    Writing suitedTo(TruffleFile file) throws IOException {
        if (!appends || !file.isRegularFile() || !file.isReadable() || file.size() == 0) {
            return this;
        }
        try (InputStream in = Reading.open(file)) {
            return new Writing(
                    Objects.requireNonNullElse(SourceDecoder.markedUtf16(in.readNBytes(2)), encoding),
                    false,
                    true,
                    in instanceof GZIPInputStream);
        }
    }
}
