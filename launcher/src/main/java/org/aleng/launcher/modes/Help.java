package org.aleng.launcher.modes;

import java.util.StringJoiner;
import org.aleng.launcher.languages.Language;
import org.aleng.launcher.options.Flag;
import org.aleng.launcher.options.Flags;
import org.aleng.launcher.options.LnsOptions;
import org.aleng.launcher.options.Mode;
import org.aleng.launcher.options.TestOptions;
import org.aleng.launcher.session.ExitStatus;
import org.aleng.launcher.session.Invocation;

/** {@code --help}, made from the same tables that the parser reads. */
public final class Help {
    private static final String USAGE = """
            Usage: aleng [OPTIONS] FILE [ARGS...]     run a script
                   aleng [OPTIONS] FOLDER [ARGS...]   run the folder's main.aleng
                   aleng [OPTIONS] - [ARGS...]        run the script on standard input
                   aleng [OPTIONS]                    run the nearest main.aleng below here
            """;

    private Help() {}

    public static int print(Invocation invocation) {
        StringBuilder text = new StringBuilder(USAGE).append("\nOptions:\n");
        for (Flag flag : Flags.ALL) {
            text.append(row(flag.usage(), flag.help()));
        }
        text.append(row("--GROUP.NAME[=VALUE]", "An option of Truffle, as --engine.TraceCompilation."));
        text.append("\nInstead of running a script:\n");
        for (Mode mode : Mode.FLAGGED) {
            String paths = mode.operands() == Mode.Operands.PATHS ? " PATH..." : "";
            text.append(row(mode.flag().usage() + paths, mode.flag().help()));
        }
        text.append("\nWith --test:\n");
        for (Flag flag : TestOptions.ALL) {
            text.append(row(flag.usage(), flag.help()));
        }
        text.append("\nFor lns only:\n");
        for (Flag flag : LnsOptions.ALL) {
            text.append(row(flag.usage(), flag.help()));
        }
        StringJoiner languages = new StringJoiner(", ", "\nLanguages:\n  ", "\n");
        for (Language language : Language.values()) {
            languages.add(language.id() + " (" + language.extension() + ")");
        }
        invocation.terminal().print(text.append(languages).toString());
        return ExitStatus.SUCCESS;
    }

    private static String row(String usage, String help) {
        return String.format("  %-24s %s\n", usage, help);
    }
}
