package org.aleng.tools.lsp;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** The one thread that does the server's work, in the order asked. That is why nothing else here needs a lock. */
final class Worker implements AutoCloseable {
    /** Room for the most deeply nested code that the parser accepts. */
    private static final long STACK_BYTES = 64L << 20;

    private final ExecutorService thread = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            new LinkedBlockingQueue<>(),
            task -> daemon("aleng-lsp", task),
            new ThreadPoolExecutor.DiscardPolicy());

    static Thread daemon(String name, Runnable task) {
        Thread daemon = new Thread(null, task, name, STACK_BYTES);
        daemon.setDaemon(true);
        return daemon;
    }

    void run(Runnable task) {
        thread.execute(task);
    }

    /** A request that is cancelled while it waits is never worked on. */
    <T> CompletableFuture<T> answer(Supplier<T> question) {
        return CompletableFuture.supplyAsync(question, thread);
    }

    void runAfter(long milliseconds, Runnable task) {
        CompletableFuture.delayedExecutor(milliseconds, TimeUnit.MILLISECONDS, thread)
                .execute(task);
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
