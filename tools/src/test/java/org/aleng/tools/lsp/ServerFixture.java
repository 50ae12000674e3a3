package org.aleng.tools.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import org.aleng.tools.Folder;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A running server, in a workspace that has one module. */
abstract class ServerFixture {
    Folder folder;
    Client client;

    @BeforeEach
    void start(@TempDir Path root) throws IOException {
        folder = new Folder(root);
        folder.write("lib/shapes.aleng", """
                # The area of a [box].
                Fn Area(width: Number, height = 1) width * height End
                Class Box
                    Fn Init(side) Self.side = side End
                    Fn Grow(by) Self.side += by End
                End
                """);
        client = new Client(root);
    }

    @AfterEach
    void stop() throws IOException {
        assertEquals(0, client.leave(true));
    }

    /** Opens {@code main.aleng}. A {@code |} stands for a line break. */
    TextDocumentService open(String marked) {
        return client.open("main.aleng", marked.replace('|', '\n'));
    }
}
