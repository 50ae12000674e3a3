package org.aleng.launcher.warm;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.aleng.launcher.posix.Libc;
import org.aleng.launcher.posix.UnixSocket;

/**
 * The resident JVM of {@code aleng --warm start}. It serves one run at a time, each in a new context and engine, so all
 * that a run inherits from the last is a JVM that has compiled the interpreter and the compiler.
 *
 * <p>When in doubt it says no, or ends: a client that has not yet said "go" runs cold, and loses only speed.
 */
public final class Server {
    /** The exit status that asks the keeper for a new JVM. */
    private static final int RENEW = 75;

    private static final int TICK_MILLIS = 500;
    private static final int MOST_CONNECTIONS = 64;
    private static final Duration TIDYING = Duration.ofSeconds(1);
    private static final Duration REST = Duration.ofSeconds(2);

    private final Admission admission;
    private final Duration idleLimit;
    private final Installation installation = new Installation();
    private final ProcessState process = new ProcessState();

    /** Held for a run and its tidying up, and for the warm-up. */
    private final Semaphore turn = new Semaphore(0);

    /** Held from a run's end until it is clear that this JVM stays. */
    private final Object verdict = new Object();

    private final CountDownLatch warm = new CountDownLatch(1);
    private final Semaphore connections = new Semaphore(MOST_CONNECTIONS);
    private final AtomicLong served = new AtomicLong();
    private volatile boolean stopping;
    private long lastUse;
    private boolean shrunk;

    private Server(Admission admission, Duration idleLimit) throws IOException, ReflectiveOperationException {
        this.admission = admission;
        this.idleLimit = idleLimit;
    }

    /** The keeper passes the surroundings, the seconds to warm up and to stay idle, and a file in the private folder. */
    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        Path coldList = Path.of(arguments[3]);
        Server server =
                new Server(new Admission(arguments[0], coldList), Duration.ofSeconds(Long.parseLong(arguments[2])));
        WarmUp warmUp = new WarmUp(server.installation.lib(), Path.of(coldList + ".scratch"));
        Duration budget = Duration.ofSeconds(Long.parseLong(arguments[1]));
        Thread.ofPlatform().daemon().start(() -> server.warmUp(warmUp, budget));
        Thread.ofPlatform().daemon().start(server::keepHouse);
        while (true) {
            Connection connection = new Connection(UnixSocket.accept(ProcessState.LISTENER));
            if (server.connections.tryAcquire()) {
                Thread.ofPlatform().daemon().name("aleng-connection").start(() -> server.attend(connection));
            } else {
                connection.close();
            }
        }
    }

    private void warmUp(WarmUp warmUp, Duration budget) {
        try {
            warmUp.run(budget);
            Footprint.shrink();
        } finally {
            endTurn();
            warm.countDown();
        }
    }

    private void endTurn() {
        lastUse = System.nanoTime();
        shrunk = false;
        turn.release();
    }

    private void keepHouse() {
        while (true) {
            LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(TICK_MILLIS));
            if (turn.tryAcquire()) {
                Duration idle = Duration.ofNanos(System.nanoTime() - lastUse);
                if (stopping || idle.compareTo(idleLimit) > 0 || installation.hasChanged()) {
                    end(0);
                } else if (!shrunk && idle.compareTo(REST) > 0) {
                    Footprint.shrink();
                    shrunk = true;
                }
                turn.release();
            }
        }
    }

    private void attend(Connection connection) {
        try (connection) {
            UnixSocket.Peer peer = connection.socket().peer();
            if (peer.user() != Libc.call("geteuid")) {
                return;
            }
            List<String> words = connection.receive();
            switch (words.get(0)) {
                case "run" -> offerRun(connection, Request.of(words), peer.pid());
                case "start" -> {
                    stopping = false;
                    warm.await();
                    synchronized (verdict) {
                        describe(connection, words.getLast());
                    }
                }
                case "status" -> describe(connection, words.getLast());
                case "stop" -> stop(connection);
                default -> {}
            }
        } catch (IOException | InterruptedException e) {
            // Closing the connection is the answer to whatever is not a request.
        } finally {
            connections.release();
        }
    }

    private boolean isWarm() {
        return warm.getCount() == 0;
    }

    private void describe(Connection connection, String surroundings) throws IOException {
        if (installation.hasChanged() && (!isWarm() || turn.tryAcquire())) {
            end(0);
        }
        String state = !isWarm() ? "warming up" : stopping ? "stopping" : "running";
        String text = "The warm server is %s (pid %d).\nruns served: %d\nmemory: %d MB"
                .formatted(state, ProcessHandle.current().pid(), served.get(), Footprint.megabytes());
        String misfit =
                "\nRuns from here stay cold: it was started with other groups, limits, priority, namespaces, control group or time zone.";
        connection.send("answer", admission.fits(surroundings) ? text : text + misfit);
    }

    private void stop(Connection connection) throws IOException, InterruptedException {
        stopping = true;
        if (isWarm() && !turn.tryAcquire(TIDYING.toMillis(), TimeUnit.MILLISECONDS)) {
            connection.send("answer", "The warm server will stop when the script that it is running has ended.");
            return;
        }
        try {
            connection.send("answer", "");
        } finally {
            end(0);
        }
    }

    private void offerRun(Connection connection, Request request, int clientPid)
            throws IOException, InterruptedException {
        // Clients take turns among themselves, so the wait is only for the last run to be tidied away.
        if (stopping
                || !isWarm()
                || !admission.admits(request)
                || !turn.tryAcquire(TIDYING.toMillis(), TimeUnit.MILLISECONDS)) {
            connection.send("cold");
            return;
        }
        try {
            if (installation.hasChanged()) {
                end(0);
            }
            connection.send("ready", String.valueOf(ProcessHandle.current().pid()));
            while (!connection.socket().isReadable(TICK_MILLIS)) {
                // To give up on a stopped client here could cross its "go", after which it cannot run cold.
            }
            List<String> go = connection.receive();
            if (go.get(0).equals("go")) {
                serve(connection, request, go.subList(1, go.size()), clientPid);
            }
        } finally {
            endTurn();
        }
    }

    /** Whatever goes wrong in here, this JVM cannot be trusted with another run. */
    private void serve(Connection connection, Request request, List<String> numbers, int clientPid)
            throws IOException, InterruptedException {
        boolean clean = false;
        try {
            process.adopt(request, numbers, connection.descriptors());
            connection.dropDescriptors();
            served.incrementAndGet();
            WarmRun run = new WarmRun(connection, request, clientPid);
            int status = run.run();
            process.release();
            if (run.usedJava()) {
                admission.keepCold(request);
            }
            synchronized (verdict) {
                sendStatus(connection, status);
                clean = run.tidyUp();
                renewUnless(clean);
            }
        } finally {
            renewUnless(clean);
        }
    }

    private static void sendStatus(Connection connection, int status) {
        try {
            connection.send("exit", String.valueOf(status));
        } catch (IOException e) {
            // The client was killed, which is why the run ended.
        }
    }

    private void renewUnless(boolean clean) {
        if (!clean) {
            end(stopping ? 0 : RENEW);
        }
    }

    private static void end(int status) {
        Runtime.getRuntime().halt(status);
    }
}
