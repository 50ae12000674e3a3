package org.aleng.lang.builtins.files;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.LinkOption;
import java.nio.file.NotDirectoryException;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.function.Predicate;
import org.aleng.lang.builtins.options.Options;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.AlengMap;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.system.SystemPaths;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;

/** The functions of {@code std/io} that look at, make, move and delete what a folder holds. */
final class FileEntries {
    private FileEntries() {}

    private static boolean test(TruffleString path, LocatedNode at, Predicate<TruffleFile> test) {
        FileAccess access = FileAccess.of("look for", path, at);
        return !path.isEmpty()
                && access.guard(() -> {
                    try {
                        TruffleFile file = access.paths().file(access.path());
                        return file.exists() && test.test(file);
                    } catch (FileSystemException e) {
                        return false;
                    }
                });
    }

    /** To delete or move a thing is to change its folder's entry, and {@code a/..} or {@code link/} names none. */
    private static TruffleFile entry(TruffleFile file, String path) throws IOException {
        if (SystemPaths.namesFolder(path.replaceFirst("(?<=[^/])/++$", ""))) {
            throw new IOException("the path must end in its name");
        } else if (path.endsWith("/") && file.isSymbolicLink()) {
            throw new IOException("it is a link, so leave out the last '/'");
        }
        return file;
    }

    private static void copyContent(TruffleFile source, String to, LocatedNode at) throws IOException {
        if (source.isDirectory()) {
            throw new IOException("it is a folder");
        }
        try (InputStream in = source.newInputStream();
                Output output = Output.openRaw(to, false, at)) {
            output.takePermissionsOf(source);
            byte[] chunk = new byte[64 * 1024];
            for (int count = in.read(chunk); count >= 0; count = in.read(chunk)) {
                output.write(chunk, count, at);
            }
            output.finish(at);
        }
    }

    @Builtin(
            signature = "Exists(path: String)",
            returns = "Boolean",
            help = "Tells whether there is a file or a folder at the path.")
    abstract static class Exists extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        boolean exists(TruffleString path) {
            return test(path, this, file -> true);
        }
    }

    @Builtin(
            signature = "IsDirectory(path: String)",
            returns = "Boolean",
            help = "Tells whether there is a folder at the path.")
    abstract static class IsDirectory extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        boolean isDirectory(TruffleString path) {
            return test(path, this, file -> file.isDirectory());
        }
    }

    @Builtin(
            signature = "Info(path: String)",
            returns = "Map",
            help =
                    "Gives a map of `size` in bytes, `modified` in seconds since 1970, `isDirectory` and `isLink`. For a link, the first three describe what it leads to, if that exists.")
    abstract static class Info extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        AlengMap info(TruffleString path) {
            FileAccess access = FileAccess.of("look at", path, this);
            return access.run(file -> {
                TruffleFile.Attributes facts = file.getAttributes(FACTS, LinkOption.NOFOLLOW_LINKS);
                boolean isLink = facts.get(TruffleFile.IS_SYMBOLIC_LINK);
                facts = isLink && file.exists() ? file.getAttributes(FACTS) : facts;
                AlengMap info = AlengMap.empty(this);
                info.putField(Strings.of("size"), Numbers.nearest(facts.get(TruffleFile.SIZE)));
                info.putField(
                        Strings.of("modified"),
                        facts.get(TruffleFile.LAST_MODIFIED_TIME).toMillis() / 1000.0);
                info.putField(Strings.of("isDirectory"), facts.get(TruffleFile.IS_DIRECTORY));
                info.putField(Strings.of("isLink"), isLink && !SystemPaths.namesFolder(access.path()));
                return info;
            });
        }

        private static final List<TruffleFile.AttributeDescriptor<?>> FACTS = List.of(
                TruffleFile.SIZE,
                TruffleFile.LAST_MODIFIED_TIME,
                TruffleFile.IS_DIRECTORY,
                TruffleFile.IS_SYMBOLIC_LINK);
    }

    @Builtin(
            signature = "List(path: String)",
            returns = "List",
            help = "Gives a sorted list of the names in a folder, hidden ones too.")
    abstract static class ListFolder extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        AlengList list(TruffleString path) {
            return AlengList.of(FileAccess.of("list", path, this)
                    .run(folder -> FileTree.sortedNames(folder, SystemPaths::name, this)));
        }
    }

    @Builtin(
            signature = "Walk(folder: String)",
            returns = "Sequence",
            help =
                    "Gives the path of every file in and below a folder, in sorted order, for a `For` loop to walk. Each starts with the folder as it was given. Links, pipes and devices are left out.")
    abstract static class Walk extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object walk(TruffleString path) {
            return FileAccess.of("walk", path, this).run(folder -> {
                if (!folder.getAttribute(TruffleFile.IS_DIRECTORY)) {
                    throw new NotDirectoryException(folder.getPath());
                }
                return new FileTree(Strings.toJava(path));
            });
        }
    }

    @Builtin(
            signature = "MakeDirectory(path: String)",
            returns = "Null",
            help = "Makes a folder and any that are missing above it. One that is already there is left as it is.")
    abstract static class MakeDirectory extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object make(TruffleString path) {
            FileAccess access = FileAccess.of("make the folder", path, this);
            return access.guard(() -> {
                // A folder must be there before `..` can lead out of it.
                TruffleFile folder = access.paths().file(access.path().startsWith("/") ? "/" : "");
                for (String part : access.path().split("(?<=/)(?=\\.\\.(/|$))", -1)) {
                    folder = access.paths().resolve(folder, part);
                    if (!folder.isDirectory()) {
                        folder.createDirectories();
                    }
                }
                return Null.VALUE;
            });
        }
    }

    @Builtin(
            signature = "TemporaryDirectory()",
            returns = "String",
            help =
                    "Makes an empty folder that only this user can open, under `$TMPDIR` or the system's place for such, and gives its path. It stays until it is deleted.")
    abstract static class TemporaryDirectory extends BuiltinNode.Nullary {
        @Specialization
        @TruffleBoundary
        TruffleString make() {
            TruffleLanguage.Env env = context().env();
            String chosen = env.getEnvironment().getOrDefault("TMPDIR", "");
            FileAccess access = new FileAccess("make a folder in", chosen.isEmpty() ? "$TMPDIR" : chosen, this);
            return access.guard(() -> {
                TruffleFile parent = chosen.isEmpty()
                        ? null
                        : access.paths().absolute(access.paths().file(chosen));
                try {
                    return Strings.of(env.createTempDirectory(
                                    parent,
                                    "aleng-",
                                    PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
                            .getPath());
                } catch (UnsupportedOperationException e) {
                    return Strings.of(env.createTempDirectory(parent, "aleng-").getPath());
                }
            });
        }
    }

    @Builtin(
            signature = "CopyFile(from: String, to: String)",
            returns = "Null",
            help =
                    "Copies a file of any size, as safely as `WriteFile` writes. A new file gets the permissions of the original.")
    abstract static class CopyFile extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object copyFile(TruffleString from, TruffleString to) {
            return FileAccess.of("copy", from, this).run(source -> {
                copyContent(source, Strings.toJava(to), this);
                return Null.VALUE;
            });
        }
    }

    @Builtin(
            signature = "Rename(from: String, to: String, options?: Map)",
            returns = "Null",
            help =
                    "Moves a file, a link or a folder to a new path. A file that is there is replaced in one step, unless the option `replace` is false. Only a file can move to another disk.")
    abstract static class Rename extends BuiltinNode.Ternary {
        @Specialization
        @TruffleBoundary
        Object rename(TruffleString from, TruffleString to, Object options) {
            boolean replaces = Options.of("Rename", options, this, "replace").flag("replace", true);
            TruffleFile source = FileAccess.of("rename", from, this).run(file -> {
                file.size(LinkOption.NOFOLLOW_LINKS);
                return entry(file, Strings.toJava(from));
            });
            String path = Strings.toJava(to);
            return new FileAccess("rename " + Strings.quote(Strings.toJava(from)) + " to", path, this).run(target -> {
                if (!replaces && SystemPaths.isTaken(target)) {
                    throw new FileAlreadyExistsException(path);
                } else if (path.endsWith("/") && !source.isDirectory(LinkOption.NOFOLLOW_LINKS)) {
                    throw new IOException("the new path must end in the file's name");
                }
                move(source, entry(target, path), path);
                return Null.VALUE;
            });
        }

        private void move(TruffleFile source, TruffleFile target, String path) throws IOException {
            try {
                source.move(target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
            } catch (AtomicMoveNotSupportedException e) {
                if (!source.isRegularFile(LinkOption.NOFOLLOW_LINKS)) {
                    throw new IOException("only a file can move to another disk", e);
                } else if (target.exists() && (!target.isRegularFile() || target.isSameFile(source))) {
                    // The copy would not outlive the original.
                    throw new FileAlreadyExistsException(path);
                }
                copyContent(source, path, this);
                target.setLastModifiedTime(source.getLastModifiedTime());
                source.delete();
            }
        }
    }

    @Builtin(
            signature = "Delete(path: String, options?: Map)",
            returns = "Null",
            help =
                    "Deletes a file, a link or an empty folder, which must exist. With the option `recursive` it deletes all that a folder holds too, and follows no link.")
    abstract static class Delete extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object delete(TruffleString path, Object options) {
            boolean recursive = Options.of("Delete", options, this, "recursive").flag("recursive", false);
            return FileAccess.of("delete", path, this).run(file -> {
                delete(entry(file, Strings.toJava(path)), recursive);
                return Null.VALUE;
            });
        }

        private void delete(TruffleFile file, boolean recursive) throws IOException {
            TruffleSafepoint.poll(this);
            if (recursive && file.isDirectory(LinkOption.NOFOLLOW_LINKS)) {
                for (TruffleFile inner : file.list()) {
                    delete(inner, true);
                }
            }
            file.delete();
        }
    }
}
