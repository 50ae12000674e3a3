package org.aleng.lang.builtins.files;

import java.io.IOException;
import java.io.InputStream;
import org.aleng.lang.values.Cursor;
import org.aleng.lang.values.Sequence;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.system.TextLines;

/** What {@code Lines} gives. The file is open only while a loop walks it, and each loop starts from the top. */
final class FileLines extends Sequence {
    private final String path;
    private final Reading reading;

    FileLines(String path, Reading reading) {
        this.path = path;
        this.reading = reading;
    }

    @Override
    public Cursor open(LocatedNode at) {
        return new FileAccess("read", path, at).run(file -> new FileCursor(path, Reading.open(file)) {
            private TextLines lines;

            @Override
            protected Object next(InputStream in, LocatedNode reader) throws IOException {
                if (lines == null) {
                    lines = reading.lines(in, path, reader);
                }
                return lines.next(reader);
            }
        });
    }
}
