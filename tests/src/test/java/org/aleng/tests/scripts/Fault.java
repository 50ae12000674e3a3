package org.aleng.tests.scripts;

import java.util.List;
import java.util.regex.Pattern;

/** One error of a script. In an expectation the message is only a part, and a null file means the script itself. */
public record Fault(String kind, String message, String file, int line) {
    private static final Pattern REPORTED = Pattern.compile("(?m)^(\\w+): (.*)\n *--> (.*):(\\d+):\\d+$");

    /** The errors that a report shows, which is where all of a file's syntax errors stand. */
    static List<Fault> allIn(String report) {
        return REPORTED.matcher(report)
                .results()
                .map(found ->
                        new Fault(found.group(1), found.group(2), found.group(3), Integer.parseInt(found.group(4))))
                .toList();
    }

    boolean describes(Fault actual, String scriptName) {
        return kind.equals(actual.kind)
                && actual.message.contains(message)
                && actual.file.replace('\\', '/').endsWith(file == null ? scriptName : file)
                && line == actual.line;
    }

    @Override
    public String toString() {
        return kind + ": " + message + " (" + (file == null ? "line " : file + ":") + line + ")";
    }
}
