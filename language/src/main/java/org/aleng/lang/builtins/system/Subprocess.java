package org.aleng.lang.builtins.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.strings.TruffleString;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.NotDirectoryException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.aleng.lang.builtins.files.ByteCollector;
import org.aleng.lang.builtins.files.FileAccess;
import org.aleng.lang.builtins.files.Reading;
import org.aleng.lang.builtins.options.Options;
import org.aleng.lang.values.AlengMap;
import org.aleng.lang.values.Bytes;
import org.aleng.lang.values.Printer;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.system.ChildProcess;
import org.aleng.shared.system.SystemPaths;
import org.aleng.shared.values.Null;
import org.aleng.shared.values.Numbers;
import org.aleng.shared.values.Strings;
import org.graalvm.polyglot.io.ProcessHandler;

/** Runs a program for a script, and gives its status and what it wrote. */
final class Subprocess {
    private final String[] command;
    private final Options options;
    private final LocatedNode at;

    Subprocess(String[] command, Object options, LocatedNode at) {
        this.command = command;
        this.options = Options.of(
                "Run",
                options,
                at,
                "input",
                "folder",
                "environment",
                "timeout",
                "terminal",
                "encoding",
                "keepLineEnds",
                "binary");
        this.at = at;
    }

    AlengMap run() {
        Reading reading = Reading.of(options);
        boolean binary = options.flag("binary", false);
        ByteCollector output = new ByteCollector(!binary, at);
        ByteCollector error = new ByteCollector(true, at);
        try {
            int status = prepare(reading).run(output::add, error::add);
            String name = "the output of " + Strings.quote(command[0]);
            AlengMap result = AlengMap.empty(at);
            result.putField(Strings.of("status"), status);
            result.putField(
                    Strings.of("output"),
                    binary ? new Bytes(output.toArray()) : reading.text(output.toArray(), name, at));
            result.putField(Strings.of("error"), reading.text(error.toArray(), name, at));
            return result;
        } catch (SecurityException e) {
            throw failure("the host has not given permission to start this process (allowCreateProcess)")
                    .hint(FileAccess.REFUSAL_HINT);
        } catch (IOException e) {
            throw failure(reason(e))
                    .hint(command[0].contains(" ") ? "Give each word as an item, as in [\"ls\", \"-l\"]." : null);
        }
    }

    private ChildProcess prepare(Reading reading) throws IOException {
        for (String word : command) {
            passable(word);
        }
        ChildProcess child = new ChildProcess(command, at);
        child.limitTime(options.positive("timeout", Double.POSITIVE_INFINITY));
        if (options.has("folder")) {
            child.builder().directory(folder());
        } else {
            new SystemPaths(at.context().env()).file("");
        }
        if (options.has("environment")) {
            child.builder().clearEnvironment(true).environment(environment());
        }
        if (options.flag("terminal", false)) {
            child.builder()
                    .redirectOutput(ProcessHandler.Redirect.INHERIT)
                    .redirectError(ProcessHandler.Redirect.INHERIT);
            child.builder()
                    .redirectInput(
                            options.has("input") ? ProcessHandler.Redirect.PIPE : ProcessHandler.Redirect.INHERIT);
        }
        if (options.has("input")) {
            child.giveInput(input(Objects.requireNonNullElse(reading.encoding(), UTF_8)));
        }
        return child;
    }

    /** Java would hand the program another name, under which it might make a second file. */
    private static String passable(String word) throws IOException {
        if (SystemPaths.hasRawBytes(word)) {
            throw new IOException("a name that is not valid UTF-8 cannot be passed to it");
        }
        return word;
    }

    private byte[] input(Charset encoding) {
        if (options.value("input") instanceof Bytes bytes) {
            return bytes.array();
        } else if (!(options.value("input") instanceof TruffleString)) {
            throw options.wrongType("input", "a String or Bytes");
        }
        String text = options.text("input", "");
        if (!encoding.equals(UTF_8)
                && !(encoding.canEncode() && encoding.newEncoder().canEncode(text))) {
            throw options.wrongValue("input", "text that " + encoding.name() + " can hold");
        }
        return text.getBytes(encoding);
    }

    private TruffleFile folder() {
        return new FileAccess("run a program in", options.text("folder", null), at).run(folder -> {
            if (!folder.getAttribute(TruffleFile.IS_DIRECTORY)) {
                throw new NotDirectoryException(folder.getPath());
            }
            TruffleFile real = folder.getCanonicalFile();
            passable(SystemPaths.text(real));
            return real;
        });
    }

    private Map<String, String> environment() throws IOException {
        Map<String, String> environment = new HashMap<>(at.context().env().getEnvironment());
        AlengMap changes = options.map("environment");
        for (Object key : changes.keys()) {
            String name = Printer.print(key, at);
            Object value = changes.get(key);
            if (!(value == Null.VALUE || value instanceof TruffleString || Numbers.isNumber(value))) {
                throw at.fail(
                        ErrorKind.TYPE,
                        "'Run' needs a String, a Number or null for the variable {value}, but got {type}.",
                        key,
                        value);
            }
            String text = Printer.print(value, at);
            if (name.isEmpty() || name.contains("=") || (name + text).contains("\0")) {
                throw at.fail(ErrorKind.VALUE, "'Run' cannot set the variable {value}.", key)
                        .hint("A name cannot be empty or hold '=', and neither it nor the value can hold \\u{0}.");
            } else if (value == Null.VALUE) {
                environment.remove(name);
            } else {
                environment.put(name, passable(text));
            }
        }
        return environment;
    }

    private static String reason(IOException e) {
        String text = String.valueOf(e.getMessage());
        if (text.contains("No such file")) {
            return "there is no such program";
        } else if (text.contains("Permission denied")) {
            return "permission denied";
        }
        return FileAccess.reason(e.getCause() instanceof IOException cause ? cause : e);
    }

    private ScriptError failure(String reason) {
        return at.fail(ErrorKind.IO, "Cannot run {}: {}.", Strings.quote(command[0]), reason);
    }
}
