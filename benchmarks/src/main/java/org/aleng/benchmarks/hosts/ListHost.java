package org.aleng.benchmarks.hosts;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/** Prints the heap that {@code Run(COUNT, START)} keeps, in bytes an item. Arguments: LANGUAGE FILE COUNT START. */
public final class ListHost {
    private ListHost() {}

    public static void main(String[] args) throws IOException {
        Source source = Hosting.source(args);
        try (Context context = Context.create(source.getLanguage())) {
            Value run = Hosting.load(context, source);
            Value start = context.eval(source.getLanguage(), args[3]);
            long before = liveBytes();
            Value list = run.execute(Integer.parseInt(args[2]), start);
            long after = liveBytes();
            System.out.println((double) (after - before) / list.getArraySize());
        }
    }

    private static long liveBytes() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        memory.gc();
        return memory.getHeapMemoryUsage().getUsed();
    }
}
