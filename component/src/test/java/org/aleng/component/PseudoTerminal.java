package org.aleng.component;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A shell command in a real pseudo-terminal, which util-linux's {@code script} supplies. */
final class PseudoTerminal implements AutoCloseable {
    private static final Pattern CONTROL = Pattern.compile("\\e(\\[[0-9;?]*[A-Za-z]|[=>])|\r");

    private final Process process;
    private final ByteArrayOutputStream shown = new ByteArrayOutputStream();

    /** How much of the plain text the earlier expectations have used up. */
    private int seen;

    /** The folder is the home folder too. */
    PseudoTerminal(Path folder, Map<String, String> environment, String command) throws IOException {
        // A build that runs in the background ignores SIGINT, and its children would inherit that.
        ProcessBuilder builder = Installation.BUILT.shell(
                folder, "exec env --default-signal=INT script --quiet --return --command \"$COMMAND\" /dev/null");
        builder.environment().putAll(Map.of("COMMAND", command, "HOME", folder.toString(), "TERM", "xterm"));
        builder.environment().putAll(environment);
        process = builder.redirectErrorStream(true).start();
    }

    /** Types some keys, and waits for a pattern in the text that follows the last match. */
    void type(String keys, String regex) throws IOException, InterruptedException {
        process.getOutputStream().write(keys.getBytes(UTF_8));
        process.getOutputStream().flush();
        Pattern pattern = Pattern.compile(regex, Pattern.DOTALL);
        Running.await(() -> !process.isAlive() || pattern.matcher(unseen()).find(), shown::toString);
        Matcher match = pattern.matcher(unseen());
        assertTrue(match.find(), () -> regex + " in " + shown.toString(UTF_8));
        seen += match.end();
    }

    /** All that was written, with the control sequences. */
    String raw() throws IOException {
        shown.writeBytes(
                process.getInputStream().readNBytes(process.getInputStream().available()));
        return shown.toString(UTF_8);
    }

    int status() throws InterruptedException {
        assertTrue(process.waitFor(Running.PATIENCE_SECONDS, TimeUnit.SECONDS), shown::toString);
        return process.exitValue();
    }

    private String unseen() throws IOException {
        return CONTROL.matcher(raw()).replaceAll("").substring(seen);
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
    }
}
