package org.aleng.launcher.prompt;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Predicate;
import org.aleng.launcher.terminal.Terminal;
import org.aleng.shared.source.LineReader;

/** Reads whole lines, from a pipe or a terminal that cannot move its cursor. */
final class PlainPrompt extends Prompt {
    private final LineReader lines;
    private final InputStream scriptInput;

    PlainPrompt(Terminal terminal) {
        super(terminal);
        this.lines = new LineReader(terminal.in(), Integer.MAX_VALUE);
        this.scriptInput = new LineInput(lines::readLine);
    }

    @Override
    String readInput(String prompt, Predicate<String> unfinished) throws IOException {
        String text = ask(prompt);
        while (text != null && unfinished.test(text)) {
            String line = ask(continuation(prompt));
            if (line == null) {
                break;
            }
            text += "\n" + line;
        }
        return text;
    }

    private String ask(String prompt) throws IOException {
        finishLine();
        terminal.print(prompt);
        terminal.out().flush();
        String line = lines.readLine();
        // Enter has ended the line, whatever Ctrl-C put on it.
        scriptOutput.takeOpenLine();
        if (line == null) {
            terminal.print("\n");
        }
        return line;
    }

    @Override
    InputStream scriptInput() {
        return scriptInput;
    }

    @Override
    public void close() {
        terminal.out().flush();
    }
}
