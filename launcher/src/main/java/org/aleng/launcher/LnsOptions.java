package org.aleng.launcher;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;

/** The options that the {@code lns} command has always had, and the run of a script under them. */
final class LnsOptions {
    private static final Flag PERMISSIVE =
            Flag.plain("--permissive", "Forgive unknown names and repeated declarations.");
    private static final Flag PARSE_ONLY = Flag.plain(
                    "--parse-only", "Check the script and the files it uses; run nothing.")
            .or("-o");
    private static final Flag SILENT_EXECUTION = Flag.plain(
                    "--silent-execution", "Do not report an error that arises while it runs.")
            .or("-s");
    private static final Flag SILENT_FULL = Flag.plain("--silent-full", "Do not report any error of the script.")
            .or("-S");
    private static final Flag TIME_INFO =
            Flag.plain("--time-info", "Show how long parsing and running took.").or("-t");
    private static final Flag SKIP_PREPROCESSING =
            Flag.plain("--skip-preprocessing", "Accepted, and changes nothing.").or("-p");

    /** lns's spelling of {@code --debug}. */
    static final String DEBUGGER = "--debugger";

    static final List<Flag> ALL =
            List.of(PERMISSIVE, PARSE_ONLY, SILENT_EXECUTION, SILENT_FULL, TIME_INFO, SKIP_PREPROCESSING);

    private LnsOptions() {}

    /** The first of them that a command line has, or null. */
    static Flag firstIn(CommandLine line) {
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
            boolean known = operand.equals(DEBUGGER) || Modes.DEBUG.isSpelled(operand);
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
    static void addEngineOptions(CommandLine line, Map<String, String> options) {
        if (line.has(PERMISSIVE)) {
            options.put("lns.Permissive", "true");
        }
        if (line.has(PARSE_ONLY) && line.mode().flag() == null) {
            options.put("lns.ParseOnly", "true");
        }
    }

    static int run(Invocation invocation, Session session, Script script) {
        CommandLine line = invocation.line();
        if (script.language() != Language.LNS) {
            throw new UsageException(firstIn(line).name() + " is an option of lns only.");
        }
        session.context().initialize(Language.LNS.id());
        long start = System.nanoTime();
        long parsed = start;
        int status = ExitStatus.SUCCESS;
        try {
            Value program = session.context().parse(script.source());
            parsed = System.nanoTime();
            program.executeVoid();
        } catch (PolyglotException e) {
            parsed = parsed == start ? System.nanoTime() : parsed;
            status = isSilenced(line, e) ? ExitStatus.FAILURE : session.report(e);
        }
        if (line.has(TIME_INFO)) {
            long ended = System.nanoTime();
            String times = "\n" + time("Parsing", parsed - start) + time("Execution", ended - parsed);
            invocation.terminal().print(times);
        }
        return status;
    }

    private static String time(String phase, long nanos) {
        return String.format(Locale.ROOT, "%s time: %.1f ms\n", phase, nanos / 1e6);
    }

    /** Only the script's own errors can be. A file that {@code use} cannot load counts as a fault of parsing. */
    private static boolean isSilenced(CommandLine line, PolyglotException error) {
        Value thrown = error.getGuestObject();
        if (thrown == null || !thrown.hasMember("report")) {
            return false;
        }
        boolean inParsing =
                error.isSyntaxError() || thrown.getMember("kind").asString().equals("ImportError");
        return line.has(SILENT_FULL) || (line.has(SILENT_EXECUTION) && !inParsing);
    }
}
