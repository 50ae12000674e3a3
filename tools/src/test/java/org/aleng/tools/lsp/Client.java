package org.aleng.tools.lsp;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;

/** An editor that talks to the real server through pipes. In the text of a document, {@code ¦} marks the cursor. */
final class Client implements LanguageClient {
    private static final long PATIENCE_SECONDS = 60;

    final LanguageServer server;
    TextDocumentIdentifier document;
    Position cursor;

    final CompletableFuture<String> registered = new CompletableFuture<>();

    private final String prefix;
    private final Path root;
    private final Pipe toServer = Pipe.open();
    private final Pipe toClient = Pipe.open();
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
    private final CompletableFuture<Integer> status;
    private int version;

    Client(Path root) throws IOException {
        this(root, false);
        initialize(null);
    }

    /** Connects, and says nothing yet. This editor spells its files as {@code file://localhost/…}. */
    static Client unintroduced(Path root) throws IOException {
        return new Client(root, true);
    }

    private Client(Path root, boolean viaLocalhost) throws IOException {
        this.prefix = viaLocalhost ? "file://localhost/" : "file:///";
        this.root = root.toRealPath();
        status = CompletableFuture.supplyAsync(
                () -> LspCommand.run(
                        Channels.newInputStream(toServer.source()),
                        Channels.newOutputStream(toClient.sink()),
                        System.err),
                threads);
        Launcher<LanguageServer> connection = LSPLauncher.createClientLauncher(
                this,
                Channels.newInputStream(toClient.source()),
                Channels.newOutputStream(toServer.sink()),
                threads,
                null);
        server = connection.getRemoteProxy();
        assertFalse(connection.startListening().isDone());
    }

    ServerCapabilities initialize(ClientCapabilities can) {
        InitializeParams params = new InitializeParams();
        if (can != null) {
            params.setCapabilities(can);
        }
        params.setWorkspaceFolders(List.of(new WorkspaceFolder(uri(""), "root")));
        InitializeResult result = await(server.initialize(params));
        server.initialized(new InitializedParams());
        return result.getCapabilities();
    }

    @Override
    public CompletableFuture<Void> registerCapability(RegistrationParams params) {
        registered.complete(params.getRegistrations().get(0).getMethod());
        return CompletableFuture.completedFuture(null);
    }

    static <T> T await(CompletableFuture<T> answer) {
        return answer.orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    }

    String uri(String name) {
        return name.contains(":") ? name : root.resolve(name).toUri().toString().replace("file:///", prefix);
    }

    TextDocumentService open(String name, String marked) {
        List<String> before =
                List.of(marked.substring(0, Math.max(0, marked.indexOf('¦'))).split("\n", -1));
        cursor = new Position(before.size() - 1, before.get(before.size() - 1).length());
        document = new TextDocumentIdentifier(uri(name));
        TextDocumentItem item = new TextDocumentItem(uri(name), "aleng", ++version, marked.replace("¦", ""));
        server.getTextDocumentService().didOpen(new DidOpenTextDocumentParams(item));
        return server.getTextDocumentService();
    }

    void change(String name, String text) {
        server.getTextDocumentService()
                .didChange(new DidChangeTextDocumentParams(
                        new VersionedTextDocumentIdentifier(uri(name), ++version),
                        List.of(new TextDocumentContentChangeEvent(text))));
    }

    /** Waits until the server says that a document has so many faults. */
    List<org.eclipse.lsp4j.Diagnostic> faults(String name, int count) throws InterruptedException {
        while (true) {
            PublishDiagnosticsParams next = published.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            assertNotNull(next, name + " never had " + count + " faults.");
            if (next.getUri().equals(uri(name)) && next.getDiagnostics().size() == count) {
                return next.getDiagnostics();
            }
        }
    }

    /** As {@code file:line:character}. */
    String place(String uri, Range range) {
        return uri.substring(uri.lastIndexOf('/') + 1) + ":" + range.getStart().getLine() + ":"
                + range.getStart().getCharacter();
    }

    /** Leaves, politely or not, and gives the server's exit status. */
    int leave(boolean politely) throws IOException {
        if (politely) {
            await(server.shutdown());
            server.exit();
        } else {
            toServer.sink().close();
        }
        int result = await(status);
        toServer.sink().close();
        toClient.sink().close();
        threads.shutdown();
        return result;
    }

    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
        published.add(diagnostics);
    }

    @Override
    public void telemetryEvent(Object object) {}

    @Override
    public void showMessage(MessageParams message) {}

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(ShowMessageRequestParams request) {
        return CompletableFuture.completedFuture(null);
    }

    @Override
    public void logMessage(MessageParams message) {}
}
