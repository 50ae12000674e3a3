package org.aleng.lang.builtins.files;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.io.InputStream;
import org.aleng.lang.values.Cursor;
import org.aleng.shared.errors.LocatedNode;

/** A walk over what an open file holds, which closes the file when it ends. */
public abstract class FileCursor extends Cursor {
    private final String path;
    private final InputStream in;

    protected FileCursor(String path, InputStream in) {
        super(false);
        this.path = path;
        this.in = in;
    }

    /** A loop will open the file, but a wrong path is best reported where it is written. */
    public static void checkReadable(String path, LocatedNode at) {
        new FileAccess("read", path, at).run(file -> {
            if (file.getAttribute(TruffleFile.IS_DIRECTORY)) {
                throw new IOException("it is a folder");
            }
            return file;
        });
    }

    /** Null at the end. */
    protected abstract Object next(InputStream in, LocatedNode at) throws IOException;

    @Override
    protected final boolean step(LocatedNode at) {
        try {
            Object item = next(in, at);
            if (item != null) {
                arriveAt(null, item);
            }
            return item != null;
        } catch (IOException e) {
            throw new FileAccess("read", path, at).failure(e);
        }
    }

    @Override
    protected final void release() {
        try {
            in.close();
        } catch (IOException e) {
            // Nothing was written, so nothing is lost, and an error may already be on its way out of the loop.
        }
    }
}
