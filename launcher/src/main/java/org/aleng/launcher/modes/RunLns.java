package org.aleng.launcher.modes;

import java.util.Locale;
import org.aleng.launcher.languages.Language;
import org.aleng.launcher.options.CommandLine;
import org.aleng.launcher.options.LnsOptions;
import org.aleng.launcher.options.UsageException;
import org.aleng.launcher.script.Script;
import org.aleng.launcher.session.ExitStatus;
import org.aleng.launcher.session.Invocation;
import org.aleng.launcher.session.Session;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;

/** Runs a script under the options of the {@code lns} command. */
final class RunLns {
    private RunLns() {}

    static int run(Invocation invocation, Session session, Script script) {
        CommandLine line = invocation.line();
        if (script.language() != Language.LNS) {
            throw new UsageException(LnsOptions.firstIn(line).name() + " is an option of lns only.");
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
        if (line.has(LnsOptions.TIME_INFO)) {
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
        return line.has(LnsOptions.SILENT_FULL) || (line.has(LnsOptions.SILENT_EXECUTION) && !inParsing);
    }
}
