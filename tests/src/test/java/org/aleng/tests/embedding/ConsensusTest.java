package org.aleng.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Function;
import org.aleng.tests.compilation.CompilerLog;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Shared code takes a module's variables as constants while all contexts agree, and each context still sees its own. */
class ConsensusTest {
    private static final String MODULE = """
            os = Import "std/os"
            Fn Read() Try [Half(size), Len("abc")] Catch e e.kind End End
            Fn Often() For i = 1 .. 1200 Read() End Read() End
            early = Often()
            If os.Args[0] != "no size" size = 8 End
            If os.Args[0] == "other size" size = 3 End
            If os.Args[0] == "own Len" Fn Len(text) 0 End End
            Fn Half(x) x / 2 End
            """;

    @TempDir
    private Path folder;

    @Test
    void eachContextSeesItsOwn() throws IOException {
        Files.writeString(folder.resolve("shelf.aleng"), MODULE);
        Source program = Source.create("aleng", "shelf = Import \"shelf\"; [shelf.early, shelf.Often()].Join(\" \")");
        try (Engine engine = Engine.newBuilder("aleng")
                .allowExperimentalOptions(true)
                .options(CompilerLog.OPTIONS)
                .logHandler(new CompilerLog())
                .build()) {
            Function<String, Context> open = argument -> Context.newBuilder("aleng")
                    .engine(engine)
                    .allowIO(IOAccess.ALL)
                    .currentWorkingDirectory(folder)
                    .arguments("aleng", new String[] {argument})
                    .build();
            Context first = open.apply("");
            assertEquals("NameError [4, 3]", first.eval(program).asString());
            assertEquals("NameError [4, 3]", open.apply("").eval(program).asString());
            assertEquals(
                    "NameError NameError", open.apply("no size").eval(program).asString());
            assertEquals(
                    "NameError [1.5, 3]", open.apply("other size").eval(program).asString());
            assertEquals("NameError [4, 0]", open.apply("own Len").eval(program).asString());
            assertEquals(
                    "[1, 3]",
                    open.apply("")
                            .eval("aleng", "s = Import \"shelf\" s.Half = Fn(x) 1 End s.Often()")
                            .toString());
            assertEquals("NameError [4, 3]", first.eval(program).asString());
        }
    }
}
