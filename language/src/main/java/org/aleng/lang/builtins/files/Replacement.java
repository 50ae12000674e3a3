package org.aleng.lang.builtins.files;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DSYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import com.oracle.truffle.api.TruffleFile;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import org.aleng.shared.system.SystemPaths;

/**
 * Gives a file new content, all or nothing.
 *
 * <p>The content goes into a draft beside it, which a rename then puts in its place. The draft starts as a copy of the
 * old file, since that brings along permissions, owner and extended attributes. Where a rename would still lose
 * something, such as a second hard link, the file itself is overwritten, and another copy is there to undo a failure.
 */
final class Replacement extends Destination {
    private static final List<TruffleFile.AttributeDescriptor<Integer>> IDENTITY =
            List.of(TruffleFile.UNIX_NLINK, TruffleFile.UNIX_UID, TruffleFile.UNIX_GID, TruffleFile.UNIX_MODE);

    private final TruffleFile file;
    private final TruffleFile draft;
    private final boolean isNew;
    private OutputStream out;

    /** The file is no link, and its folder exists. */
    Replacement(TruffleFile file) throws IOException {
        this.file = file;
        this.draft = spare();
        this.isNew = !file.exists();
        try {
            if (isNew) {
                out = draft.newOutputStream(WRITE, CREATE_NEW);
            } else {
                // A rename asks only the folder, so opening is what tells whether the file itself may be written.
                file.newByteChannel(Set.of(WRITE)).close();
                copyTo(draft);
                out = draft.newOutputStream(WRITE, TRUNCATE_EXISTING, DSYNC);
            }
        } finally {
            if (out == null) {
                remove(draft);
            }
        }
    }

    private TruffleFile spare() {
        return file.resolveSibling(
                ".aleng-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    }

    private void copyTo(TruffleFile spare) throws IOException {
        try {
            file.copy(spare, StandardCopyOption.COPY_ATTRIBUTES);
        } catch (AccessDeniedException e) {
            throw new IOException("there is no permission to make a safety copy in its folder", e);
        }
    }

    /** A new file is then no more open than the one that it copies. */
    void takePermissionsOf(TruffleFile original) throws IOException {
        try {
            if (isNew) {
                draft.setPosixPermissions(original.getPosixPermissions());
            }
        } catch (UnsupportedOperationException | FileSystemException e) {
            // This file system has none.
        }
    }

    /** Each write over an old file waits for the disk. */
    @Override
    int batchSize() {
        return isNew ? super.batchSize() : 4 << 20;
    }

    @Override
    public void write(byte[] bytes, int from, int count) throws IOException {
        out.write(bytes, from, count);
    }

    @Override
    void commit() throws IOException {
        out.close();
        if (isNew || !file.exists() || draftIsAsGood()) {
            rename();
        } else {
            overwriteOrRestore();
        }
    }

    @Override
    public void close() throws IOException {
        try {
            out.close();
        } finally {
            remove(draft);
        }
    }

    private static void remove(TruffleFile spare) throws IOException {
        if (SystemPaths.isTaken(spare)) {
            spare.delete();
        }
    }

    private boolean draftIsAsGood() throws IOException {
        try {
            for (TruffleFile.AttributeDescriptor<Integer> fact : IDENTITY) {
                if (!Objects.equals(file.getAttribute(fact), draft.getAttribute(fact))) {
                    return false;
                }
            }
            return true;
        } catch (UnsupportedOperationException | IllegalArgumentException e) {
            // This file system has no such facts to lose.
            return true;
        }
    }

    private void rename() throws IOException {
        try {
            draft.move(file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (AtomicMoveNotSupportedException e) {
            draft.move(file, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private void overwriteOrRestore() throws IOException {
        TruffleFile backup = spare();
        boolean isOnlyCopy = false;
        try {
            copyTo(backup);
            isOnlyCopy = true;
            overwriteWith(draft);
            isOnlyCopy = false;
        } catch (IOException e) {
            if (isOnlyCopy) {
                restore(backup, e);
                isOnlyCopy = false;
            }
            throw e;
        } finally {
            if (!isOnlyCopy) {
                remove(backup);
            }
        }
    }

    private void restore(TruffleFile backup, IOException cause) throws IOException {
        // An interrupted thread can use no file.
        boolean interrupted = Thread.interrupted();
        try {
            overwriteWith(backup);
        } catch (IOException e) {
            throw new IOException(FileAccess.reason(cause) + ", and its old content is now in " + backup.getPath(), e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** It cuts the file last, so that the old content's room on the disk is still there to restore it. */
    private void overwriteWith(TruffleFile source) throws IOException {
        try (InputStream content = source.newInputStream();
                SeekableByteChannel channel = file.newByteChannel(Set.of(WRITE))) {
            channel.truncate(content.transferTo(Channels.newOutputStream(channel)));
        }
    }
}
