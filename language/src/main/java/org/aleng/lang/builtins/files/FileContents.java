package org.aleng.lang.builtins.files;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.strings.TruffleString;
import java.io.InputStream;
import org.aleng.lang.builtins.options.Options;
import org.aleng.lang.values.AlengList;
import org.aleng.lang.values.Bytes;
import org.aleng.lang.values.Lists;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.library.Builtin;
import org.aleng.shared.library.BuiltinNode;
import org.aleng.shared.text.Characters;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Strings;

/** The functions of {@code std/io} that read and write what a file holds. */
final class FileContents {
    private FileContents() {}

    private static Reading reading(String function, Object options, LocatedNode at) {
        return Reading.of(Options.of(function, options, at, "encoding", "keepLineEnds"));
    }

    private static Object writeText(TruffleString path, TruffleString text, Writing writing, LocatedNode at) {
        try (Output output = Output.open(Strings.toJava(path), writing, at)) {
            output.text().append(Characters.of(text));
            output.finish(at);
        }
        return Null.VALUE;
    }

    @Builtin(
            signature = "ReadFile(path: String, options?: Map)",
            returns = "String",
            help =
                    "Gives the file's text, with no byte-order mark and with `\\n` for every line end. Options: `encoding`, `keepLineEnds`.")
    abstract static class ReadFile extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        TruffleString read(TruffleString path, Object options) {
            Reading reading = reading("ReadFile", options, this);
            return FileAccess.of("read", path, this).run(file -> {
                try (InputStream in = Reading.open(file)) {
                    return reading.text(
                            new ByteCollector(true, this).readAll(in, file.size()), Strings.toJava(path), this);
                }
            });
        }
    }

    @Builtin(
            signature = "Lines(path: String, options?: Map)",
            returns = "Sequence",
            help =
                    "Gives the file's lines, without their ends, for a `For` loop to walk. It holds one line at a time, so the"
                            + " file may have any size, and closes the file however the loop ends. Options: `encoding`, `keepLineEnds`.")
    abstract static class Lines extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object lines(TruffleString path, Object options) {
            Reading reading = reading("Lines", options, this);
            FileCursor.checkReadable(Strings.toJava(path), this);
            return new FileLines(Strings.toJava(path), reading);
        }
    }

    @Builtin(
            signature = "ReadLines(path: String, options?: Map)",
            returns = "List",
            help = "Gives a list of all that `Lines` would walk.")
    abstract static class ReadLines extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        AlengList read(TruffleString path, Object options) {
            return Lists.ofWalkable(new FileLines(Strings.toJava(path), reading("ReadLines", options, this)), this);
        }
    }

    @Builtin(
            signature = "WriteFile(path: String, text: String, options?: Map)",
            returns = "Null",
            help = "Makes the text the file's whole content. If that fails or the program is killed, the old content is"
                    + " still there. Permissions, owner and links are kept. A file with several hard links, or with another"
                    + " owner, has to be written in place, so there a kill leaves the old content in a hidden `.aleng-` file"
                    + " beside it. Options: `encoding`, and `mark` for a byte-order mark.")
    abstract static class WriteFile extends BuiltinNode.Ternary {
        @Specialization
        @TruffleBoundary
        Object write(TruffleString path, TruffleString text, Object options) {
            return writeText(path, text, Writing.of(Options.of("WriteFile", options, this, "encoding", "mark")), this);
        }
    }

    @Builtin(
            signature = "AppendFile(path: String, text: String, options?: Map)",
            returns = "Null",
            help =
                    "Adds the text to the end of the file, which is made if it is missing. A UTF-16 or gzip file stays one. It has the options of `WriteFile`.")
    abstract static class AppendFile extends BuiltinNode.Ternary {
        @Specialization
        @TruffleBoundary
        Object append(TruffleString path, TruffleString text, Object options) {
            return writeText(
                    path,
                    text,
                    Writing.of(Options.of("AppendFile", options, this, "encoding", "mark"))
                            .appending(),
                    this);
        }
    }

    @Builtin(
            signature = "Writer(path: String, options?: Map)",
            returns = "Writer",
            help =
                    "Gives a [writer](#writer-methods) for output of any size. The file changes only at its `Close`, unless the option `append` is true. A name that ends in `.gz` is compressed. Other options: `encoding`, `mark`.")
    abstract static class MakeWriter extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object open(TruffleString path, Object options) {
            String name = Strings.toJava(path);
            Writing writing = Writing.of(Options.of("Writer", options, this, "append", "encoding", "mark"));
            return new OpenWriter(Output.open(name, writing.forName(name), this), this);
        }
    }

    @Builtin(
            signature = "ReadBytes(path: String)",
            returns = "Bytes",
            help = "Gives the file's bytes just as they are, even if it is gzip.")
    abstract static class ReadBytes extends BuiltinNode.Unary {
        @Specialization
        @TruffleBoundary
        Bytes read(TruffleString path) {
            return FileAccess.of("read", path, this).run(file -> {
                try (InputStream in = file.newInputStream()) {
                    return new Bytes(new ByteCollector(false, this).readAll(in, file.size()));
                }
            });
        }
    }

    @Builtin(
            signature = "Chunks(path: String, options?: Map)",
            returns = "Sequence",
            help =
                    "Gives the file's bytes in pieces, for a `For` loop or a hash to walk, so the file may have any size. All but the last have the option `size`, or else 65,536 bytes.")
    abstract static class Chunks extends BuiltinNode.Binary {
        @Specialization
        @TruffleBoundary
        Object chunks(TruffleString path, Object options) {
            int size = Options.of("Chunks", options, this, "size")
                    .whole("size", 1, Math.min(1 << 16, limits().stringLength()));
            FileCursor.checkReadable(Strings.toJava(path), this);
            return new FileChunks(Strings.toJava(path), size);
        }
    }

    @Builtin(
            signature = "WriteBytes(path: String, bytes: Bytes, options?: Map)",
            returns = "Null",
            help =
                    "Makes the bytes the file's whole content, as safely as `WriteFile` does. With the option `append` it adds them to the end.")
    abstract static class WriteBytes extends BuiltinNode.Ternary {
        @Specialization
        @TruffleBoundary
        Object write(TruffleString path, Bytes bytes, Object options) {
            boolean appends = Options.of("WriteBytes", options, this, "append").flag("append", false);
            try (Output output = Output.openRaw(Strings.toJava(path), appends, this)) {
                output.write(bytes.array(), bytes.length(), this);
                output.finish(this);
            }
            return Null.VALUE;
        }
    }
}
