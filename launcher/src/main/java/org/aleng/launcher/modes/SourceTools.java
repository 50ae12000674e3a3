package org.aleng.launcher.modes;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;
import org.aleng.launcher.languages.Language;
import org.aleng.launcher.options.Flag;
import org.aleng.launcher.options.Flags;
import org.aleng.launcher.options.Mode;
import org.aleng.launcher.options.UsageException;
import org.aleng.launcher.session.Invocation;
import org.aleng.launcher.terminal.Terminal;
import org.aleng.tools.check.CheckCommand;
import org.aleng.tools.format.FormatCommand;
import org.aleng.tools.lsp.LspCommand;

/** The modes that read source and run none of it: {@code --check}, {@code --format} and {@code --lsp}. */
public final class SourceTools {
    private SourceTools() {}

    public static int check(Invocation invocation) {
        Terminal terminal = invocation.terminal();
        List<String> paths = paths(invocation, Mode.CHECK.flag());
        boolean strict = invocation.line().has(Mode.STRICT.flag());
        return CheckCommand.run(
                terminal.folder(), paths, strict, terminal.in(), text(terminal.out()), text(terminal.err()));
    }

    public static int format(Invocation invocation) {
        Terminal terminal = invocation.terminal();
        List<String> paths = paths(invocation, Mode.FORMAT.flag());
        boolean checkOnly = invocation.line().has(Mode.CHECK.flag());
        return FormatCommand.run(
                terminal.folder(), paths, checkOnly, terminal.in(), text(terminal.out()), text(terminal.err()));
    }

    public static int serve(Invocation invocation) {
        Terminal terminal = invocation.terminal();
        return LspCommand.run(terminal.in(), terminal.out(), text(terminal.err()));
    }

    private static List<String> paths(Invocation invocation, Flag mode) {
        if (invocation.languageOr(Language.ALENG) != Language.ALENG) {
            throw new UsageException(mode.name() + " reads only Aleng.");
        }
        if (invocation.line().has(Flags.CODE) || invocation.line().operands().isEmpty()) {
            throw new UsageException(mode.name() + " works on files and folders, as in: aleng " + mode.name() + " .");
        }
        return invocation.line().operands();
    }

    private static PrintStream text(OutputStream stream) {
        return new PrintStream(stream, false, UTF_8);
    }
}
