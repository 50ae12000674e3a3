package org.aleng.shared.system;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.nio.charset.Charset;
import org.aleng.shared.source.SourceDecoder;

/** Lets Truffle tell a language's files by their extension, and read them however they were saved. */
public abstract class ScriptFileDetector implements TruffleFile.FileTypeDetector {
    private final String extension;
    private final String mimeType;

    protected ScriptFileDetector(String extension, String mimeType) {
        this.extension = extension;
        this.mimeType = mimeType;
    }

    @Override
    public final String findMimeType(TruffleFile file) {
        return file.getName() != null && file.getName().endsWith(extension) ? mimeType : null;
    }

    @Override
    public final Charset findEncoding(TruffleFile file) throws IOException {
        return file.isRegularFile() ? SourceDecoder.detect(file.readAllBytes()) : null;
    }
}
