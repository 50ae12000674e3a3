package org.aleng.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;

/** Checks a debugger's session, written as a terminal would show it. */
final class Dialogue {
    private static final String PROMPT = "debug> ";

    private Dialogue() {}

    /** Pipes in what follows each prompt, and expects all the rest on standard output. */
    static void check(Path folder, String arguments, String session) {
        StringBuilder typed = new StringBuilder();
        StringBuilder shown = new StringBuilder();
        session.lines().forEach(line -> {
            if (line.startsWith(PROMPT)) {
                typed.append(line, PROMPT.length(), line.length()).append('\n');
                shown.append(PROMPT);
            } else {
                shown.append(line).append('\n');
            }
        });
        assertEquals(Run.success(shown.toString()), Run.withInput(folder, typed.toString(), arguments.split(" ", -1)));
    }
}
