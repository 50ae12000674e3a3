package org.aleng.tests.properties;

import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/** A context that parses each text afresh, so that every try of a property starts from unspecialised code. */
final class Evaluator implements AutoCloseable {
    /** Nothing here runs long enough to repay compiling. */
    private final Context context = Context.newBuilder("aleng")
            .allowExperimentalOptions(true)
            .option("engine.Compilation", "false")
            .build();

    Value eval(String code) {
        return context.eval(
                Source.newBuilder("aleng", code, "property.aleng").cached(false).buildLiteral());
    }

    @Override
    public void close() {
        context.close();
    }
}
