package org.aleng.lang.builtins.system;

import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.DSYNC;
import static java.nio.file.StandardOpenOption.TRUNCATE_EXISTING;
import static java.nio.file.StandardOpenOption.WRITE;

import com.oracle.truffle.api.TruffleFile;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.LinkOption;
import java.nio.file.OpenOption;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Gives a file new content, all or nothing.
 *
 * <p>The content goes into a spare file beside it, which a rename then puts in its place. The spare starts as a copy of
 * the old file, since that brings along permissions, owner and extended attributes. Where a rename would still lose
 * something, such as a second hard link, the file itself is overwritten, and the copy is there to undo a failure.
 */
final class Replacement {
    private static final int MOST_LINKS = 40;
    private static final List<TruffleFile.AttributeDescriptor<Integer>> IDENTITY =
            List.of(TruffleFile.UNIX_NLINK, TruffleFile.UNIX_UID, TruffleFile.UNIX_GID, TruffleFile.UNIX_MODE);

    private final TruffleFile file;
    private final TruffleFile spare;
    private boolean spareIsOnlyCopy;

    private Replacement(TruffleFile file) {
        this.file = file;
        this.spare = file.resolveSibling(
                ".aleng-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    }

    static void write(TruffleFile named, byte[] content) throws IOException {
        TruffleFile file = named.getAbsoluteFile();
        for (int links = 0; file.isSymbolicLink() && !isStream(file); links++) {
            if (links == MOST_LINKS) {
                throw new IOException("its links go round in a circle");
            }
            file = file.resolveSibling(file.readSymbolicLink().getPath());
        }
        if (isStream(file)) {
            write(file, content, WRITE, APPEND);
        } else {
            new Replacement(file).replace(content);
        }
    }

    /** A device, a pipe or an open descriptor such as {@code /dev/stdout} has no content to replace. */
    private static boolean isStream(TruffleFile file) {
        return (file.exists() && !file.isRegularFile()) || file.startsWith("/proc") || file.startsWith("/dev/fd");
    }

    static void write(TruffleFile file, byte[] content, OpenOption... options) throws IOException {
        if (file.getParent() != null && !file.getParent().exists()) {
            throw new IOException("its folder does not exist");
        }
        try (OutputStream out = file.newOutputStream(options)) {
            out.write(content);
        }
    }

    private void replace(byte[] content) throws IOException {
        try {
            if (!file.exists()) {
                write(spare, content, WRITE, CREATE_NEW);
                rename();
            } else if (copyIsAsGood()) {
                write(spare, content, WRITE, TRUNCATE_EXISTING, DSYNC);
                rename();
            } else {
                overwriteOrRestore(content);
            }
        } finally {
            if (!spareIsOnlyCopy && spare.exists(LinkOption.NOFOLLOW_LINKS)) {
                spare.delete();
            }
        }
    }

    /** Makes the spare, and tells whether it could stand in for the file. */
    private boolean copyIsAsGood() throws IOException {
        // A rename asks only the folder, so opening is what tells whether the file itself may be written.
        file.newByteChannel(Set.of(WRITE)).close();
        try {
            file.copy(spare, StandardCopyOption.COPY_ATTRIBUTES);
        } catch (AccessDeniedException e) {
            throw new IOException("there is no permission to make a safety copy in its folder", e);
        }
        try {
            for (TruffleFile.AttributeDescriptor<Integer> fact : IDENTITY) {
                if (!Objects.equals(file.getAttribute(fact), spare.getAttribute(fact))) {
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
            spare.move(file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
        } catch (AtomicMoveNotSupportedException e) {
            spare.move(file, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private void overwriteOrRestore(byte[] content) throws IOException {
        spareIsOnlyCopy = true;
        try {
            overwrite(new ByteArrayInputStream(content));
            spareIsOnlyCopy = false;
        } catch (IOException e) {
            restore(e);
            spareIsOnlyCopy = false;
            throw e;
        }
    }

    private void restore(IOException cause) throws IOException {
        // An interrupted thread can use no file.
        boolean interrupted = Thread.interrupted();
        try (InputStream old = spare.newInputStream()) {
            overwrite(old);
        } catch (IOException e) {
            throw new IOException(FileAccess.reason(cause) + ", and its old content is now in " + spare.getPath(), e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** It cuts the file last, so that the old content's room on the disk is still there to restore it. */
    private void overwrite(InputStream content) throws IOException {
        try (SeekableByteChannel channel = file.newByteChannel(Set.of(WRITE))) {
            channel.truncate(content.transferTo(Channels.newOutputStream(channel)));
        }
    }
}
