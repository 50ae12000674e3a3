package org.aleng.launcher.options;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The options that the {@code lns} command has always had. */
public final class LnsOptions {
    private static final Flag PERMISSIVE =
            Flag.plain("--permissive", "Forgive unknown names and repeated declarations.");
    private static final Flag PARSE_ONLY = Flag.plain(
                    "--parse-only", "Check the script and the files it uses; run nothing.")
            .or("-o");
    public static final Flag SILENT_EXECUTION = Flag.plain(
                    "--silent-execution", "Do not report an error that arises while it runs.")
            .or("-s");
    public static final Flag SILENT_FULL = Flag.plain("--silent-full", "Do not report any error of the script.")
            .or("-S");
    public static final Flag TIME_INFO =
            Flag.plain("--time-info", "Show how long parsing and running took.").or("-t");
    private static final Flag SKIP_PREPROCESSING =
            Flag.plain("--skip-preprocessing", "Accepted, and changes nothing.").or("-p");

    /** lns's spelling of {@code --debug}. */
    static final String DEBUGGER = "--debugger";

    public static final List<Flag> ALL =
            List.of(PERMISSIVE, PARSE_ONLY, SILENT_EXECUTION, SILENT_FULL, TIME_INFO, SKIP_PREPROCESSING);

    private LnsOptions() {}

    /** The first of them that a command line has, or null. */
    public static Flag firstIn(CommandLine line) {
        for (Flag flag : ALL) {
            if (line.has(flag)) {
                return flag;
            }
        }
        return null;
    }

    /** An lns script takes no arguments, so these options count after its name too. */
    static List<String> among(List<String> operands) {
        List<String> options = new ArrayList<>();
        for (String operand : operands.subList(1, operands.size())) {
            boolean known = operand.equals(DEBUGGER) || Mode.DEBUG.flag().isSpelled(operand);
            for (Flag flag : ALL) {
                known |= flag.isSpelled(operand);
            }
            if (known) {
                options.add(operand);
            }
        }
        return options;
    }

    /** The REPL and the debugger heed only {@code --permissive}. */
    public static void addEngineOptions(CommandLine line, Map<String, String> options) {
        if (line.has(PERMISSIVE)) {
            options.put("lns.Permissive", "true");
        }
        if (line.has(PARSE_ONLY) && line.mode() == Mode.RUN) {
            options.put("lns.ParseOnly", "true");
        }
    }
}
