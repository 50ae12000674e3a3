package org.aleng.launcher.warm;

import java.io.IOException;
import java.util.List;
import org.aleng.launcher.Launcher;
import org.aleng.launcher.session.Hosting;
import org.aleng.launcher.terminal.Terminal;

/** One client's run, from the moment that this process has taken on its state. */
final class WarmRun {
    private final Connection connection;
    private final Request request;
    private final ClientJob job;
    private final ClientStreams streams;
    private final Children children;
    private final Launcher launcher;

    /** On its own thread, since it waits for children whose end only the listener hears of. */
    private final Thread abandoning;

    private final Thread listener = new Thread(this::listen, "aleng-client");
    private boolean ending;
    private volatile boolean usedJava;
    private volatile boolean clientGone;

    WarmRun(Connection connection, Request request, int clientPid) {
        this.connection = connection;
        this.request = request;
        this.job = new ClientJob(clientPid, request.controllingInput());
        this.streams = new ClientStreams(job);
        this.children = new Children(connection);
        this.launcher = new Launcher(
                Terminal.ofProcess(request.terminals(), streams), new Hosting(children, () -> usedJava = true));
        this.abandoning = new Thread(launcher::abandon, "aleng-signal");
    }

    /** Runs to the end, and gives the status. After that the script no longer reaches the standard streams. */
    int run() throws InterruptedException {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> launcher.failedElsewhere(failure));
        listener.start();
        int status = launcher.run(request.arguments());
        synchronized (this) {
            ending = true;
        }
        // A killed client has no output to wait for. The script only needs a moment to learn that it is cancelled.
        if (clientGone) {
            abandoning.join(ClientJob.GLANCE_MILLIS);
        } else {
            abandoning.join();
        }
        streams.shut();
        return status;
    }

    /** Once the client has its status, ends what is left of the run. Tells whether the JVM is fit for another. */
    boolean tidyUp() throws IOException, InterruptedException {
        connection.socket().hangUp();
        listener.join();
        boolean clean = streams.drain() && launcher.tidyUp() && !usedJava;
        children.closePipes();
        Thread.setDefaultUncaughtExceptionHandler(null);
        return clean;
    }

    boolean usedJava() {
        return usedJava;
    }

    private void listen() {
        try {
            while (true) {
                hearClient();
            }
        } catch (IOException | RuntimeException e) {
            // The client has gone, or can no longer be understood.
            clientGone = true;
            streams.shut();
            children.clientHasGone();
            abandon();
        }
    }

    private void hearClient() throws IOException {
        try {
            if (!connection.socket().isReadable(ClientJob.GLANCE_MILLIS)) {
                job.suspendIfStopped();
                return;
            }
            List<String> words = connection.receive();
            if (words.get(0).equals("signal")) {
                abandon();
            } else {
                children.hear(words);
            }
        } catch (OutOfMemoryError e) {
            // The script has filled the heap, and this thread was the first to notice.
            launcher.failedElsewhere(e);
        }
    }

    private synchronized void abandon() {
        if (!ending) {
            ending = true;
            abandoning.start();
        }
    }
}
