package org.aleng.component;

import java.io.IOException;

/** What a process gave. */
record Result(int status, String out, String err) {
    static Result of(ProcessBuilder command) throws IOException, InterruptedException {
        try (Running running = new Running(command)) {
            return running.finish();
        }
    }

    static Result success(String out) {
        return new Result(0, out, "");
    }
}
