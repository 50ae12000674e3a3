package org.aleng.tools.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;

/** {@code aleng --lsp}: serves one editor over a pair of streams. */
public final class LspCommand {
    private LspCommand() {}

    /** Returns when the editor says {@code exit} or goes away, and gives the exit status. */
    public static int run(InputStream in, OutputStream out, PrintStream err) {
        BriefLog log = BriefLog.to(err);
        CountDownLatch ended = new CountDownLatch(1);
        ExecutorService reader = Executors.newSingleThreadExecutor(task -> Worker.daemon("aleng-lsp-reader", task));
        try (Worker worker = new Worker()) {
            Editor editor = new Editor();
            Publisher publisher = new Publisher(editor, worker);
            Server server = new Server(editor, worker, publisher, ended::countDown);
            Launcher<LanguageClient> connection = new LSPLauncher.Builder<LanguageClient>()
                    .setLocalService(server)
                    .setRemoteInterface(LanguageClient.class)
                    .setInput(in)
                    .setOutput(out)
                    .setExecutorService(reader)
                    .wrapMessages(new Lifecycle()::wrap)
                    .setExceptionHandler(LspCommand::answerTo)
                    .create();
            publisher.connect(connection.getRemoteProxy());
            Future<Void> listening = connection.startListening();
            // The reader has one thread, so this runs once the input has ended.
            reader.execute(() -> worker.run(ended::countDown));
            ended.await();
            listening.cancel(true);
            return server.wasShutDown() ? 0 : 1;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return 1;
        } finally {
            log.close();
            reader.shutdownNow();
        }
    }

    /** LSP4J's own answer to a failed request would hold a Java stack trace. */
    private static ResponseError answerTo(Throwable failure) {
        Throwable cause = failure;
        while (cause.getCause() != null) {
            cause = cause.getCause();
        }
        if (cause instanceof ResponseErrorException refusal) {
            return refusal.getResponseError();
        }
        return cause instanceof UnsupportedOperationException
                ? new ResponseError(ResponseErrorCode.MethodNotFound, "Aleng's server does not offer this.", null)
                : new ResponseError(ResponseErrorCode.InternalError, "Internal error: " + cause, null);
    }
}
