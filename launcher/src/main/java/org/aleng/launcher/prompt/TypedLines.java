package org.aleng.launcher.prompt;

import java.io.InterruptedIOException;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.UserInterruptException;

/** The lines that a script asks for while JLine has the terminal. JLine reads ahead, so another reader would lose keys. */
final class TypedLines implements LineInput.Lines {
    private static final long INTERRUPT_MILLIS = 500;

    private final Prompt prompt;
    private final LineReader reader;

    TypedLines(Prompt prompt, LineReader reader) {
        this.prompt = prompt;
        this.reader = reader;
    }

    @Override
    public String next() throws InterruptedIOException {
        // The editor redraws its line from the left edge, so it must know the question that stands there.
        String question = prompt.scriptOutput.takeOpenLine();
        boolean fits = question.length() < reader.getTerminal().getWidth();
        prompt.terminal.print(fits ? "\r" : "\n");
        try {
            return reader.readLine(fits ? question.replace("%", "%%") : "");
        } catch (EndOfFileException e) {
            return null;
        } catch (UserInterruptException e) {
            passOnInterrupt();
            throw new InterruptedIOException();
        }
    }

    /** Waits for the interrupt to reach this thread, or the script would ask again just before it stops. */
    private void passOnInterrupt() {
        Thread.interrupted();
        prompt.interrupt();
        try {
            Thread.sleep(INTERRUPT_MILLIS);
        } catch (InterruptedException e) {
            // It has.
        }
    }
}
