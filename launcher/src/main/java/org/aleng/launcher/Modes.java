package org.aleng.launcher;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.aleng.launcher.Mode.Operands;
import org.aleng.launcher.debug.TerminalDebugger;
import org.aleng.launcher.repl.Repl;
import org.aleng.launcher.testing.TestCommand;

/**
 * Every mode of the launcher. A new one is a class and a line in {@link #ALL}.
 *
 * <p>The actions are lambdas on purpose: a method reference would load the mode's class, and the libraries behind it,
 * on every run.
 */
@SuppressWarnings("UnnecessaryLambda")
final class Modes {
    static final Flag REPL = Flag.plain("--repl", "Read and run one input after another.");
    static final Flag DEBUG =
            Flag.plain("--debug", "Debug a script in the terminal.").or("-d");
    static final Flag TEST = Flag.plain("--test", "Run each *_test.aleng in or below the paths, or this folder.");
    static final Flag JUNIT = Flag.valued("--junit", "FILE", "As --test, and write JUnit XML to FILE.");
    static final Flag CHECK = Flag.plain("--check", "Find faults without running anything.");
    static final Flag FORMAT = Flag.plain("--format", "Rewrite in the one style; with --check, only report.");
    static final Flag LSP = Flag.plain("--lsp", "Be an editor's language server, on standard input and output.");
    static final Flag VERSION = Flag.plain("--version", "Show the version, and whether the JIT is on.");
    static final Flag HELP = Flag.plain("--help", "Show this text.").or("-h");

    /** What runs when no flag chooses another mode. */
    static final Mode RUN = new Mode(null, Operands.SCRIPT, invocation -> RunScript.run(invocation));

    /** In the order of {@code --help}. */
    static final List<Mode> ALL = List.of(
            new Mode(REPL, Operands.NONE, invocation -> Repl.run(invocation)),
            new Mode(DEBUG, Operands.SCRIPT, invocation -> TerminalDebugger.run(invocation)),
            new Mode(TEST, Operands.PATHS, invocation -> TestCommand.run(invocation, null)),
            new Mode(
                    JUNIT,
                    Operands.PATHS,
                    invocation -> TestCommand.run(invocation, invocation.line().value(JUNIT)),
                    List.of(TEST)),
            new Mode(CHECK, Operands.PATHS, invocation -> SourceTools.check(invocation)),
            new Mode(FORMAT, Operands.PATHS, invocation -> SourceTools.format(invocation), List.of(CHECK)),
            new Mode(LSP, Operands.NONE, invocation -> SourceTools.serve(invocation)),
            new Mode(VERSION, Operands.SCRIPT, invocation -> Version.print(invocation)),
            new Mode(HELP, Operands.SCRIPT, invocation -> Help.print(invocation)));

    private Modes() {}

    /** The mode that a set of flags chooses. */
    static Mode chosenBy(Set<String> names) {
        List<Mode> named = new ArrayList<>();
        for (Mode mode : ALL) {
            if (names.contains(mode.flag().name())) {
                named.add(mode);
            }
        }
        for (Mode mode : named) {
            if (mode.flag().equals(HELP) || allows(mode, named)) {
                return mode;
            }
        }
        if (named.isEmpty()) {
            return RUN;
        }
        throw new UsageException(
                named.get(0).flag().name() + " and " + named.get(1).flag().name() + " cannot be used together.");
    }

    private static boolean allows(Mode mode, List<Mode> others) {
        for (Mode other : others) {
            String name = other.flag().name();
            if (!name.equals(mode.flag().name()) && !mode.alongside().contains(other.flag())) {
                return false;
            }
        }
        return true;
    }
}
