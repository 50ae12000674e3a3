package org.aleng.lang.builtins.system;

import java.io.IOException;
import java.io.InputStream;
import org.aleng.lang.values.Cursor;
import org.aleng.lang.values.Sequence;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.source.LineReader;

/** What {@code Lines} gives. The file is open only while a loop walks it, and each loop starts from the top. */
final class FileLines extends Sequence {
    private final String path;

    FileLines(String path) {
        this.path = path;
    }

    @Override
    public Cursor open(LocatedNode at) {
        return new FileAccess("read", path, at).run(file -> new Walk(file.newInputStream(), at));
    }

    private final class Walk extends Cursor {
        private final InputStream in;
        private final LineReader reader;
        private boolean warned;

        Walk(InputStream in, LocatedNode at) {
            super(false);
            this.in = in;
            this.reader = new LineReader(in, at.limits().stringLength());
        }

        @Override
        protected boolean step(LocatedNode at) {
            String line;
            try {
                line = reader.readLine();
            } catch (IOException e) {
                throw new FileAccess("read", path, at).failure(e);
            }
            if (reader.guessed() && !warned) {
                warned = true;
                at.context().console().warnOfGuess(path, at);
            }
            if (line != null) {
                arriveAt(null, TextCollector.checked(line, at));
            }
            return line != null;
        }

        @Override
        protected void release() {
            try {
                in.close();
            } catch (IOException e) {
                // Nothing was written, so nothing is lost, and an error may already be on its way out of the loop.
            }
        }
    }
}
