package org.aleng.tests.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.HostAccess;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.io.IOAccess;

/** A context that has imported the standard modules under test, with just the permissions that a test gives it. */
final class Host implements AutoCloseable {
    private static final Engine ENGINE = Engine.create();

    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    final Context context;

    Host(Consumer<Context.Builder> setUp) {
        Context.Builder builder = Context.newBuilder()
                .engine(ENGINE)
                .allowHostAccess(HostAccess.ALL)
                .err(err);
        setUp.accept(builder);
        context = builder.build();
        context.eval("aleng", """
                Csv = Import "std/csv"
                Io = Import "std/io"
                Path = Import "std/path"
                Json = Import "std/json"
                Os = Import "std/os"
                Regex = Import "std/regex"
                Test = Import "std/test"
                """);
    }

    static Host withFiles(Path folder) {
        return new Host(builder -> builder.allowIO(IOAccess.ALL).currentWorkingDirectory(folder));
    }

    /** The printed form of the code's value. */
    String eval(String code) {
        return context.eval("aleng", "ToString(Fn()\n" + code + "\nEnd())").asString();
    }

    /** The kind and message of the error that the code raises. */
    String error(String code) {
        return assertThrows(PolyglotException.class, () -> eval(code), code).getMessage();
    }

    String errorOutput() {
        return err.toString(UTF_8);
    }

    @Override
    public void close() {
        context.close();
    }
}
