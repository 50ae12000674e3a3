package org.aleng.launcher.repl;

import static org.aleng.launcher.languages.ReplStyle.EXIT;
import static org.aleng.launcher.languages.ReplStyle.HELP;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.TimeoutException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleng.launcher.languages.Language;
import org.aleng.launcher.languages.ReplStyle;
import org.aleng.launcher.prompt.Prompt;
import org.aleng.launcher.session.ExitStatus;
import org.aleng.launcher.session.Invocation;
import org.aleng.launcher.session.Session;
import org.aleng.launcher.terminal.Terminal;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;

/** {@code --repl}: reads an input, runs it and shows its value, for any language and from a terminal or a pipe. */
public final class Repl {

    private static final Pattern COMMAND = Pattern.compile("(\\.\\p{L}+)(?:\\s+(.*))?");
    private static final Duration PATIENCE = Duration.ofSeconds(1);

    private final Terminal terminal;
    private final Language language;
    private final ReplStyle style;
    private final Prompt prompt;
    private final Session session;

    private Repl(Terminal terminal, Language language, ReplStyle style, Prompt prompt, Session session) {
        this.terminal = terminal;
        this.language = language;
        this.style = style;
        this.prompt = prompt;
        this.session = session;
    }

    public static int run(Invocation invocation) throws IOException {
        Terminal terminal = invocation.terminal();
        Language language = invocation.languageOr(Language.ALENG);
        ReplStyle style = language.replStyle();
        CodeAssistant assistant = new CodeAssistant(style, terminal.folder());
        try (Prompt prompt = Prompt.open(terminal, language.id(), assistant);
                Session session = invocation.open(
                        prompt.connect(invocation.contextBuilder(language, terminal.folder(), List.of()))
                                .option(language.id() + ".Echo", "false"))) {
            assistant.lookInto(session.context().getBindings(language.id()));
            return new Repl(terminal, language, style, prompt, session).loop();
        }
    }

    private int loop() throws IOException {
        prompt.onInterrupt(this::interrupt);
        say(style.greeting());
        while (true) {
            String input = prompt.read(language.prompt(), this::isUnfinished);
            if (input == null) {
                return ExitStatus.SUCCESS;
            }
            Matcher command = commandIn(input);
            OptionalInt status = command == null ? evaluate(input) : obey(command.group(1), command.group(2));
            if (status.isPresent()) {
                return status.getAsInt();
            }
        }
    }

    /** Null if the input is code. {@code .exit} works in the middle of a block too. */
    private Matcher commandIn(String input) {
        String lastLine = input.substring(input.lastIndexOf('\n') + 1).strip();
        String text = lastLine.equals(EXIT) ? EXIT : input.strip();
        Matcher command = COMMAND.matcher(style.aliases().getOrDefault(text, text));
        return command.matches() ? command : null;
    }

    /** Gives a status if the REPL is to end. */
    private OptionalInt obey(String command, String argument) {
        switch (command) {
            case EXIT -> {
                say(style.farewell());
                return OptionalInt.of(ExitStatus.SUCCESS);
            }
            case HELP -> say(argument == null ? HelpText.overview(style) : HelpText.about(argument, style));
            default -> terminal.printError("There is no command " + command + ". Try " + HELP + ".");
        }
        return OptionalInt.empty();
    }

    private boolean isUnfinished(String input) {
        return !input.isBlank() && commandIn(input) == null && (isIncomplete(input) || awaitsSequel(input));
    }

    /** An {@code if} that has run could no longer take the {@code else} on the next line. */
    private boolean awaitsSequel(String input) {
        if (style.sequels().isEmpty()
                || !isIncomplete(input + "\n" + style.sequels().get(0))) {
            return false;
        }
        return prompt.mayGoOn(
                input,
                Pattern.compile("\\s*(?:" + String.join("|", style.sequels()) + ")\\b"),
                style.vocabulary().comments());
    }

    private boolean isIncomplete(String input) {
        try {
            session.context().parse(sourceOf(input));
            return false;
        } catch (PolyglotException e) {
            return e.isIncompleteSource();
        }
    }

    /** Gives a status if the REPL is to end. */
    private OptionalInt evaluate(String input) {
        try {
            if (!input.isBlank()) {
                say(style.echo(session.context().eval(sourceOf(input))));
            }
        } catch (PolyglotException e) {
            prompt.finishLine();
            if (e.isInterrupted()) {
                terminal.printError("Interrupted.");
            } else {
                int status = session.report(e);
                // A prompt gives up on an unfinished input only when there is no more to read.
                if (session.isEndedBy(e) || (e.isIncompleteSource() && isIncomplete(input))) {
                    return OptionalInt.of(status);
                }
            }
        }
        return OptionalInt.empty();
    }

    /** Not cached: the same text can mean something else once other inputs have declared more names. */
    private Source sourceOf(String input) {
        return Source.newBuilder(language.id(), input + "\n", "<repl>")
                .interactive(true)
                .option(language.id() + ".KeepsValue", "true")
                .cached(false)
                .buildLiteral();
    }

    private void interrupt() {
        try {
            session.context().interrupt(PATIENCE);
        } catch (TimeoutException e) {
            terminal.printError("Still running. Press Ctrl-C again.");
        }
    }

    private void say(String text) {
        if (text != null) {
            prompt.say(text);
        }
    }
}
