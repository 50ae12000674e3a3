package org.aleng.lang.builtins.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Cursor;
import org.aleng.lang.values.Printer;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.library.Library;
import org.aleng.shared.system.Console;
import org.aleng.shared.text.TextBuilder;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** {@code std/io}. */
public final class IoModule {
    public static final Library LIBRARY = new Library(
            "std/io",
            "Files and the standard streams. A relative path starts at the current folder. Text is written as UTF-8. A"
                    + " failure is an `IOError`, and so is a host's refusal, which names the missing permission.",
            List.of(IoModuleFactory.getFactories()));

    private IoModule() {}

    private static <T> T attempt(String verb, TruffleString path, LocatedNode at, FileAccess.Action<T> action) {
        return new FileAccess(verb, Strings.toJava(path), at).run(action);
    }

    /** Opening a standard stream a second time would garble the order of its text, or overwrite some. */
    private static boolean wentToConsole(TruffleFile file, TruffleString text, LocatedNode at) {
        switch (file.getPath()) {
            case "/dev/stdout" -> at.context().console().print(Strings.toJava(text), at);
            case "/dev/stderr" -> at.context().console().printError(Strings.toJava(text), at);
            default -> {
                return false;
            }
        }
        return true;
    }

    @Builtin(
            signature = "ReadFile(path: String)",
            help =
                    "Gives the file's text, decoded as a script is: with no byte-order mark, and with `\\n` for every line end.")
    abstract static class ReadFile extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        TruffleString read(TruffleString path) {
            return attempt("read", path, this, file -> {
                TextCollector collector = new TextCollector(this);
                collector.checkRoomFor(file.size());
                try (InputStream in = file.newInputStream()) {
                    boolean more = true;
                    while (more) {
                        more = collector.readFrom(in);
                    }
                }
                return collector.text(Strings.toJava(path));
            });
        }
    }

    @Builtin(
            signature = "Lines(path: String)",
            help =
                    "Gives the file's lines, without their ends, for a `For` loop to walk. It holds one line at a time, so the"
                            + " file may have any size, and closes the file however the loop ends.")
    abstract static class Lines extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object lines(TruffleString path) {
            // The loop opens the file, but a wrong path is best reported where it is written.
            return attempt("read", path, this, file -> {
                if (file.getAttribute(TruffleFile.IS_DIRECTORY)) {
                    throw new IOException("it is a folder");
                }
                return new FileLines(Strings.toJava(path));
            });
        }
    }

    @Builtin(signature = "ReadLines(path: String)", help = "Gives a list of all that `Lines` would walk.")
    abstract static class ReadLines extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        AlengList read(TruffleString path) {
            AlengList lines = new AlengList();
            Cursor cursor = new FileLines(Strings.toJava(path)).open(this);
            try {
                while (cursor.advance(this)) {
                    lines.add(cursor.value(), this);
                    TruffleSafepoint.poll(this);
                }
            } finally {
                cursor.close();
            }
            return lines;
        }
    }

    @Builtin(
            signature = "WriteFile(path: String, text: String)",
            help = "Makes the text the file's whole content. If that fails or the program is killed, the old content is"
                    + " still there. Permissions, owner and links are kept. A file with several hard links, or with another"
                    + " owner, has to be written in place, so there a kill leaves the old content in a hidden `.aleng-` file"
                    + " beside it.")
    abstract static class WriteFile extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object write(TruffleString path, TruffleString text) {
            return attempt("write", path, this, file -> {
                if (!wentToConsole(file, text, this)) {
                    Replacement.write(file, Strings.toJava(text).getBytes(UTF_8));
                }
                return Null.VALUE;
            });
        }
    }

    @Builtin(
            signature = "AppendFile(path: String, text: String)",
            help = "Adds the text to the end of the file, which is made if it is missing. A UTF-16 file stays UTF-16.")
    abstract static class AppendFile extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object append(TruffleString path, TruffleString text) {
            return attempt("append to", path, this, file -> {
                if (!wentToConsole(file, text, this)) {
                    Appending.append(file, Strings.toJava(text));
                }
                return Null.VALUE;
            });
        }
    }

    @Builtin(signature = "Exists(path: String)", help = "Tells whether there is a file or a folder at the path.")
    abstract static class Exists extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        boolean test(TruffleString path) {
            return !path.isEmpty() && attempt("look for", path, this, file -> file.exists());
        }
    }

    @Builtin(signature = "IsDirectory(path: String)", help = "Tells whether there is a folder at the path.")
    abstract static class IsDirectory extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        boolean test(TruffleString path) {
            return !path.isEmpty() && attempt("look for", path, this, file -> file.exists() && file.isDirectory());
        }
    }

    @Builtin(signature = "List(path: String)", help = "Gives a sorted list of the names in a folder, hidden ones too.")
    abstract static class ListFolder extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        AlengList list(TruffleString path) {
            List<TruffleString> names = attempt("list", path, this, TruffleFile::list).stream()
                    .map(entry -> Strings.of(entry.getName()))
                    .sorted(Strings::compare)
                    .toList();
            limits().checkList(names.size(), this);
            return AlengList.of(names);
        }
    }

    @Builtin(
            signature = "MakeDirectory(path: String)",
            help = "Makes a folder and any that are missing above it. One that is already there is left as it is.")
    abstract static class MakeDirectory extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object make(TruffleString path) {
            return attempt("make the folder", path, this, file -> {
                if (!file.isDirectory()) {
                    file.createDirectories();
                }
                return Null.VALUE;
            });
        }
    }

    @Builtin(signature = "Delete(path: String)", help = "Deletes a file, a link or an empty folder, which must exist.")
    abstract static class Delete extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object delete(TruffleString path) {
            return attempt("delete", path, this, file -> {
                file.delete();
                return Null.VALUE;
            });
        }
    }

    @Builtin(
            signature = "ReadInput()",
            help = "Gives the rest of standard input as one string, with `\\n` after every line.")
    abstract static class ReadInput extends BuiltinNode.Nullary {
        @Specialization
        @TruffleBoundary
        TruffleString read() {
            Console console = context().console();
            TextBuilder text = new TextBuilder(this);
            for (String line = console.readLine(this); line != null; line = console.readLine(this)) {
                text.append(line + "\n");
            }
            return text.toText();
        }
    }

    @Builtin(signature = "PrintError($values)", help = "Writes to standard error as `Print` does to standard output.")
    abstract static class PrintError extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Object print(Object[] values) {
            for (Object value : values.length == 0 ? new Object[] {Strings.EMPTY} : values) {
                context().console().printError(Printer.print(value, this) + "\n", this);
            }
            return Null.VALUE;
        }
    }
}
