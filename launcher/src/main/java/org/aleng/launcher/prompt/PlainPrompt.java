package org.aleng.launcher.prompt;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Predicate;
import org.aleng.launcher.Terminal;

/** Reads whole lines, from a pipe or a terminal that cannot move its cursor. */
final class PlainPrompt extends Prompt {
    private final LineInput input;

    PlainPrompt(Terminal terminal) {
        super(terminal);
        this.input = new LineInput(terminal.in());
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
        String line = input.readLine();
        // Enter has ended the line, whatever Ctrl-C put on it.
        scriptOutput.takeOpenLine();
        if (line == null) {
            terminal.print("\n");
        }
        return line;
    }

    @Override
    InputStream scriptInput() {
        return input;
    }

    @Override
    public void close() {
        terminal.out().flush();
    }
}
