package org.aleng.tools.lsp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.aleng.tools.Folder;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The order of messages, and editors that understand less than all of the protocol. */
class ProtocolTest {
    private Folder folder;
    private Client client;

    @BeforeEach
    void connect(@TempDir Path root) throws IOException {
        folder = new Folder(root);
        client = Client.unintroduced(root);
    }

    @AfterEach
    void leave() throws IOException {
        client.leave(false);
    }

    @Test
    void onlyWhatComesBetweenInitializeAndShutdownCounts() {
        client.open("early.aleng", "Fn Early() End");
        assertRefused(ResponseErrorCode.ServerNotInitialized, client.server.shutdown());
        client.initialize(null);
        assertNull(Client.await(symbols()));
        assertRefused(ResponseErrorCode.InvalidRequest, client.server.initialize(new InitializeParams()));
        Client.await(client.server.shutdown());
        assertRefused(ResponseErrorCode.InvalidRequest, symbols());
    }

    private CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> symbols() {
        return client.server.getTextDocumentService().documentSymbol(new DocumentSymbolParams(client.document));
    }

    private static void assertRefused(ResponseErrorCode code, CompletableFuture<?> answer) {
        Throwable refusal = assertThrows(CompletionException.class, () -> Client.await(answer))
                .getCause();
        assertEquals(
                code.getValue(),
                ((ResponseErrorException) refusal).getResponseError().getCode());
    }

    @Test
    @SuppressWarnings("deprecation") // A flat list of symbols is the older form.
    void aPlainEditorGetsThePlainForms() throws InterruptedException {
        ServerCapabilities can = client.initialize(new ClientCapabilities());
        assertTrue(can.getRenameProvider().getLeft());
        assertFalse(can.getCodeActionProvider().getLeft());
        TextDocumentService service = client.open(
                "main.aleng", "Class A Fn Go() x = 1; 2 End End\n# Adds *one*.\nFn Next(n) n + 1 End\nNext(¦1)");
        assertNull(client.faults("main.aleng", 1).get(0).getTags());
        assertEquals("A", Client.await(symbols()).get(1).getLeft().getContainerName());
        SignatureHelp help =
                Client.await(service.signatureHelp(new SignatureHelpParams(client.document, client.cursor)));
        assertEquals(
                "n",
                help.getSignatures().get(0).getParameters().get(0).getLabel().getLeft());
        Hover hover = Client.await(service.hover(new HoverParams(client.document, new Position(3, 0))));
        assertEquals(
                new MarkupContent(MarkupKind.PLAINTEXT, "Fn Next(n)\n\nAdds *one*."),
                hover.getContents().getRight());
        assertFalse(client.registered.isDone());
    }

    @Test
    void anEditorThatCanWatchFilesIsAskedTo() {
        WorkspaceClientCapabilities workspace = new WorkspaceClientCapabilities();
        workspace.setDidChangeWatchedFiles(new DidChangeWatchedFilesCapabilities(true));
        client.initialize(new ClientCapabilities(workspace, null, null));
        assertEquals("workspace/didChangeWatchedFiles", Client.await(client.registered));
    }

    @Test
    void aNewModuleIsNoticedWithoutAWordFromTheEditor() throws InterruptedException {
        client.initialize(new ClientCapabilities());
        client.open("main.aleng", "Module \"later\"");
        client.faults("main.aleng", 1);
        folder.write("later.aleng", "");
        assertEquals(List.of(), client.faults("main.aleng", 0));
    }

    @Test
    void quickFixesAreThoseOfTheFindingAtTheCursor() {
        client.initialize(null);
        TextDocumentService service = client.open("main.aleng", "Print(Prnt)\nFn f(n)\n  For i = 1 ¦.. n End\nEnd");
        var params = new CodeActionParams(
                client.document, new Range(client.cursor, client.cursor), new CodeActionContext(List.of()));
        List<TextEdit> edits = Client.await(service.codeAction(params)).stream()
                .flatMap(action -> action.getRight().getEdit().getChanges().get(client.document.getUri()).stream())
                .toList();
        assertEquals(List.of(insertion(2, 16, " step 1"), insertion(2, 0, "  # check: ignore\n")), edits);
    }

    private static TextEdit insertion(int line, int character, String text) {
        return new TextEdit(new Range(new Position(line, character), new Position(line, character)), text);
    }
}
