package org.aleng.launcher.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The things that the launcher can do, in the order of {@code --help}. */
public enum Mode {
    /** What runs when no flag chooses another mode. */
    RUN(null, Operands.SCRIPT),
    REPL(Flag.plain("--repl", "Read and run one input after another."), Operands.NONE),
    DEBUG(Flag.plain("--debug", "Debug a script in the terminal.").or("-d"), Operands.SCRIPT),
    TEST(Flag.plain("--test", "Run each *_test.aleng in the paths, or this folder."), Operands.PATHS),
    JUNIT(Flag.valued("--junit", "FILE", "As --test, and write JUnit XML to FILE."), Operands.PATHS, TEST),
    CHECK(Flag.plain("--check", "Find faults without running anything."), Operands.PATHS),
    STRICT(Flag.plain("--strict", "As --check, and fail on warnings too."), Operands.PATHS, CHECK),
    FORMAT(Flag.plain("--format", "Rewrite in the one style; with --check, only report."), Operands.PATHS, CHECK),
    LSP(Flag.plain("--lsp", "Be an editor's language server, on standard streams."), Operands.NONE),
    WARM(Flag.valued("--warm", "ACTION", "start, status or stop: a server for instant starts."), Operands.NONE),
    VERSION(Flag.plain("--version", "Show the version, and whether the JIT is on."), Operands.SCRIPT),
    HELP(Flag.plain("--help", "Show this text.").or("-h"), Operands.SCRIPT);

    /** What may follow the options. */
    public enum Operands {
        /** A script and its own arguments, so the options end at the first operand. */
        SCRIPT,
        /** Any number of paths, with options anywhere among them. */
        PATHS,
        NONE
    }

    /** Those that a flag chooses. */
    public static final List<Mode> FLAGGED = List.of(values()).subList(1, values().length);

    @SuppressWarnings("ImmutableEnumChecker") // A record of strings.
    private final Flag flag;

    private final Operands operands;

    /** The mode whose flag only modifies this one, as {@code --check} does {@code --format}, or null. */
    private final Mode alongside;

    Mode(Flag flag, Operands operands) {
        this(flag, operands, null);
    }

    Mode(Flag flag, Operands operands, Mode alongside) {
        this.flag = flag;
        this.operands = operands;
        this.alongside = alongside;
    }

    public Flag flag() {
        return flag;
    }

    public Operands operands() {
        return operands;
    }

    /** The mode that a word such as {@code fmt} is a subcommand for in other languages' tools, or null. */
    public static Mode meantBy(String word) {
        String name = word.equals("fmt") ? FORMAT.flag.name() : "--" + word;
        for (Mode mode : FLAGGED) {
            if (mode.flag.name().equals(name)) {
                return mode;
            }
        }
        return null;
    }

    /** The mode that a set of flags chooses. */
    static Mode chosenBy(Set<String> names) {
        List<Mode> named = new ArrayList<>();
        for (Mode mode : FLAGGED) {
            if (names.contains(mode.flag.name())) {
                named.add(mode);
            }
        }
        for (Mode mode : named) {
            if (mode == HELP || mode.allows(named)) {
                return mode;
            }
        }
        if (named.isEmpty()) {
            return RUN;
        }
        throw new UsageException(
                named.get(0).flag.name() + " and " + named.get(1).flag.name() + " cannot be used together.");
    }

    private boolean allows(List<Mode> others) {
        for (Mode other : others) {
            if (other != this && other != alongside) {
                return false;
            }
        }
        return true;
    }
}
