package org.aleng.launcher.prompt;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.aleng.launcher.terminal.Terminal;
import org.graalvm.polyglot.Context;

/**
 * Where the REPL and the debugger get their input. A person at a terminal gets line editing and a pipe gets plain
 * lines, so each of the two has one loop for both.
 */
public abstract class Prompt implements Closeable {
    final Terminal terminal;
    final ScriptOutput scriptOutput;
    private volatile Runnable onInterrupt = () -> {};
    private volatile Thread interrupter;

    Prompt(Terminal terminal) {
        this.terminal = terminal;
        this.scriptOutput = new ScriptOutput(terminal.out());
    }

    /** Inputs are remembered under the name {@code history}. */
    public static Prompt open(Terminal terminal, String history, Assistant assistant) throws IOException {
        return terminal.interactive() ? EditingPrompt.create(terminal, history, assistant) : new PlainPrompt(terminal);
    }

    /** One input of as many lines as {@code unfinished} asks for, without its last line end. Null at the end. */
    public final String read(String prompt, Predicate<String> unfinished) throws IOException {
        awaitInterrupter();
        return readInput(prompt, unfinished);
    }

    abstract String readInput(String prompt, Predicate<String> unfinished) throws IOException;

    abstract InputStream scriptInput();

    /**
     * Whether an input that could end here is to take another line, which may start with a sequel such as {@code else}.
     * A person says no with an empty line. The comments are the marks that start one.
     */
    public boolean mayGoOn(String input, Pattern sequel, List<String> comments) {
        return !input.substring(input.lastIndexOf('\n') + 1).isBlank();
    }

    /** Makes a context share the streams with this prompt. */
    public final Context.Builder connect(Context.Builder builder) {
        return builder.in(scriptInput()).out(scriptOutput);
    }

    /** Sets what Ctrl-C at a terminal does while no input is being read. It runs on a thread of its own. */
    public final void onInterrupt(Runnable action) {
        onInterrupt = action;
    }

    /** Prints text on lines of its own. */
    public final void say(String text) {
        finishLine();
        terminal.print(text + "\n");
    }

    /** Ends the line that a script has left open, if it has. */
    public final void finishLine() {
        if (!scriptOutput.takeOpenLine().isEmpty()) {
            terminal.print("\n");
        }
    }

    /** The terminal has shown the {@code ^C} that caused the signal. */
    final void signalled() {
        scriptOutput.noteEcho("^C");
        interrupt();
    }

    final void interrupt() {
        Thread thread = new Thread(onInterrupt, "aleng-interrupt");
        thread.setDaemon(true);
        interrupter = thread;
        thread.start();
    }

    /** Until the answer to Ctrl-C is complete, it would stop the next input as well. */
    @SuppressWarnings("ThreadJoinLoop") // The interrupt must not be passed on.
    private void awaitInterrupter() {
        while (interrupter != null && interrupter.isAlive()) {
            try {
                interrupter.join();
            } catch (InterruptedException e) {
                // That is the interrupter's own doing, and what it meant to stop has stopped.
            }
        }
    }

    /** The prompt for the second and later lines of an input. */
    static String continuation(String prompt) {
        return ".".repeat(Math.max(0, prompt.length() - 1)) + " ";
    }
}
