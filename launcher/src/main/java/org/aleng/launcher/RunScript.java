package org.aleng.launcher;

/** The usual mode: runs the main program. */
final class RunScript {
    private RunScript() {}

    static int run(Invocation invocation) {
        Script script = Script.of(invocation);
        Session session = invocation.open(script);
        CommandLine line = invocation.line();
        int status = LnsOptions.firstIn(line) == null
                ? session.run(script.source())
                : LnsOptions.run(invocation, session, script);
        // Tools and engine statistics report when the engine closes. Otherwise closing would only wait for the
        // compiler.
        if (Instruments.wanted(line) || !line.engineOptions().isEmpty()) {
            session.close();
        }
        return status;
    }
}
