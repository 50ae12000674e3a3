package org.aleng.lang.builtins.files;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.strings.TruffleString;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.util.zip.ZipException;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.system.SystemPaths;
import org.aleng.shared.values.Strings;

/**
 * One use of a file. It gets the file from the host's file system, and words whatever goes wrong.
 *
 * @param verb what is being done, as in "read"
 */
public record FileAccess(String verb, String path, LocatedNode at) {
    public static final String REFUSAL_HINT =
            "A host grants it on its Context.Builder. The aleng command does, unless --sandbox is given.";

    /** The work, which may fail in any of a file system's ways. */
    public interface Action<T> {
        T on(TruffleFile file) throws IOException;
    }

    static FileAccess of(String verb, TruffleString path, LocatedNode at) {
        return new FileAccess(verb, Strings.toJava(path), at);
    }

    SystemPaths paths() {
        return new SystemPaths(at.context().env());
    }

    public <T> T run(Action<T> action) {
        return guard(() -> action.on(paths().file(path)));
    }

    /** A step with a file that is already open, or that the step finds for itself. */
    interface Step<T> {
        T take() throws IOException;
    }

    <T> T guard(Step<T> step) {
        try {
            // To a file system, the empty path is the current folder, which nobody means to delete or overwrite.
            if (path.isEmpty()) {
                throw failure("the path is empty");
            }
            return step.take();
        } catch (SecurityException e) {
            throw failure("the host has not given permission for this file access (allowIO)")
                    .hint(REFUSAL_HINT);
        } catch (InvalidPathException e) {
            throw failure("it is not a valid path");
        } catch (UnsupportedOperationException e) {
            throw failure("the file system cannot do that");
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public ScriptError failure(IOException cause) {
        // An interrupt closes the file, and must not turn into an error that the script can catch.
        TruffleSafepoint.poll(at);
        return failure(reason(cause));
    }

    private ScriptError failure(String reason) {
        return at.fail(ErrorKind.IO, "Cannot {} {}: {}.", verb, Strings.quote(path), reason);
    }

    public static String reason(IOException e) {
        if (e instanceof NoSuchFileException) {
            return "there is no such file or folder";
        } else if (e instanceof AccessDeniedException) {
            return "permission denied";
        } else if (e instanceof NotDirectoryException) {
            return "it is not a folder";
        } else if (e instanceof DirectoryNotEmptyException) {
            return "the folder is not empty";
        } else if (e instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        } else if (e instanceof EOFException) {
            return "it is cut short";
        } else if (e instanceof ZipException) {
            return "its compressed data is damaged";
        }
        String text = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
        if (text == null || text.isEmpty()) {
            return "the system gave no reason";
        }
        return text.equals("Is a directory")
                ? "it is a folder"
                : Character.toLowerCase(text.charAt(0)) + text.substring(1);
    }
}
