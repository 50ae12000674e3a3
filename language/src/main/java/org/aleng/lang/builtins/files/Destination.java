package org.aleng.lang.builtins.files;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.io.OutputStream;
import org.aleng.shared.system.SystemPaths;

/** Where written bytes go. Closing it without a {@link #commit} takes back what can be taken back. */
abstract class Destination extends OutputStream {
    private static final int MOST_LINKS = 40;

    /** How many bytes are best gathered before a write. */
    int batchSize() {
        return 64 * 1024;
    }

    void commit() throws IOException {}

    @Override
    public final void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public abstract void write(byte[] bytes, int from, int count) throws IOException;

    /** Follows the links to the file itself, as a rename must not replace one of them. */
    static Destination open(FileAccess access, TruffleFile named, boolean appends) throws IOException {
        if (SystemPaths.namesFolder(access.path())) {
            throw new IOException(named.exists() ? "it is a folder" : "only a folder's path ends like that");
        }
        TruffleFile file = access.paths().absolute(named);
        for (int links = 0; ; links++) {
            Destination console = StandardStream.behind(file, access.at());
            if (console != null) {
                return console;
            } else if (!file.isSymbolicLink() || isSpecial(file.getParent().getCanonicalFile())) {
                break;
            } else if (links == MOST_LINKS) {
                throw new IOException("its links go round in a circle");
            }
            file = access.paths().resolve(file.getParent(), SystemPaths.text(file.readSymbolicLink()));
        }
        if (file.getParent() != null && !file.getParent().exists()) {
            throw new IOException("its folder does not exist");
        } else if (isStream(file)) {
            // It may be the terminal, or lead to it.
            access.at().context().console().flush(access.at());
            return new Direct(file.newOutputStream(WRITE, APPEND));
        }
        return appends ? new Direct(file.newOutputStream(WRITE, CREATE, APPEND)) : new Replacement(file);
    }

    /** A device, a pipe or an open descriptor has no content to replace. */
    private static boolean isStream(TruffleFile file) {
        return (file.exists() && !file.isRegularFile()) || file.isSymbolicLink() || isSpecial(file);
    }

    private static boolean isSpecial(TruffleFile file) {
        return file.startsWith("/proc") || file.startsWith("/dev/fd");
    }

    private static final class Direct extends Destination {
        private final OutputStream out;

        Direct(OutputStream out) {
            this.out = out;
        }

        @Override
        public void write(byte[] bytes, int from, int count) throws IOException {
            out.write(bytes, from, count);
        }

        @Override
        public void close() throws IOException {
            out.close();
        }
    }
}
