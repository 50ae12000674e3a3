package org.aleng.launcher.warm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.aleng.launcher.options.CommandLine;
import org.aleng.launcher.options.Flag;
import org.aleng.launcher.options.Flags;
import org.aleng.launcher.options.Mode;
import org.aleng.launcher.options.UsageException;

/** Decides which runs the server can serve so that nobody could tell. The others run cold. */
final class Admission {
    /** The other modes want the terminal for themselves, or would keep the server busy for hours. */
    private static final Set<Mode> MODES =
            Set.of(Mode.RUN, Mode.TEST, Mode.JUNIT, Mode.CHECK, Mode.STRICT, Mode.FORMAT);

    /** A flag that is not known to be harmless makes a run cold. */
    private static final List<Flag> HARMLESS = List.of(Flags.CODE, Flags.LANGUAGE, Flags.SANDBOX);

    /** Java classes can change the whole JVM, and the server has no controlling terminal. */
    private static final List<String> WARNING_SIGNS = List.of("JavaType", "/dev/tty");

    private static final long LONGEST_SCRIPT = 1 << 20;

    private final String surroundings;

    /** Has a line for each program that turned out to use Java classes. It outlasts this JVM, which such a run spoils. */
    private final Path coldList;

    private final Set<String> knownCold = new HashSet<>();

    Admission(String surroundings, Path coldList) throws IOException {
        this.surroundings = surroundings;
        this.coldList = coldList;
        if (Files.exists(coldList)) {
            knownCold.addAll(Files.readAllLines(coldList));
        }
    }

    boolean fits(String clientsSurroundings) {
        return surroundings.equals(clientsSurroundings);
    }

    boolean admits(Request request) {
        CommandLine line;
        try {
            line = CommandLine.parse(request.arguments());
        } catch (UsageException e) {
            return false;
        }
        return fits(request.surroundings())
                && MODES.contains(line.mode())
                && line.engineOptions().isEmpty()
                && Flags.ALL.stream().allMatch(flag -> !line.has(flag) || HARMLESS.contains(flag))
                && !knownCold.contains(nameOf(request, line))
                && request.arguments().stream().noneMatch(Admission::hasWarningSign)
                && !hasWarningSign(scriptOf(request, line));
    }

    void keepCold(Request request) throws IOException {
        String name = nameOf(request, CommandLine.parse(request.arguments()));
        Files.writeString(coldList, name + "\n", StandardOpenOption.CREATE, StandardOpenOption.APPEND);
    }

    private static String nameOf(Request request, CommandLine line) {
        return Integer.toHexString(Objects.hash(
                request.folder().toString(),
                line.value(Flags.CODE),
                line.operands().stream().limit(1).toList()));
    }

    private static boolean hasWarningSign(String text) {
        return WARNING_SIGNS.stream().anyMatch(text::contains);
    }

    /** Empty unless it is a plain file, since to read a pipe would take the text from the run. */
    private static String scriptOf(Request request, CommandLine line) {
        try {
            Path file = request.folder()
                    .resolve(line.operands().isEmpty() ? "" : line.operands().get(0));
            return Files.isRegularFile(file) && Files.size(file) < LONGEST_SCRIPT
                    ? Files.readString(file, ISO_8859_1)
                    : "";
        } catch (IOException e) {
            return "";
        }
    }
}
