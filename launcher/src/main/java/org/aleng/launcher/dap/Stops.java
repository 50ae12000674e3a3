package org.aleng.launcher.dap;

import com.oracle.truffle.api.debug.DebugException;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import org.aleng.launcher.breakpoints.Driver;
import org.eclipse.lsp4j.debug.StoppedEventArguments;

/** Holds a stopped program, and has its thread do what the editor asks, as only that thread may look at its values. */
final class Stops implements Driver.Front {
    /** Workers stop one at a time, so the editor sees one thread. */
    static final int THREAD = 1;

    private final Client client;
    private final BlockingQueue<Runnable> tasks = new LinkedBlockingQueue<>();

    /** Null while the program runs. Only its thread changes this, and tasks are added only while it is set. */
    private Inspection inspection;

    private boolean released;
    private volatile String nextPause = "pause";

    Stops(Client client) {
        this.client = client;
    }

    void expectEntry() {
        nextPause = "entry";
    }

    @Override
    public void stopped(Driver.Halt halt) {
        synchronized (this) {
            inspection = released ? null : new Inspection(halt.event(), client);
        }
        client.tell(editor -> editor.stopped(describe(halt)));
        nextPause = "pause";
        try {
            while (inspection != null) {
                tasks.take().run();
            }
        } catch (InterruptedException e) {
            // The run is being ended, by the editor, a signal or a time limit. It must not go on to its next safepoint.
            halt.event().prepareKill();
            Thread.currentThread().interrupt();
            leave();
        }
        for (Runnable late = tasks.poll(); late != null; late = tasks.poll()) {
            late.run();
        }
    }

    private StoppedEventArguments describe(Driver.Halt halt) {
        StoppedEventArguments stop = new StoppedEventArguments();
        stop.setThreadId(THREAD);
        stop.setAllThreadsStopped(true);
        stop.setReason(
                switch (halt.cause()) {
                    case STEP -> "step";
                    case PAUSE -> nextPause;
                    case BREAKPOINT -> halt.rule().function() == null ? "breakpoint" : "function breakpoint";
                    case ERROR -> "exception";
                });
        if (halt.rule() != null) {
            stop.setHitBreakpointIds(new Integer[] {halt.rule().id()});
        } else if (halt.event().getException() != null) {
            stop.setText(halt.event().getException().getMessage());
        }
        return stop;
    }

    @Override
    public void log(String line) {
        client.show("console", line + "\n");
    }

    synchronized boolean isStopped() {
        return inspection != null;
    }

    /** Completes the answer on the program's thread, or fails it if the program is not stopped. */
    synchronized <T> void ask(Function<Inspection, T> question, CompletableFuture<T> answer) {
        if (inspection == null) {
            answer.completeExceptionally(notStopped());
        } else {
            tasks.add(() -> answer(question, answer));
        }
    }

    private <T> void answer(Function<Inspection, T> question, CompletableFuture<T> answer) {
        try {
            if (inspection == null) {
                throw notStopped();
            }
            answer.complete(question.apply(inspection));
        } catch (DebugException e) {
            answer.completeExceptionally(Client.refusal(e.getMessage()));
        } catch (RuntimeException e) {
            answer.completeExceptionally(e);
        }
    }

    /** Only from a question: lets the program go on once that is answered. */
    synchronized void leave() {
        inspection = null;
    }

    /** Lets the program go on for good. */
    synchronized void release() {
        released = true;
        tasks.add(this::leave);
    }

    private static RuntimeException notStopped() {
        return Client.refusal("The program is running. Pause it first.");
    }
}
