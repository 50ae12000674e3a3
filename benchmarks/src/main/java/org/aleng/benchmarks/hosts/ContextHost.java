package org.aleng.benchmarks.hosts;

import java.io.IOException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;

/** A pass calls a script once in each of SIZE new contexts on one engine. Arguments: LANGUAGE FILE SIZE PASSES. */
public final class ContextHost {
    private ContextHost() {}

    public static void main(String[] args) throws IOException {
        Source source = Hosting.source(args);
        try (Engine engine = Engine.create(source.getLanguage())) {
            Hosting.measure(args, size -> serve(engine, source, size));
        }
    }

    private static long serve(Engine engine, Source source, int requests) {
        long total = 0;
        for (int request = 0; request < requests; request++) {
            try (Context context =
                    Context.newBuilder(source.getLanguage()).engine(engine).build()) {
                total += Hosting.load(context, source).execute(request % 20).asLong();
            }
        }
        return total;
    }
}
