package org.aleng.tools.files;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * Replaces the text of several files, all or none. Each new text is first written beside its file, so a full disk or a
 * locked folder shows before anything has changed, and is then renamed into place, so no reader sees half a file.
 */
public final class Rewrite {
    private record Change(Path file, SavedText old, String text) {}

    private final List<Change> changes = new ArrayList<>();

    /** A symbolic link stays a link: the file behind it is the one replaced. */
    public void add(Path file, SavedText old, String text) {
        changes.add(new Change(SourcePaths.real(file), old, text));
    }

    /** Makes the changes. If that fails, the message names the file and says what state the others are in. */
    public void commit() throws IOException {
        List<Path> drafts = new ArrayList<>();
        List<Change> made = new ArrayList<>();
        Change current = null;
        try {
            for (Change change : changes) {
                current = change;
                draft(change, drafts);
            }
            for (int i = 0; i < changes.size(); i++) {
                current = changes.get(i);
                made.add(current);
                install(drafts.get(i), current.file());
            }
        } catch (IOException e) {
            throw new IOException("cannot write " + current.file() + ": " + SourcePaths.reason(e) + undo(made), e);
        } finally {
            for (Path draft : drafts) {
                Files.deleteIfExists(draft);
            }
        }
    }

    private static void draft(Change change, List<Path> drafts) throws IOException {
        Path file = change.file();
        if (!Files.isRegularFile(file)) {
            throw new IOException("it is not a regular file");
        }
        if (!Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        }
        if (!SavedText.read(file).text().equals(change.old().text())) {
            throw new IOException("it has changed since it was read");
        }
        Path draft = file.resolveSibling(".aleng-" + UUID.randomUUID());
        drafts.add(draft);
        // Copying brings along the permissions, the owner and any extended attributes.
        Files.copy(file, draft, StandardCopyOption.COPY_ATTRIBUTES);
        Files.write(draft, change.old().encode(change.text()));
        try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
            channel.force(false);
        }
    }

    private static void install(Path draft, Path file) throws IOException {
        if (canReplace(draft, file)) {
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } else {
            Files.write(file, Files.readAllBytes(draft));
        }
    }

    /** A rename would cut the file's other hard links, and would take it from an owner that the draft lacks. */
    private static boolean canReplace(Path draft, Path file) throws IOException {
        String facts = "unix:nlink,uid,gid,mode";
        return !file.getFileSystem().supportedFileAttributeViews().contains("unix")
                || Files.readAttributes(file, facts).equals(Files.readAttributes(draft, facts));
    }

    private static String undo(List<Change> made) {
        StringBuilder lost = new StringBuilder();
        for (Change change : made) {
            try {
                if (!SavedText.read(change.file()).text().equals(change.old().text())) {
                    Files.write(change.file(), change.old().encode(change.old().text()));
                }
            } catch (IOException e) {
                lost.append("; could not restore ").append(change.file());
            }
        }
        return lost.isEmpty() ? "; no file was changed" : lost.toString();
    }
}
