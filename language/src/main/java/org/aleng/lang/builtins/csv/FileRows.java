package org.aleng.lang.builtins.csv;

import java.io.IOException;
import java.io.InputStream;
import org.aleng.lang.builtins.files.FileAccess;
import org.aleng.lang.builtins.files.FileCursor;
import org.aleng.lang.builtins.files.Reading;
import org.aleng.lang.values.Cursor;
import org.aleng.lang.values.Sequence;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.values.Strings;

/** What {@code Rows} gives. The file is open only while a loop walks it, and each loop starts from the top. */
final class FileRows extends Sequence {
    private final String path;
    private final ReadOptions options;

    FileRows(String path, ReadOptions options) {
        this.path = path;
        this.options = options;
    }

    @Override
    public Cursor open(LocatedNode at) {
        return new FileAccess("read", path, at).run(file -> new FileCursor(path, Reading.open(file)) {
            private RowReader rows;

            @Override
            protected Object next(InputStream in, LocatedNode reader) throws IOException {
                if (rows == null) {
                    rows = new RowReader(in, path, options, new Faults(Strings.quote(path), reader));
                }
                return rows.next(reader);
            }
        });
    }
}
