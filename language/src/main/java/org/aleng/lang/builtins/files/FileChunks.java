package org.aleng.lang.builtins.files;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.aleng.lang.values.Bytes;
import org.aleng.lang.values.Cursor;
import org.aleng.lang.values.Sequence;
import org.aleng.shared.errors.LocatedNode;

/** What {@code Chunks} gives. The file is open only while a loop walks it, and each loop starts from the top. */
final class FileChunks extends Sequence {
    private final String path;
    private final int size;

    FileChunks(String path, int size) {
        this.path = path;
        this.size = size;
    }

    @Override
    public Cursor open(LocatedNode at) {
        return new FileAccess("read", path, at).run(file -> new FileCursor(path, file.newInputStream()) {
            @Override
            protected Object next(InputStream in, LocatedNode reader) throws IOException {
                byte[] chunk = new byte[Bytes.checkLength(size, reader)];
                int count = in.readNBytes(chunk, 0, size);
                return count == 0 ? null : new Bytes(count == size ? chunk : Arrays.copyOf(chunk, count));
            }
        });
    }
}
