package org.aleng.tools.lsp;

import java.io.PrintStream;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/** While it is open, what LSP4J logs of a faulty message takes one line, and has no Java stack trace. */
final class BriefLog extends Handler {
    private final Logger logger = Logger.getLogger("org.eclipse.lsp4j");
    private final PrintStream err;

    private BriefLog(PrintStream err) {
        this.err = err;
    }

    static BriefLog to(PrintStream err) {
        BriefLog log = new BriefLog(err);
        log.logger.setUseParentHandlers(false);
        log.logger.addHandler(log);
        return log;
    }

    @Override
    public void publish(LogRecord entry) {
        err.println("aleng: "
                + String.valueOf(entry.getMessage()).lines().findFirst().orElse(""));
        flush();
    }

    @Override
    public void flush() {
        err.flush();
    }

    @Override
    public void close() {
        logger.removeHandler(this);
    }
}
