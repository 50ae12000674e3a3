package org.aleng.launcher.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;

/** The standard streams and the working folder of a run. All text is UTF-8, whatever the locale. */
public final class Terminal {
    // Made once, since a FileDescriptor remembers every stream that was ever opened on it.
    private static final InputStream IN = new DescriptorInput(new FileInputStream(FileDescriptor.in));
    private static final OutputStream OUT = new DescriptorOutput(FileDescriptor.out);
    private static final OutputStream ERR = new DescriptorOutput(FileDescriptor.err);

    private final InputStream in;
    private final StandardOutput out;
    private final StandardError err;
    private final Path folder;
    private final boolean interactive;
    private volatile Runnable restore;

    /** Stands between a run and descriptors that outlive it. */
    public interface Guard {
        default InputStream input(InputStream source) {
            return source;
        }

        default OutputStream output(OutputStream target) {
            return target;
        }
    }

    /** Streams that are not a terminal, so output is buffered. */
    public Terminal(InputStream in, OutputStream out, OutputStream err, Path folder) {
        this(in, out, err, folder, false);
    }

    private Terminal(InputStream in, OutputStream out, OutputStream err, Path folder, boolean interactive) {
        this.in = in;
        this.out = new StandardOutput(out);
        this.err = new StandardError(err, this.out);
        this.folder = folder.toAbsolutePath();
        this.interactive = interactive;
    }

    public static Terminal ofProcess() {
        // Java can only tell whether both streams are terminals; bin/aleng names those that are.
        String terminals = System.getProperty("aleng.terminals");
        if (terminals == null) {
            terminals = hasConsole() ? "in,out" : "";
        }
        return ofProcess(terminals, new Guard() {});
    }

    /** The process's descriptors and folder as they are now. {@code terminals} names the streams that are terminals. */
    public static Terminal ofProcess(String terminals, Guard guard) {
        Terminal terminal = new Terminal(
                new BufferedInputStream(guard.input(IN)),
                guard.output(OUT),
                guard.output(ERR),
                Path.of(""),
                terminals.equals("in,out"));
        if (terminals.endsWith("out")) {
            terminal.out.stopBuffering();
        }
        return terminal;
    }

    @SuppressWarnings("SystemConsoleNull") // From JDK 25 on it is null without a terminal again.
    private static boolean hasConsole() {
        return System.console() != null;
    }

    public InputStream in() {
        return in;
    }

    public StandardOutput out() {
        return out;
    }

    public OutputStream err() {
        return err;
    }

    /** The absolute folder that relative paths start from. */
    public Path folder() {
        return folder;
    }

    /** Whether a person is typing: both input and output are a terminal. */
    public boolean interactive() {
        return interactive;
    }

    /** Sets what must still be done if a limit or a signal ends the run, such as putting the terminal's modes back. */
    public void onCutShort(Runnable action) {
        restore = action;
    }

    public void restore() {
        if (restore != null) {
            restore.run();
        }
    }

    public void print(String text) {
        byte[] bytes = text.getBytes(UTF_8);
        out.write(bytes, 0, bytes.length);
    }

    /** Writes text to standard error, and ends its last line. */
    public void printError(String text) {
        try {
            err.write((text.endsWith("\n") ? text : text + "\n").getBytes(UTF_8));
        } catch (IOException e) {
            // Standard error was the place to report it.
        }
    }

    /** Writes a message that comes from the launcher and not from a script. */
    public void complain(String message) {
        printError("aleng: " + message);
    }

    /** Like {@link #complain}, but does not wait for standard output, whose reader may have stalled. */
    public void complainAtOnce(String message) {
        byte[] bytes = ("aleng: " + message + "\n").getBytes(UTF_8);
        try {
            err.writeAtOnce(bytes, 0, bytes.length);
        } catch (IOException e) {
            // Standard error was the place to report it.
        }
    }
}
