package org.aleng.tools.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.aleng.shared.source.SourceDecoder;

/** A file's text, with what it takes to save other text in the same encoding. */
public final class SavedText {
    private final byte[] bytes;
    private final Charset charset;
    private final String text;

    private SavedText(byte[] bytes) {
        this.bytes = bytes;
        this.charset = SourceDecoder.detect(bytes);
        this.text = new String(bytes, charset);
    }

    public static SavedText read(Path file) throws IOException {
        return new SavedText(Files.readAllBytes(file));
    }

    /** Reads a file that the user named, and warns of a guessed encoding. */
    public static SavedText open(SourcePaths.Found file, InputStream in, PrintStream err) throws SourcePaths.BadPath {
        try {
            SavedText saved = file.isStandardInput() ? new SavedText(in.readAllBytes()) : read(file.path());
            if (saved.decoded().guessed()) {
                err.println(saved.decoded().warning(file.name()));
            }
            return saved;
        } catch (IOException e) {
            throw new SourcePaths.BadPath("cannot read " + file.name() + ": " + SourcePaths.reason(e), e);
        }
    }

    /** Exactly as saved: with its byte-order mark and its own line ends. */
    public String text() {
        return text;
    }

    /** As the language reads it. */
    public SourceDecoder.Decoded decoded() {
        return SourceDecoder.decode(bytes);
    }

    /** Whether every byte stood for a character, so that saving the text again loses nothing. */
    public boolean isExact() {
        return Arrays.equals(bytes, encode(text));
    }

    public Charset charset() {
        return charset;
    }

    public byte[] encode(String other) {
        return other.getBytes(charset);
    }
}
