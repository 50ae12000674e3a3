package org.aleng.launcher;

import java.io.IOException;
import java.util.List;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;

/** The REPL without line editing, which works on any input, a pipe included. */
final class LineRepl {
    private final Terminal terminal;
    private final LineInput input;
    private final Language language;
    private final Session session;

    private LineRepl(Terminal terminal, LineInput input, Language language, Session session) {
        this.terminal = terminal;
        this.input = input;
        this.language = language;
        this.session = session;
    }

    static int run(Invocation invocation) throws IOException {
        Terminal terminal = invocation.terminal();
        Language language = invocation.languageOr(Language.ALENG);
        LineInput input = new LineInput(terminal.in());
        try (Session session = invocation.open(invocation
                .contextBuilder(language, terminal.folder(), List.of())
                .in(input))) {
            return new LineRepl(terminal, input, language, session).loop();
        }
    }

    private int loop() throws IOException {
        String pending = "";
        PolyglotException unfinished = null;
        while (true) {
            String line = ask(
                    pending.isEmpty()
                            ? language.prompt()
                            : ".".repeat(language.prompt().length() - 1) + " ");
            if (line == null) {
                terminal.print("\n");
                return unfinished == null ? ExitStatus.SUCCESS : session.report(unfinished);
            }
            if (line.strip().equals(".exit")) {
                terminal.print("Exiting...\n");
                return ExitStatus.SUCCESS;
            }
            String text = pending + line + "\n";
            pending = "";
            unfinished = null;
            try {
                evaluate(text);
            } catch (PolyglotException e) {
                if (e.isIncompleteSource()) {
                    pending = text;
                    unfinished = e;
                    continue;
                }
                int status = session.report(e);
                if (session.isEndedBy(e)) {
                    return status;
                }
            }
        }
    }

    private String ask(String prompt) throws IOException {
        terminal.print(prompt);
        terminal.out().flush();
        return input.readLine();
    }

    private void evaluate(String text) {
        if (!text.isBlank()) {
            // Not cached: the same text can mean something else once other inputs have declared more names.
            session.context()
                    .eval(Source.newBuilder(language.id(), text, "<repl>")
                            .interactive(true)
                            .cached(false)
                            .buildLiteral());
        }
    }
}
