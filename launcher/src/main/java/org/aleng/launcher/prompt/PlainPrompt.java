package org.aleng.launcher.prompt;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.aleng.launcher.terminal.Terminal;
import org.aleng.shared.source.LineReader;

/** Reads whole lines, from a pipe or a terminal that cannot move its cursor. */
final class PlainPrompt extends Prompt {
    private final LineReader lines;
    private final InputStream scriptInput;

    /** Lines that have been looked at, but not yet taken. */
    private final List<String> ahead = new ArrayList<>();

    PlainPrompt(Terminal terminal) {
        super(terminal);
        this.lines = new LineReader(terminal.in(), Integer.MAX_VALUE);
        this.scriptInput = new LineInput(this::nextLine);
    }

    private String nextLine() throws IOException {
        return ahead.isEmpty() ? lines.readLine() : ahead.remove(0);
    }

    /** A pipe need not be asked, as its next line of code tells. */
    @Override
    public boolean mayGoOn(String input, Pattern sequel, List<String> comments) {
        if (terminal.interactive()) {
            return super.mayGoOn(input, sequel, comments);
        }
        try {
            for (int i = 0; i < ahead.size() || readAhead(); i++) {
                String line = ahead.get(i).strip();
                if (!line.isEmpty() && comments.stream().noneMatch(line::startsWith)) {
                    return sequel.matcher(line).lookingAt();
                }
            }
        } catch (IOException e) {
            // The next read reports it.
        }
        return false;
    }

    private boolean readAhead() throws IOException {
        String line = lines.readLine();
        return line != null && ahead.add(line);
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
        String line = nextLine();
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
