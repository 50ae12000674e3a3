package org.aleng.benchmarks.hosts;

import java.io.IOException;
import java.io.OutputStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/** Times {@code Run(SIZE)} from Java, for languages that have no clock. Arguments: LANGUAGE FILE SIZE PASSES. */
public final class CallHost {
    private CallHost() {}

    public static void main(String[] args) throws IOException {
        Source source = Hosting.source(args);
        // Evaluating an Alang file runs its Main, whose output is no pass.
        try (Context context = Context.newBuilder(source.getLanguage())
                .out(OutputStream.nullOutputStream())
                .build()) {
            Value run = Hosting.load(context, source);
            Hosting.measure(args, size -> run.execute(size).asLong());
        }
    }
}
