package org.aleng.launcher.dap;

import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.debug.ExitedEventArguments;
import org.eclipse.lsp4j.debug.TerminatedEventArguments;
import org.eclipse.lsp4j.debug.launch.DSPLauncher;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.graalvm.polyglot.Context;

/**
 * {@code --dap}: serves one editor over the Debug Adapter Protocol, for as long as one context lives.
 *
 * <p>GraalVM has an adapter too, but it loses a step at any breakpoint that does not stop, dies of a plain hit count,
 * and cannot show a map's entries.
 */
public final class DebugAdapter {
    /** LSP4J logs a Java trace for whatever an editor gets wrong, and answers it with an error anyway. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

    private static final int FAREWELL_MILLIS = 500;

    private final CompletableFuture<Void> hungUp = new CompletableFuture<>();
    private final Client client = new Client();
    private final ServerSocket door;
    private final boolean stopOnEntry;
    private final boolean waits;
    private Requests requests;

    /** Port 0 picks a free one. Stopping on entry implies waiting for the editor. */
    public DebugAdapter(int port, boolean stopOnEntry, boolean waits) throws IOException {
        LIBRARY_LOG.setLevel(Level.OFF);
        this.door = new ServerSocket(port, 1, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}));
        this.stopOnEntry = stopOnEntry;
        this.waits = waits || stopOnEntry;
    }

    /** A stream that also shows its text in the editor, as {@code stdout} or {@code stderr}. */
    public OutputStream copying(OutputStream stream, String category) {
        return new CopiedOutput(stream, text -> client.show(category, text));
    }

    /** Announces the port, and returns when the program may start. */
    public void start(Context context, Consumer<String> announce) {
        requests = new Requests(context, client, stopOnEntry);
        Thread server = new Thread(this::serve, "aleng-dap");
        server.setDaemon(true);
        server.start();
        // Editors' extensions look for GraalVM's wording.
        announce.accept("[Graal DAP] Starting server and listening on /127.0.0.1:" + door.getLocalPort() + "\n");
        if (waits) {
            requests.configured().join();
        }
    }

    private void serve() {
        try (door;
                Socket socket = door.accept()) {
            door.close();
            socket.setTcpNoDelay(true);
            ExecutorService listener = Executors.newSingleThreadExecutor(work -> {
                Thread thread = new Thread(work, "aleng-dap-requests");
                thread.setDaemon(true);
                return thread;
            });
            var launcher = DSPLauncher.createServerLauncher(
                    requests, socket.getInputStream(), socket.getOutputStream(), listener, next -> message -> {
                        next.consume(message);
                        if (message instanceof RequestMessage) {
                            requests.runSequel();
                        }
                    });
            client.connect(launcher.getRemoteProxy());
            Future<Void> listening = launcher.startListening();
            listener.shutdown();
            listening.get();
        } catch (IOException | InterruptedException | ExecutionException e) {
            // Whichever way the editor went, the program runs on without it.
        }
        requests.letGo(false);
        hungUp.complete(null);
    }

    /** Tells the editor that the program has ended. */
    public void finish(int status) {
        ExitedEventArguments exit = new ExitedEventArguments();
        exit.setExitCode(status);
        client.tell(editor -> editor.exited(exit));
        client.tell(editor -> editor.terminated(new TerminatedEventArguments()));
        try {
            door.close();
            // An editor takes a connection that closes before its own farewell for a crash.
            hungUp.get(FAREWELL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (IOException | InterruptedException | ExecutionException | TimeoutException e) {
            // It need not say one.
        }
    }
}
