package org.aleng.benchmarks;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Runs jobs through a warm server of the benchmarks' own, which starts with the first and has seen none of them. */
final class WarmServer {
    private static final long REST_MILLISECONDS = 3_000;

    private final Machine machine;
    private boolean started;

    WarmServer(Machine machine) {
        this.machine = machine;
    }

    /** The memory of the one-line job is the server's, at rest after all the others. */
    Outcome measure(Job job) throws IOException {
        if (!started) {
            started = true;
            Child.run(machine.server("start"));
        }
        double served = status("runs served");
        Outcome outcome = WholeProcess.measure(machine, job);
        if (status("runs served") == served) {
            throw new BenchmarkFailure("the server left it to run cold");
        }
        if (job.program() != Program.HELLO) {
            return outcome;
        }
        rest();
        return new Outcome(new Sample(outcome.sample().seconds(), status("memory"), ""), outcome.checksum());
    }

    void stop() throws IOException {
        if (started) {
            started = false;
            Child.run(machine.server("stop"));
        }
    }

    private double status(String name) throws IOException {
        String status = String.join("\n", Child.run(machine.server("status")));
        Matcher figure = Pattern.compile(name + ": (\\d+)").matcher(status);
        if (!figure.find()) {
            throw new BenchmarkFailure("the server's status has no '" + name + "': " + status);
        }
        return Double.parseDouble(figure.group(1));
    }

    private static void rest() {
        try {
            Thread.sleep(REST_MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BenchmarkFailure("interrupted", e);
        }
    }
}
