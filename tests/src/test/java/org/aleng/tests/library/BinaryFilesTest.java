package org.aleng.tests.library;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.io.IOAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BinaryFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 65_536, 700_001})
    void everyByteComesBackWholeAndInChunks(int size) throws Exception {
        byte[] content = new byte[size];
        new Random(size).nextBytes(content);
        Files.write(folder.resolve("f"), content);
        String digest =
                HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
        try (Host host = new Host(builder -> builder.allowAllAccess(true).currentWorkingDirectory(folder))) {
            assertEquals(digest, host.eval("(Import \"std/bytes\").Sha256(Io.Chunks(\"f\")).Hex()"));
            host.eval("""
                Io.WriteBytes("whole", Io.ReadBytes("f"))
                Io.WriteBytes("piped", Os.Run(["cat"], {"input": Io.ReadBytes("f"), "binary": true}).output)
                Io.WriteBytes("pieces", "".Bytes())
                For chunk in Io.Chunks("f", {"size": 50000}) Io.WriteBytes("pieces", chunk, {"append": true}) End""");
        }
        for (String copy : List.of("whole", "piped", "pieces")) {
            assertArrayEquals(content, Files.readAllBytes(folder.resolve(copy)), copy);
        }
    }

    @Test
    void chunksReadsOnlyWhatTheLoopUsesAndClosesTheFile() throws IOException {
        Files.write(folder.resolve("f"), new byte[1 << 20]);
        WatchedFiles files = new WatchedFiles();
        try (Host host = files.host(folder)) {
            assertEquals("65536", host.eval("For chunk in Io.Chunks(\"f\") Return chunk.length End"));
            assertEquals(65_536, files.bytesRead);
            assertEquals(0, files.openCount());
        }
    }

    @Test
    void aFilePastTheLimitIsRefusedWithTheWayToReadIt() throws IOException {
        Files.write(folder.resolve("f"), new byte[1001]);
        try (Context context = Context.newBuilder("aleng")
                .allowIO(IOAccess.ALL)
                .currentWorkingDirectory(folder)
                .option("aleng.MaxStringLength", "1000")
                .build()) {
            assertEquals("LimitError 1000 1 ", context.eval("aleng", """
                Io = Import "std/io"
                Try Io.ReadBytes("f") Catch e seen = e.kind + " " End
                For chunk in Io.Chunks("f") seen += chunk.length + " " End
                seen""").asString());
        }
    }
}
