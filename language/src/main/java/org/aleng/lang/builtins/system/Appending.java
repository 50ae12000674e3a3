package org.aleng.lang.builtins.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Objects;
import org.aleng.shared.source.SourceDecoder;

/** Adds text to a file in the encoding that the file declares, since any other would spoil it. */
final class Appending {
    private Appending() {}

    static void append(TruffleFile file, String text) throws IOException {
        Replacement.write(file, text.getBytes(charsetOf(file)), WRITE, CREATE, APPEND);
    }

    private static Charset charsetOf(TruffleFile file) throws IOException {
        if (!file.isRegularFile() || !file.isReadable()) {
            return UTF_8;
        }
        try (InputStream in = file.newInputStream()) {
            return Objects.requireNonNullElse(SourceDecoder.markedUtf16(in.readNBytes(2)), UTF_8);
        }
    }
}
