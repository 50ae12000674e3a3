package org.aleng.lang.builtins.files;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.util.List;
import java.util.Objects;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.system.SystemPaths;
import org.aleng.shared.values.Strings;

/** {@code std/path}. */
public final class PathModule {
    public static final Library LIBRARY = new Library(
            "std/path",
            "Paths as text, with `/` between the names. Only `Absolute` looks at the disk.",
            List.of(PathModuleFactory.getFactories()));

    private PathModule() {}

    /** Without its last slashes, unless it is the root. */
    private static String trimmed(String path) {
        int end = path.length();
        while (end > 1 && path.charAt(end - 1) == '/') {
            end--;
        }
        return path.substring(0, end);
    }

    private static String name(TruffleString path) {
        String text = trimmed(Strings.toJava(path));
        return text.substring(text.lastIndexOf('/') + 1);
    }

    /** Where a name's extension starts, or its length. The dots at the start of a name begin none. */
    private static int extensionStart(String name) {
        int dot = name.lastIndexOf('.');
        return dot > 0 && name.substring(0, dot).chars().anyMatch(c -> c != '.') ? dot : name.length();
    }

    @Builtin(
            signature = "Join($parts: String)",
            returns = "String",
            help =
                    "Puts the parts together with one `/` between them. A part that starts with `/` starts the path anew.")
    abstract static class Join extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        TruffleString join(Object[] parts) {
            StringBuilder path = new StringBuilder();
            for (Object value : parts) {
                String part = Strings.toJava((TruffleString) value);
                if (part.startsWith("/")) {
                    path.setLength(0);
                } else if (!part.isEmpty() && !path.isEmpty() && path.charAt(path.length() - 1) != '/') {
                    path.append('/');
                }
                limits().checkString(path.append(part).length(), this);
            }
            return Strings.of(path.toString());
        }
    }

    @Builtin(
            signature = "Name(path: String)",
            returns = "String",
            help = "Gives the last name: `b.txt` for `a/b.txt`, and `b` for `a/b/`.")
    abstract static class Name extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        TruffleString last(TruffleString path) {
            return Strings.of(name(path));
        }
    }

    @Builtin(
            signature = "Parent(path: String)",
            returns = "String",
            help = "Gives the path without its last name: `a` for `a/b`, `.` for `a`, and `/` for `/`.")
    abstract static class Parent extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        TruffleString parent(TruffleString path) {
            String text = trimmed(Strings.toJava(path));
            return Strings.of(text.contains("/") ? trimmed(text.substring(0, text.lastIndexOf('/') + 1)) : ".");
        }
    }

    @Builtin(
            signature = "Extension(path: String)",
            returns = "String",
            help =
                    "Gives the name's last dot and what follows it: `.gz` for `a.tar.gz`, and the empty string for `a` and `.profile`.")
    abstract static class Extension extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        TruffleString extension(TruffleString path) {
            String name = name(path);
            return Strings.of(name.substring(extensionStart(name)));
        }
    }

    @Builtin(signature = "Stem(path: String)", returns = "String", help = "Gives the name without its extension.")
    abstract static class Stem extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        TruffleString stem(TruffleString path) {
            String name = name(path);
            return Strings.of(name.substring(0, extensionStart(name)));
        }
    }

    @Builtin(
            signature = "Absolute(path: String)",
            returns = "String",
            help =
                    "Gives the path from the root, without `.` and `..`. It need not exist. A link is followed only where `..` leads out of it.")
    abstract static class Absolute extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        TruffleString absolute(TruffleString path) {
            String text = Strings.toJava(path);
            FileAccess access = new FileAccess("find the place of", text.isEmpty() ? "." : text, this);
            return access.guard(() -> {
                TruffleFile file = access.paths().absolute(access.paths().file(text.startsWith("/") ? "/" : ""));
                // Asked even where no `..` needs it, so that the permission does not depend on the path.
                file.exists();
                for (String name : text.split("/", -1)) {
                    TruffleSafepoint.poll(this);
                    if (name.equals("..") && !file.isDirectory()) {
                        file = Objects.requireNonNullElse(file.getParent(), file);
                    } else if (!name.equals(".")) {
                        file = access.paths().resolve(file, name);
                    }
                }
                return Strings.of(SystemPaths.text(file.normalize()));
            });
        }
    }

    @Builtin(
            signature = "Matches(path: String, glob: String)",
            returns = "Boolean",
            help =
                    "Tells whether the path fits a glob. `*` is any part of a name, `?` one character, `[a-z]` and `[!a-z]` one from a set, `{a,b}` either, `**` any number"
                            + " of folders, and `\\` makes the next character plain. A glob without `/` is held against the last name, and any other against the whole path.")
    abstract static class Matches extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        boolean matches(TruffleString path, TruffleString glob) {
            String pattern = Strings.toJava(glob);
            String text = pattern.contains("/") ? Strings.toJava(path) : name(path);
            return Glob.matches(withoutHere(text), withoutHere(pattern), this);
        }

        private static String withoutHere(String path) {
            return path.startsWith("./") ? path.substring(2) : path;
        }
    }
}
