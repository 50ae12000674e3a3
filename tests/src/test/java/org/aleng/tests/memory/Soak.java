package org.aleng.tests.memory;

import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Engine;
import org.graalvm.polyglot.PolyglotException;

/**
 * Keeps 64 contexts of one engine busy on several threads with honest, hoarding, looping and recursing scripts, each
 * new to the engine. It prints what went wrong to standard output, and its figures to standard error.
 */
public final class Soak {
    private static final int THREADS = 4;
    private static final int CONTEXTS_PER_THREAD = 16;
    private static final int RUNS_PER_CONTEXT = 20;
    private static final long NOISE = 8 << 20;

    private static final List<String> HOARDERS = List.of(
            "hoard# = [] While True Append(hoard#, {\"key#\": [#]}) End",
            "Fn Hoard#() [[#] * 50000, Hoard#()] End Hoard#()",
            "hoard# = \"#\" While True Try hoard# += hoard# Catch e End End",
            "Range(1e5).Map(Fn(i) \"#\" * 1000 End)");

    private final Engine engine = Engine.create("aleng");
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
    private final Map<String, LongAdder> runs = new ConcurrentSkipListMap<>();
    private final AtomicInteger serial = new AtomicInteger();
    private final Context[] contexts = new Context[THREADS * CONTEXTS_PER_THREAD];

    private Soak() {}

    /** The argument is the number of seconds. The heap is compared after the first fifth of them and after each other. */
    public static void main(String[] arguments) throws Exception {
        Soak soak = new Soak();
        long settled = 0;
        for (int round = 0; round < 5; round++) {
            soak.runFor(Duration.ofSeconds(Long.parseLong(arguments[0])).dividedBy(5));
            long heap = soak.liveBytes();
            settled = round == 0 ? heap : settled;
            System.err.printf("%s, heap %.1f MB%n", soak.runs, heap / 1048576.0);
            if (heap > settled + NOISE) {
                System.out.println("The heap grew from " + settled + " to " + heap + " bytes.");
            }
        }
        soak.timer.shutdown();
    }

    private void runFor(Duration time) throws InterruptedException {
        long end = System.nanoTime() + time.toNanos();
        List<Thread> threads = new ArrayList<>();
        for (int i = 0; i < THREADS; i++) {
            int first = i * CONTEXTS_PER_THREAD;
            Thread thread = new Thread(() -> {
                for (int turn = 0; turn < CONTEXTS_PER_THREAD || System.nanoTime() < end; turn++) {
                    takeTurn(first + turn % CONTEXTS_PER_THREAD);
                }
            });
            thread.setUncaughtExceptionHandler((failed, e) -> e.printStackTrace(System.out));
            thread.start();
            threads.add(thread);
        }
        for (Thread thread : threads) {
            thread.join();
        }
    }

    private void takeTurn(int place) {
        int number = serial.incrementAndGet();
        Random random = new Random(number * 7919L);
        if (contexts[place] != null && random.nextInt(RUNS_PER_CONTEXT) == 0) {
            contexts[place].close();
            contexts[place] = null;
        }
        if (contexts[place] == null) {
            contexts[place] = Context.newBuilder("aleng")
                    .engine(engine)
                    .option("aleng.MaxMemory", "4m")
                    .build();
        }
        Context context = contexts[place];
        switch (random.nextInt(8)) {
            case 0, 1 ->
                expect("hoarding", "MaxMemory", run(context, HOARDERS.get(random.nextInt(HOARDERS.size())), number));
            case 2 ->
                expect(
                        "recursing",
                        "RecursionError",
                        run(context, "Fn Down#(n) Down#(n + 1) + 1 End Down#(0)", number));
            case 3 -> expect("looping", "interrupted", loop(context, number));
            default -> expect("honest", "=" + (number + 2000 * 100L), run(context, """
                    total# = #
                    For i = 1 .. 2000 total# += Len({"items#": Range(100)}.items#) End
                    "=" + total#""", number));
        }
    }

    private String loop(Context context, int number) {
        Future<?> stopper = timer.scheduleWithFixedDelay(() -> interrupt(context), 20, 20, TimeUnit.MILLISECONDS);
        String outcome = run(context, "While True spin# = [#] End", number);
        stopper.cancel(false);
        // An interrupt that is under way must not hit the context's next script.
        CompletableFuture.runAsync(() -> {}, timer).join();
        return outcome;
    }

    private static void interrupt(Context context) {
        try {
            context.interrupt(Duration.ofSeconds(30));
        } catch (TimeoutException e) {
            System.out.println("A loop did not stop.");
        }
    }

    private static String run(Context context, String template, int number) {
        try {
            return context.eval("aleng", template.replace("#", String.valueOf(number)))
                    .toString();
        } catch (PolyglotException e) {
            return String.valueOf(e.getMessage());
        }
    }

    private void expect(String kind, String wanted, String outcome) {
        runs.computeIfAbsent(kind, absent -> new LongAdder()).increment();
        if (!(kind.equals("honest") ? outcome.equals(wanted) : outcome.contains(wanted))) {
            System.out.println("A " + kind + " script gave " + outcome + " and not " + wanted);
        }
    }

    /** Weak tables let go of their entries only when they are next used, hence the script between the collections. */
    private long liveBytes() {
        for (int i = 0; i < 2; i++) {
            System.gc();
            takeTurn(i);
        }
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
