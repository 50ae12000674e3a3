package org.aleng.component;

import static org.aleng.component.Installation.BUILT;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the standard modules need from the trimmed runtime and from a real process. */
class LibraryTest {
    @Test
    void linesStreamsAFileFarLargerThanTheHeap(@TempDir Path folder) throws Exception {
        String script = """
                yes "$(printf '%999s' '{"n": 2}')" | head -n 128000 > big
                aleng --no-jit --max-memory 32m -e '
                    count = 0
                    last = ""
                    For line in (Import "std/io").Lines("big") count += 1; last = line End
                    Print(count, (Import "std/json").Parse((Import "std/regex").Find("[{].*", last)))'
                """;
        assertEquals(
                "128000\n{\"n\": 2}\n", Result.of(BUILT.shell(folder, script)).out());
    }
}
