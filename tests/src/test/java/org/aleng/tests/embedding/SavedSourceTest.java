package org.aleng.tests.embedding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.script.ScriptEngineManager;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A host may hand over a file however it was saved. */
class SavedSourceTest extends InContext {
    private static final String TEXT = "word = \"café\"\r\nword + \"\r\n\"\r\n";
    private static final String MARK = "\uFEFF";

    @TempDir
    Path folder;

    SavedSourceTest() {
        super(Context.newBuilder("aleng"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, false", "UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "windows-1252, false"})
    void asAFileOrAUrl(Charset charset, boolean marked) throws IOException {
        Path file = Files.writeString(folder.resolve("saved.aleng"), (marked ? MARK : "") + TEXT, charset);
        for (Source.Builder source : new Source.Builder[] {
            Source.newBuilder("aleng", file.toFile()),
            Source.newBuilder("aleng", file.toUri().toURL())
        }) {
            assertEquals("café\n", context.eval(source.build()).asString());
        }
    }

    @Test
    void asAReader() throws Exception {
        Path file = Files.writeString(folder.resolve("saved.aleng"), MARK + TEXT);
        try (Reader reader = Files.newBufferedReader(file, UTF_8)) {
            assertEquals(
                    "café\n",
                    new ScriptEngineManager().getEngineByExtension("aleng").eval(reader));
        }
    }
}
