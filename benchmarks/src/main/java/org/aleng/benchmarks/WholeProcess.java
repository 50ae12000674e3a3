package org.aleng.benchmarks;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;

/** Times a job from the start of its process to the exit. The output goes to a file, which every runner buffers. */
final class WholeProcess {
    private static final Path GNU_TIME = Path.of("/usr/bin/time");
    /** One line is over so soon that a single run would be mostly noise. */
    private static final int ONE_LINE_RUNS = 9;

    private WholeProcess() {}

    static Outcome measure(Machine machine, Job job) throws IOException {
        List<Outcome> runs = new ArrayList<>();
        for (int run = 0; run < (job.program() == Program.HELLO ? ONE_LINE_RUNS : 1); run++) {
            runs.add(runOnce(machine, job));
        }
        runs.sort(Comparator.comparingDouble(run -> run.sample().seconds()));
        return runs.get(runs.size() / 2);
    }

    private static Outcome runOnce(Machine machine, Job job) throws IOException {
        Path output = machine.scratch.resolve("output");
        Path resident = machine.scratch.resolve("resident");
        // Truncating the last job's output would count as this one's time.
        Files.deleteIfExists(output);
        ProcessBuilder builder = machine.once(job).redirectOutput(output.toFile());
        boolean isJob = job.program().kind == Program.Kind.JOB;
        boolean weighed = isJob && Files.isExecutable(GNU_TIME);
        if (weighed) {
            builder.command().addAll(0, List.of(GNU_TIME.toString(), "--format=%M", "--output=" + resident));
        }
        double seconds;
        try (Child child = new Child(builder)) {
            child.finish();
            seconds = child.seconds();
        }
        double megabytes = weighed ? Long.parseLong(Files.readString(resident).strip()) * 1024 / 1e6 : Double.NaN;
        return new Outcome(new Sample(seconds, megabytes, ""), isJob ? digest(output) : passChecksum(output));
    }

    private static String passChecksum(Path output) throws IOException {
        String text = Files.readString(output).strip();
        return Pass.parse(text)
                .orElseThrow(() -> new BenchmarkFailure("printed '" + text + "'"))
                .checksum();
    }

    private static String digest(Path output) throws IOException {
        try (var in = new CheckedInputStream(Files.newInputStream(output), new CRC32())) {
            long length = in.transferTo(OutputStream.nullOutputStream());
            return "%08x of %d bytes".formatted(in.getChecksum().getValue(), length);
        }
    }
}
