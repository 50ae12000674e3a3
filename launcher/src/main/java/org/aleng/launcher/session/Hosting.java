package org.aleng.launcher.session;

import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.io.ProcessHandler;

/**
 * What a process that serves other processes' runs puts between a script and the system. It grants nothing: a script
 * that may not start programs or use Java never reaches it.
 *
 * @param onJavaUse runs when the script asks for a Java class
 */
public record Hosting(ProcessHandler processes, Runnable onJavaUse) {
    void applyTo(Context.Builder allAccess) {
        allAccess.processHandler(processes).allowHostClassLookup(name -> {
            onJavaUse.run();
            return true;
        });
    }
}
