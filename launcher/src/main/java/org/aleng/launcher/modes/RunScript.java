package org.aleng.launcher.modes;

import org.aleng.launcher.options.CommandLine;
import org.aleng.launcher.options.LnsOptions;
import org.aleng.launcher.script.Script;
import org.aleng.launcher.session.Instruments;
import org.aleng.launcher.session.Invocation;
import org.aleng.launcher.session.Session;

/** The usual mode: runs the main program. */
public final class RunScript {
    private RunScript() {}

    public static int run(Invocation invocation) {
        Script script = Script.of(invocation);
        Session session = script.open(invocation);
        CommandLine line = invocation.line();
        int status = LnsOptions.firstIn(line) == null
                ? session.run(script.source())
                : RunLns.run(invocation, session, script);
        // Tools and engine statistics report when the engine closes. Otherwise closing would only wait for the
        // compiler.
        if (Instruments.wanted(line) || !line.engineOptions().isEmpty()) {
            session.close();
        }
        return status;
    }
}
