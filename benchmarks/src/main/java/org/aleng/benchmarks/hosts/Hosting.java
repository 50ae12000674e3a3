package org.aleng.benchmarks.hosts;

import java.io.File;
import java.io.IOException;
import java.util.function.IntToLongFunction;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/** What the hosts of {@code programs/hosted} share. Each program there defines a function {@code Run}. */
final class Hosting {
    private Hosting() {}

    /** Every host's arguments begin with LANGUAGE FILE. */
    static Source source(String[] args) throws IOException {
        return Source.newBuilder(args[0], new File(args[1]).getAbsoluteFile()).build();
    }

    static Value load(Context context, Source source) {
        context.eval(source);
        return context.getBindings(source.getLanguage()).getMember("Run");
    }

    /** Java's twin of the scripts' harness. The arguments are LANGUAGE FILE SIZE PASSES. */
    static void measure(String[] args, IntToLongFunction work) {
        int size = Integer.parseInt(args[2]);
        int passes = Integer.parseInt(args[3]);
        for (int pass = 0; pass < passes; pass++) {
            long started = System.nanoTime();
            long checksum = work.applyAsLong(size);
            System.out.println((System.nanoTime() - started) / 1e9 + " " + checksum);
        }
    }
}
