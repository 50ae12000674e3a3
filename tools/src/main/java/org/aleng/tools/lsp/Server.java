package org.aleng.tools.lsp;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.PositionEncodingKind;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The life of a connection, and what the server says that it can do. */
final class Server implements LanguageServer {
    private final Editor editor;
    private final Worker worker;
    private final Publisher publisher;
    private final Runnable onExit;
    private volatile boolean shutDown;

    Server(Editor editor, Worker worker, Publisher publisher, Runnable onExit) {
        this.editor = editor;
        this.worker = worker;
        this.publisher = publisher;
        this.onExit = onExit;
    }

    @Override
    @SuppressWarnings("deprecation") // Older clients send only the root.
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        return worker.answer(() -> {
            editor.describe(Abilities.of(params.getCapabilities()));
            if (params.getWorkspaceFolders() != null) {
                params.getWorkspaceFolders().forEach(folder -> editor.addFolder(folder.getUri()));
            } else if (params.getRootUri() != null) {
                editor.addFolder(params.getRootUri());
            }
            return new InitializeResult(capabilities(editor.abilities()), new ServerInfo("aleng"));
        });
    }

    @Override
    public void initialized(InitializedParams params) {
        worker.run(publisher::watchFiles);
    }

    private static ServerCapabilities capabilities(Abilities abilities) {
        ServerCapabilities can = new ServerCapabilities();
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Full);
        sync.setSave(true);
        can.setTextDocumentSync(sync);
        can.setPositionEncoding(PositionEncodingKind.UTF16);
        can.setCompletionProvider(new CompletionOptions(false, List.of(".", "\"", "'", "/")));
        can.setHoverProvider(true);
        can.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ",")));
        can.setDefinitionProvider(true);
        can.setReferencesProvider(true);
        can.setRenameProvider(
                abilities.preparesRename() ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        can.setCodeActionProvider(
                abilities.quickFixes()
                        ? Either.forRight(new CodeActionOptions(List.of(CodeActionKind.QuickFix)))
                        : Either.forLeft(false));
        can.setDocumentSymbolProvider(true);
        can.setWorkspaceSymbolProvider(true);
        can.setSemanticTokensProvider(new SemanticTokensWithRegistrationOptions(Highlighting.legend(), true));
        can.setDocumentFormattingProvider(true);
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        can.setWorkspace(new WorkspaceServerCapabilities(folders));
        return can;
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        shutDown = true;
        return worker.answer(() -> {
            publisher.stop();
            return null;
        });
    }

    @Override
    public void exit() {
        worker.run(onExit);
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server keeps no trace of its own.
    }

    boolean wasShutDown() {
        return shutDown;
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return new DocumentRequests(editor, worker, publisher);
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return new WorkspaceRequests(editor, worker, publisher);
    }
}
