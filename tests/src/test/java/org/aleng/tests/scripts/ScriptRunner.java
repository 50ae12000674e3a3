package org.aleng.tests.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/** Runs scripts as the command line does, with every permission, each in a fresh context of one shared engine. */
public final class ScriptRunner implements AutoCloseable {
    private final Engine engine;

    public ScriptRunner() {
        this(Map.of());
    }

    private ScriptRunner(Map<String, String> engineOptions) {
        engine = Engine.newBuilder()
                .allowExperimentalOptions(true)
                .options(engineOptions)
                .build();
    }

    /** A runner whose scripts wait for the compiler, so that hot code surely runs compiled, and fail if it does. */
    public static ScriptRunner compiling() {
        return new ScriptRunner(Map.of(
                "engine.BackgroundCompilation", "false",
                "engine.MultiTier", "false",
                "engine.SingleTierCompilationThreshold", "1000",
                "engine.OSRCompilationThreshold", "2048",
                "engine.CompilationFailureAction", "Throw"));
    }

    /** Runs a file with its folder as both workspace and current folder. */
    public Outcome run(TestedLanguage language, Path file, String input, String... arguments) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Source source = Source.newBuilder(language.id(), file.toFile())
                .content(Checkout.read(file))
                .buildLiteral();
        List<Fault> faults = List.of();
        String report = "";
        int exit = 0;
        try (Context context = Context.newBuilder()
                .engine(engine)
                .allowAllAccess(true)
                .currentWorkingDirectory(file.getParent())
                .option(language.id() + ".Workspace", file.getParent().toString())
                .arguments(language.id(), arguments)
                .in(new ByteArrayInputStream(input.getBytes(UTF_8)))
                .out(out)
                .err(err)
                .build()) {
            try {
                context.eval(source);
            } catch (PolyglotException e) {
                Value error = e.getGuestObject();
                if (e.isExit()) {
                    exit = e.getExitStatus();
                } else if (error != null && error.hasMember("report")) {
                    report = error.getMember("report").asString();
                    faults = e.isSyntaxError() ? Fault.allIn(report) : List.of(fault(error));
                } else {
                    throw new AssertionError(file + " failed with no error of the language: " + e, e);
                }
            }
        }
        return new Outcome(out.toString(UTF_8), err.toString(UTF_8), faults, report, exit);
    }

    private static Fault fault(Value error) {
        Value file = error.getMember("file");
        Value line = error.getMember("line");
        return new Fault(
                error.getMember("kind").asString(),
                error.getMember("message").asString(),
                file.isNull() ? "" : file.asString(),
                line.isNull() ? 0 : line.asInt());
    }

    /** Runs a file and holds it to its comments. */
    public void check(TestedLanguage language, Path file) {
        Expectations expectations = Expectations.parse(language, Checkout.read(file));
        expectations.check(file.getFileName().toString(), run(language, file, expectations.input()));
    }

    @Override
    public void close() {
        engine.close();
    }
}
