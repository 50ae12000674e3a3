package org.aleng.component;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.aleng.component.Installation.BUILT;
import static org.aleng.component.Running.PATIENCE_SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.services.JsonNotification;
import org.eclipse.lsp4j.services.LanguageServer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tools' own tests cover each feature. This shows that the server also works on the distribution's runtime. */
class LanguageServerTest {
    static final class Editor {
        final CompletableFuture<PublishDiagnosticsParams> faults = new CompletableFuture<>();

        @JsonNotification("textDocument/publishDiagnostics")
        public void publish(PublishDiagnosticsParams published) {
            faults.complete(published);
        }
    }

    @Test
    void anEditorGetsItsDiagnosticsAndLeaves(@TempDir Path folder) throws Exception {
        Path errors = folder.resolve("errors.txt");
        Process aleng =
                BUILT.aleng(folder, "--lsp").redirectError(errors.toFile()).start();
        try {
            Editor editor = new Editor();
            Launcher<LanguageServer> connection = Launcher.createLauncher(
                    editor, LanguageServer.class, aleng.getInputStream(), aleng.getOutputStream());
            assertFalse(connection.startListening().isDone());
            LanguageServer server = connection.getRemoteProxy();
            server.initialize(new InitializeParams()).get(PATIENCE_SECONDS, SECONDS);

            TextDocumentItem document = new TextDocumentItem("untitled:1", "aleng", 1, "Print(größe)");
            server.getTextDocumentService().didOpen(new DidOpenTextDocumentParams(document));
            var faults = editor.faults.get(PATIENCE_SECONDS, SECONDS).getDiagnostics();
            assertEquals("'größe' is not defined.", faults.get(0).getMessage());

            server.shutdown().get(PATIENCE_SECONDS, SECONDS);
            server.exit();
            assertTrue(aleng.waitFor(PATIENCE_SECONDS, SECONDS));
            assertEquals(0, aleng.exitValue());
            assertEquals("", Files.readString(errors));
        } finally {
            aleng.destroyForcibly();
        }
    }
}
