package org.aleng.launcher.script;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aleng.launcher.languages.Language;
import org.aleng.launcher.options.Flags;
import org.aleng.launcher.session.Invocation;
import org.aleng.launcher.session.Session;
import org.aleng.launcher.terminal.Terminal;
import org.graalvm.polyglot.Source;

/**
 * The main program that a command line names: a file, a folder, {@code -e} or standard input.
 *
 * @param workspace the folder in which its modules are looked for
 * @param arguments what followed it on the command line
 */
public record Script(Language language, Source source, Path workspace, List<String> arguments) {
    public static Script of(Invocation invocation) {
        List<String> operands = invocation.line().operands();
        Language usual = invocation.languageOr(Language.ALENG);
        Terminal terminal = invocation.terminal();
        String code = invocation.line().value(Flags.CODE);
        if (code != null) {
            return ofText(usual, "<command line>", code, terminal.folder(), operands);
        }
        if (operands.isEmpty()) {
            return ofFile(invocation, MainFile.below(terminal.folder(), usual).toString(), operands);
        }
        String name = operands.get(0);
        List<String> arguments = operands.subList(1, operands.size());
        if (name.equals("-")) {
            return ofText(
                    usual,
                    "<stdin>",
                    SourceFiles.read(terminal, terminal.in(), "<stdin>"),
                    terminal.folder(),
                    arguments);
        }
        return named(invocation, name, arguments);
    }

    /** Opens a context for this script. */
    public Session open(Invocation invocation) {
        return invocation.open(invocation.contextBuilder(language, workspace, arguments));
    }

    /** The script in a file, or in a folder's main file. */
    public static Script named(Invocation invocation, String name, List<String> arguments) {
        Language usual = invocation.languageOr(Language.ALENG);
        return ofFile(invocation, MainFile.at(invocation.terminal().folder(), name, usual), arguments);
    }

    /** The script in a file, which reports call by the name that the user gave. */
    private static Script ofFile(Invocation invocation, String name, List<String> arguments) {
        Terminal terminal = invocation.terminal();
        Language language = invocation.languageOr(Language.ofFile(name));
        Path file = terminal.folder().resolve(name);
        String text = SourceFiles.read(terminal, file, name);
        try {
            Path real = file.toRealPath();
            if (Files.isRegularFile(real)) {
                Source source = Source.newBuilder(language.id(), real.toFile())
                        .option(givesValue(language), "false")
                        .name(name)
                        .content(text)
                        .build();
                return new Script(language, source, real.getParent(), arguments);
            }
        } catch (IOException e) {
            // A pipe, such as the shell's <(…), can be read but has no real path.
        }
        return ofText(language, name, text, terminal.folder(), arguments);
    }

    private static Script ofText(Language language, String name, String text, Path workspace, List<String> arguments) {
        Source source = Source.newBuilder(language.id(), text, name)
                .option(givesValue(language), "false")
                .buildLiteral();
        return new Script(language, source, workspace, arguments);
    }

    private static String givesValue(Language language) {
        return language.id() + ".GivesValue";
    }
}
