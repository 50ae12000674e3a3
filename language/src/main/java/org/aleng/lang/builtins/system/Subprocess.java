package org.aleng.lang.builtins.system;

import java.io.IOException;
import org.aleng.lang.values.AlengMap;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.LocatedNode;
import org.aleng.shared.errors.ScriptError;
import org.aleng.shared.system.Processes;
import org.aleng.shared.values.Strings;

/** Runs a program for a script, and gives its status and what it wrote. */
final class Subprocess {
    private Subprocess() {}

    static AlengMap run(String[] command, LocatedNode at) {
        TextCollector output = new TextCollector(at);
        TextCollector error = new TextCollector(at);
        try {
            int status = Processes.run(command, output::readFrom, error::readFrom, at);
            AlengMap result = AlengMap.empty(at);
            result.putField(Strings.of("status"), status);
            result.putField(Strings.of("output"), output.text(null));
            result.putField(Strings.of("error"), error.text(null));
            return result;
        } catch (SecurityException e) {
            throw failure(command, "the host has not given permission to start this process (allowCreateProcess)", at)
                    .hint(FileAccess.REFUSAL_HINT);
        } catch (IOException e) {
            throw failure(command, reason(e), at)
                    .hint(command[0].contains(" ") ? "Give each word as an item, as in [\"ls\", \"-l\"]." : null);
        }
    }

    private static String reason(IOException e) {
        String text = String.valueOf(e.getMessage());
        if (text.contains("No such file")) {
            return "there is no such program";
        } else if (text.contains("Permission denied")) {
            return "permission denied";
        }
        return FileAccess.reason(e.getCause() instanceof IOException cause ? cause : e);
    }

    private static ScriptError failure(String[] command, String reason, LocatedNode at) {
        return at.fail(ErrorKind.IO, "Cannot run {}: {}.", Strings.quote(command[0]), reason);
    }
}
