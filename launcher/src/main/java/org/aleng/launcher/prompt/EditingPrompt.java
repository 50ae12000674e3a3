package org.aleng.launcher.prompt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.aleng.launcher.terminal.Terminal;
import org.jline.keymap.KeyMap;
import org.jline.reader.Binding;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.ParsedLine;
import org.jline.reader.Reference;
import org.jline.reader.UserInterruptException;
import org.jline.reader.impl.LineReaderImpl;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.Terminal.SignalHandler;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.InfoCmp.Capability;
import org.jline.utils.Signals;

/** Reads from a terminal through JLine. Nothing loads JLine before this class is used. */
final class EditingPrompt extends Prompt {
    /** Held, because a logger that nothing refers to forgets its level. */
    private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

    private static final int USUAL_COLUMNS = 80;
    private static final int USUAL_ROWS = 24;

    private static final Map<String, String> CURSOR_KEYS = Map.of(
            "A", LineReader.UP_LINE_OR_HISTORY,
            "B", LineReader.DOWN_LINE_OR_HISTORY,
            "C", LineReader.FORWARD_CHAR,
            "D", LineReader.BACKWARD_CHAR,
            "H", LineReader.BEGINNING_OF_LINE,
            "F", LineReader.END_OF_LINE);

    private static final List<String> MENU_STYLES = List.of(
            LineReader.COMPLETION_STYLE_STARTING,
            LineReader.COMPLETION_STYLE_DESCRIPTION,
            LineReader.COMPLETION_STYLE_GROUP,
            LineReader.COMPLETION_STYLE_BACKGROUND,
            LineReader.COMPLETION_STYLE_LIST_STARTING,
            LineReader.COMPLETION_STYLE_LIST_DESCRIPTION,
            LineReader.COMPLETION_STYLE_LIST_GROUP,
            LineReader.COMPLETION_STYLE_LIST_BACKGROUND);

    private final org.jline.terminal.Terminal screen;
    private final Assistant assistant;
    private final InputParser parser;
    private final LineReader reader;
    private final InputStream scriptInput;
    private final boolean coloured =
            System.getenv().getOrDefault("NO_COLOR", "").isEmpty();

    private EditingPrompt(Terminal terminal, org.jline.terminal.Terminal screen, String history, Assistant assistant) {
        super(terminal);
        this.screen = screen;
        this.assistant = assistant;
        this.parser = new InputParser(assistant);
        this.reader = createReader(HistoryFile.named(history));
        this.scriptInput = new LineInput(
                new TypedLines(this, withBothKeySpellings(verbatim().build())));
    }

    static Prompt create(Terminal terminal, String history, Assistant assistant) throws IOException {
        // JLine copes with a damaged history or an unknown terminal, but would log a Java trace for each.
        JLINE_LOG.setLevel(Level.OFF);
        org.jline.terminal.Terminal screen = TerminalBuilder.builder()
                .system(true)
                .dumb(true)
                .encoding(UTF_8)
                .stdinEncoding(UTF_8)
                .stdoutEncoding(UTF_8)
                .signalHandler(SignalHandler.SIG_DFL)
                .build();
        if (screen.getType().startsWith(org.jline.terminal.Terminal.TYPE_DUMB)) {
            Prompt plain = new PlainPrompt(terminal);
            Signals.register("INT", plain::signalled);
            return plain;
        }
        if (screen.getWidth() == 0 || screen.getHeight() == 0) {
            // A container's or a serial line's terminal often has no size, and JLine would find no room for the prompt.
            screen.setSize(new Size(USUAL_COLUMNS, USUAL_ROWS));
        }
        EditingPrompt prompt = new EditingPrompt(terminal, screen, history, assistant);
        screen.handle(Signal.INT, signal -> prompt.signalled());
        Attributes usual = screen.getAttributes();
        terminal.onCutShort(() -> prompt.restore(usual));
        return prompt;
    }

    private void restore(Attributes usual) {
        screen.setAttributes(usual);
        screen.puts(Capability.keypad_local);
        screen.writer().print(LineReaderImpl.BRACKETED_PASTE_OFF + (reader.isReading() ? "\n" : ""));
        screen.flush();
    }

    /** Terminals send the arrows, Home and End in one of two spellings, and JLine binds only the one that it expects. */
    private static LineReader withBothKeySpellings(LineReader reader) {
        KeyMap<Binding> keys = reader.getKeyMaps().get(LineReader.MAIN);
        CURSOR_KEYS.forEach((letter, action) -> keys.bind(new Reference(action), "\033[" + letter, "\033O" + letter));
        return reader;
    }

    /** A reader that gives text as it was typed: a shell's {@code !} and {@code \} mean nothing here. */
    private LineReaderBuilder verbatim() {
        return LineReaderBuilder.builder()
                .terminal(screen)
                .appName("aleng")
                .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
                .variable(LineReader.BLINK_MATCHING_PAREN, 0);
    }

    private LineReader createReader(Path history) {
        LineReaderBuilder builder = verbatim()
                .parser(parser)
                .completer((unused, line, candidates) -> complete(line, candidates))
                .option(LineReader.Option.INSERT_TAB, true)
                .option(LineReader.Option.COMPLETE_MATCHER_TYPO, false)
                .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
                .option(LineReader.Option.HISTORY_REDUCE_BLANKS, false)
                .option(LineReader.Option.HISTORY_TIMESTAMPED, false);
        if (history != null) {
            builder.variable(LineReader.HISTORY_FILE, history);
        }
        if (coloured) {
            builder.highlighter(new Colours(assistant));
        } else {
            // For plain "default", JLine would fall back on its own colours.
            MENU_STYLES.forEach(style -> builder.variable(style, "fg:default"));
        }
        return withBothKeySpellings(builder.build());
    }

    private void complete(ParsedLine line, List<Candidate> candidates) {
        String before = line.line().substring(0, line.cursor() - line.word().length());
        for (String word : assistant.completions(before, line.word())) {
            if (word.startsWith(line.word())) {
                // Not marked complete, which would add a space where a bracket or a dot mostly follows.
                candidates.add(new Candidate(word, word, null, null, null, null, false));
            }
        }
    }

    @Override
    String readInput(String prompt, Predicate<String> unfinished) {
        finishLine();
        parser.continueWhile(unfinished);
        reader.setVariable(LineReader.SECONDARY_PROMPT_PATTERN, continuation(prompt));
        while (true) {
            try {
                return reader.readLine(coloured ? Colours.ofPrompt(prompt) : prompt);
            } catch (UserInterruptException e) {
                // Ctrl-C drops the input so far. JLine leaves the thread interrupted, which would drop the next too.
                Thread.interrupted();
            } catch (EndOfFileException e) {
                return null;
            }
        }
    }

    @Override
    InputStream scriptInput() {
        return scriptInput;
    }

    @Override
    public void close() throws IOException {
        screen.close();
    }
}
