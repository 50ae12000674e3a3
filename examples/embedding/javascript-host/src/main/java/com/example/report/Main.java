package com.example.report;

import java.io.IOException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotAccess;
import org.graalvm.polyglot.Source;

/** Starts GraalJS with Aleng beside it. The program is main.js. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException {
        try (Context context = Context.newBuilder("js", "aleng")
                .allowPolyglotAccess(PolyglotAccess.ALL)
                .option("engine.WarnInterpreterOnly", "false")
                .build()) {
            context.eval(Source.newBuilder("aleng", Main.class.getResource("series.aleng"))
                    .build());
            context.eval(
                    Source.newBuilder("js", Main.class.getResource("main.js")).build());
        }
    }
}
