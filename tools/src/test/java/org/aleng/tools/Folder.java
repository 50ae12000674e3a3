package org.aleng.tools;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntBiFunction;
import org.aleng.tools.check.CheckCommand;
import org.aleng.tools.format.FormatCommand;

/** A folder in which a test writes files and runs the tools. */
public record Folder(Path root) {
    /** What a command did. Line ends are LF on every system. */
    public record Run(int status, String out, String err) {}

    /** The project's own files. */
    public static Folder checkout() {
        return new Folder(
                Path.of(System.getProperty("aleng.root")).toAbsolutePath().normalize());
    }

    public Path write(String name, String text) {
        return write(name, text.getBytes(UTF_8));
    }

    public Path write(String name, byte[] bytes) {
        try {
            Files.createDirectories(root.resolve(name).getParent());
            return Files.write(root.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public String read(String name) {
        try {
            return Files.readString(root.resolve(name));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Run format(String... paths) {
        return format(new byte[0], false, paths);
    }

    public Run checkFormat(String... paths) {
        return format(new byte[0], true, paths);
    }

    public Run format(byte[] input, boolean checkOnly, String... paths) {
        return run((out, err) ->
                FormatCommand.run(root, List.of(paths), checkOnly, new ByteArrayInputStream(input), out, err));
    }

    public Run check(String... paths) {
        return check(new byte[0], false, paths);
    }

    public Run check(byte[] input, boolean strict, String... paths) {
        return run((out, err) ->
                CheckCommand.run(root, List.of(paths), strict, new ByteArrayInputStream(input), out, err));
    }

    private static Run run(ToIntBiFunction<PrintStream, PrintStream> command) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = command.applyAsInt(new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
        return new Run(
                status,
                out.toString(UTF_8).replace("\r\n", "\n"),
                err.toString(UTF_8).replace("\r\n", "\n"));
    }
}
