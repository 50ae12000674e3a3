package org.aleng.shared.memory;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.Node;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Future;
import org.aleng.shared.ScriptContext;
import org.aleng.shared.ScriptLanguage;
import org.aleng.shared.errors.ErrorKind;
import org.aleng.shared.errors.ScriptError;

/**
 * Holds one context to its option {@code MaxMemory}.
 *
 * <p>Nothing is counted as it is allocated. The JVM counts each thread's bytes anyway, and when the {@link Schedule}
 * finds that they could be too many, the script stops at its next safepoint and measures all that it can reach. The
 * {@link Watchdog} asks the schedule from outside, and a built-in asks before it allocates much at once.
 */
public final class MemoryMeter {
    /** A request that is at most this much above the last is taken for the same text, which has grown a little. */
    private static final int SMALL_STEP = 4096;

    private static boolean rehearsed;

    private final ScriptLanguage language;
    private final ScriptContext context;
    private final long limit;

    /** The script's own view of {@link #running}, which compiled code may keep in a register. */
    private boolean inside;

    private long lastRequest;
    private volatile boolean running;
    private volatile boolean refused;

    /** The thread whose allocations are being charged, or null while the context rests. */
    private volatile Thread thread;

    // These are guarded by this object.
    private Schedule schedule;
    private long lastCount;
    private long allocated;
    private Future<Void> request;

    public MemoryMeter(ScriptLanguage language, ScriptContext context, long limit) {
        this.language = language;
        this.context = context;
        this.limit = limit;
        this.schedule = new Schedule(limit);
        rehearse();
    }

    /** Loads all that measuring needs. That may next be at the stack's end, where a class would fail to load for good. */
    private void rehearse() {
        if (!rehearsed) {
            Gauges.allocatedBy(Thread.currentThread());
            reach(List.of(List.of(limit)));
            rehearsed = true;
        }
    }

    public boolean isInside() {
        return inside;
    }

    /** Comes when the outermost function or program starts. {@link #leave} must follow, even if this fails. */
    @TruffleBoundary
    public void enter(Node at) {
        inside = true;
        running = true;
        if (!Thread.currentThread().equals(thread)) {
            resume();
            check(at);
        }
    }

    private synchronized void resume() {
        charge();
        thread = Thread.currentThread();
        lastCount = Gauges.allocatedBy(thread);
        Watchdog.watch(this);
    }

    /** If the limit was passed, the script loses all that it holds, so the host has the memory back at once. */
    @TruffleBoundary
    public void leave() {
        inside = false;
        running = false;
        if (refused) {
            refused = false;
            context.dropValues();
            synchronized (this) {
                schedule = new Schedule(limit);
            }
        }
    }

    /** Comes at the end of a program, which may have been too short for the watchdog to see. */
    @TruffleBoundary
    public void checkResult(Object result, Node at) {
        boolean doubtful;
        synchronized (this) {
            doubtful = schedule.couldBeOver(charge());
        }
        if (doubtful || refused) {
            measure(result, at);
        }
    }

    /** Comes before so many bytes are allocated at once. */
    @TruffleBoundary
    public void reserve(long bytes, Node at) {
        if (bytes > limit) {
            throw refusal(at);
        } else if (bytes > lastRequest && bytes - lastRequest <= SMALL_STEP) {
            TruffleSafepoint.poll(at);
        } else if (inside) {
            lastRequest = bytes;
            // Large requests can fill the heap before a watchdog that waits for a processor has looked again.
            Gauges.update();
            check(at);
        }
    }

    /** Charges the script for objects that another thread has made for it. */
    @TruffleBoundary
    public void receive(Object objects, Node at) {
        HeapWalk walk = new HeapWalk(limit);
        walk.add(objects);
        long bytes = walk.finish();
        synchronized (this) {
            allocated += bytes;
        }
        check(at);
    }

    private void check(Node at) {
        if (isDue()) {
            measure(null, at);
        }
    }

    /** After a refusal it is always due, in case a caller in Java or JavaScript swallows the error and carries on. */
    private synchronized boolean isDue() {
        return refused || schedule.isDue(charge());
    }

    /** Gives the bytes allocated since the last measurement. A counter that has lost its thread could hide any number. */
    private synchronized long charge() {
        if (thread != null) {
            long count = Gauges.allocatedBy(thread);
            allocated += count >= lastCount ? count - lastCount : limit;
            lastCount = count;
        }
        return allocated;
    }

    /** The watchdog's look. */
    synchronized void tick() {
        if (!running) {
            charge();
            Thread last = thread;
            thread = null;
            // A script that enters now either finds no thread and resumes, or is seen here.
            if (running) {
                thread = last;
            } else {
                Watchdog.forget(this);
            }
        } else if ((request == null || request.isDone()) && isDue()) {
            requestCheck();
        }
    }

    private void requestCheck() {
        try {
            request = context.env().submitThreadLocal(new Thread[] {thread}, new ThreadLocalAction(true, false) {
                @Override
                protected void perform(Access access) {
                    if (inside) {
                        check(access.getLocation());
                    }
                }
            });
        } catch (IllegalStateException closed) {
            Watchdog.forget(this);
        }
    }

    private void measure(Object result, Node at) {
        long before = charge();
        long start = System.nanoTime();
        long live;
        try {
            live = refused ? Long.MAX_VALUE : reach(Arrays.asList(result, context.roots()));
        } catch (StackOverflowError e) {
            // A script must not be able to hide at the end of the stack.
            live = Long.MAX_VALUE;
        }
        if (live > limit) {
            throw refusal(at);
        }
        synchronized (this) {
            schedule.measured(live, before, System.nanoTime() - start);
            charge();
            allocated = 0;
        }
    }

    private long reach(List<Object> roots) {
        HeapWalk walk = new HeapWalk(limit);
        roots.forEach(walk::add);
        StackRoots.addTo(walk, this);
        return walk.finish();
    }

    private ScriptError refusal(Node at) {
        refused = inside;
        return ScriptError.of(
                language,
                at,
                ErrorKind.MEMORY,
                "The script needs more than the {} of memory that the option {}.MaxMemory allows.",
                ByteSize.describe(limit),
                language.id());
    }
}
