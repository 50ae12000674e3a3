package org.aleng.launcher.prompt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.UserInterruptException;

/** A script's standard input while JLine has the terminal. JLine reads ahead, so a second reader would lose keys. */
final class TypedInput extends InputStream {
    private static final long INTERRUPT_MILLIS = 500;

    private final Prompt prompt;
    private final LineReader reader;
    private ByteArrayInputStream line = new ByteArrayInputStream(new byte[0]);

    TypedInput(Prompt prompt, LineReader reader) {
        this.prompt = prompt;
        this.reader = reader;
    }

    @Override
    public int read() throws IOException {
        return fill() ? line.read() : -1;
    }

    @Override
    public int read(byte[] bytes, int offset, int count) throws IOException {
        if (count == 0) {
            return 0;
        }
        return fill() ? line.read(bytes, offset, count) : -1;
    }

    private boolean fill() throws InterruptedIOException {
        if (line.available() > 0) {
            return true;
        }
        // The editor redraws its line from the left edge, so it must know the question that stands there.
        String question = prompt.scriptOutput.takeOpenLine();
        int width = reader.getTerminal().getWidth();
        prompt.terminal.print(width > 0 && question.length() >= width ? "\n" : "\r");
        try {
            String shown = width > 0 && question.length() >= width ? "" : question.replace("%", "%%");
            line = new ByteArrayInputStream((reader.readLine(shown) + "\n").getBytes(UTF_8));
            return true;
        } catch (EndOfFileException e) {
            return false;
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
